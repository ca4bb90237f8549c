package io.hwspring.cloud.test;

import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;

/** Turns the emulator on before imported secrets are read, which is long before a context customizer runs. */
final class EmulatorEnvironmentListener implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

    @Override
    public int getOrder() {
        // Boot loads the files at 10, and the secrets are read at 12.
        return HIGHEST_PRECEDENCE + 11;
    }

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        // Boot's test loader gives the test's class as the main one.
        Class<?> test = event.getSpringApplication().getMainApplicationClass();
        if (test != null && EmulatorContextCustomizerFactory.appliesTo(test)) {
            event.getEnvironment().getPropertySources().addFirst(EmulatorContextCustomizerFactory.forcedProperties());
        }
    }
}
