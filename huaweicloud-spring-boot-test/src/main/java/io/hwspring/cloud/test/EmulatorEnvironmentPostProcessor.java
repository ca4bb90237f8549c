package io.hwspring.cloud.test;

import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;

/** Turns the emulator on before imported secrets are read, which is long before a context customizer runs. */
final class EmulatorEnvironmentPostProcessor implements EnvironmentPostProcessor, Ordered {

    @Override
    public int getOrder() {
        return ConfigDataEnvironmentPostProcessor.ORDER + 1;
    }

    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        // Boot's test loader gives the test's class as the main one.
        Class<?> test = application.getMainApplicationClass();
        if (test != null && EmulatorContextCustomizerFactory.appliesTo(test)) {
            environment.getPropertySources().addFirst(EmulatorContextCustomizerFactory.forcedProperties());
        }
    }
}
