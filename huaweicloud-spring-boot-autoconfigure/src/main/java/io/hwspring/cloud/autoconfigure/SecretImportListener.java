package io.hwspring.cloud.autoconfigure;

import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;

/**
 * Has the secrets read once all of the application's files are loaded, and before logging is set up. It is no
 * environment post-processor, since Boot 3 and 4 have different interfaces for those.
 */
final class SecretImportListener implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

    @Override
    public int getOrder() {
        // Boot runs the post-processors at 10 and sets up logging at 20. Our test annotations act at 11.
        return HIGHEST_PRECEDENCE + 12;
    }

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        SecretImporter.loadPending(event.getEnvironment());
    }
}
