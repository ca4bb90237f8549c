package io.hwspring.cloud.core.config;

import org.springframework.http.client.ClientHttpRequestInterceptor;

/** Adjusts the HTTP client that all accounts share. In Spring Boot, declare it as a bean. */
@FunctionalInterface
public interface HuaweiCloudCustomizer {

    void customize(Setup setup);

    /** What a customizer may change. Not for implementing: methods may be added. */
    interface Setup {

        /**
         * Adds an interceptor, which runs once per attempt and before signing, so what it changes is signed. It sees
         * bodies unmasked, those of logins included. Uploads bypass interceptors.
         */
        Setup interceptor(ClientHttpRequestInterceptor interceptor);
    }
}
