package io.hwspring.cloud.test.shop;

import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import org.springframework.stereotype.Component;

@Component
class Tracing implements HuaweiCloudCustomizer {

    @Override
    public void customize(HuaweiCloudCustomizer.Setup setup) {
        setup.interceptor((request, body, next) -> {
            request.getHeaders().set("X-Shop", "yes");
            return next.execute(request, body);
        });
    }
}
