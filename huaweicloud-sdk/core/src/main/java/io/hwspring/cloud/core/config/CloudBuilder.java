package io.hwspring.cloud.core.config;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.SettingsSource;
import io.micrometer.observation.ObservationRegistry;
import java.util.Objects;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.http.client.ClientHttpRequestInterceptor;

/**
 * The default account's settings, and what all accounts share. Use it through {@code HuaweiCloud.builder()}.
 *
 * @param <B> the builder's own type
 */
public abstract class CloudBuilder<B extends CloudBuilder<B>> extends AccountBuilder<B> {

    private final CloudSettings settings;

    protected CloudBuilder() {
        this(new CloudSettings());
    }

    private CloudBuilder(CloudSettings settings) {
        super(settings.account);
        this.settings = settings;
    }

    /** Adds a named account, or goes on with the one of that name. */
    public B account(String name, Consumer<AccountOptions> options) {
        options.accept(new AccountOptions(settings.accounts.computeIfAbsent(name, key -> new AccountSettings())));
        return self();
    }

    public B http(Consumer<HttpOptions> options) {
        options.accept(new HttpOptions(settings));
        return self();
    }

    public B retry(Consumer<RetryOptions> options) {
        options.accept(new RetryOptions(settings));
        return self();
    }

    /** Whether certificates and host names are checked. False affects this client alone, and logs a warning. */
    public B verify(boolean verify) {
        settings.verify = verify;
        return self();
    }

    /** Trusts a private certificate authority in place of the JVM's. */
    public B sslContext(@Nullable SSLContext sslContext) {
        settings.sslContext = sslContext;
        return self();
    }

    /** Receives the observation {@code huaweicloud.client.requests} for every call. */
    public B observationRegistry(ObservationRegistry registry) {
        settings.observationRegistry = Objects.requireNonNull(registry, "registry");
        return self();
    }

    /** Applies a customizer at once. */
    public B customizer(HuaweiCloudCustomizer customizer) {
        if (customizer instanceof ProcessEnvironment process) {
            settings.process = process;
        }
        if (customizer instanceof SettingsSource source) {
            source.addTo(settings);
        }
        customizer.customize(new HuaweiCloudCustomizer.Setup() {
            @Override
            public HuaweiCloudCustomizer.Setup interceptor(ClientHttpRequestInterceptor interceptor) {
                settings.interceptors.add(Objects.requireNonNull(interceptor, "interceptor"));
                return this;
            }
        });
        return self();
    }

    /**
     * Checks the settings and sends nothing. Outside the compatibility promise.
     *
     * @throws ConfigurationException if a setting is wrong or half made
     */
    protected final Session open(ServiceRegistry services) {
        return Session.open(settings, services);
    }
}
