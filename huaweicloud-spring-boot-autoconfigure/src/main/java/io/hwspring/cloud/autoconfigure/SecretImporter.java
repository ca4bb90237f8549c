package io.hwspring.cloud.autoconfigure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.boot.context.config.ConfigDataLocation;
import org.springframework.boot.context.config.ConfigDataNotFoundAction;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/** Puts each imported secret in the place that {@link SecretLocations} kept for it. */
final class SecretImporter {

    private final BootstrapRegistry bootstrap;

    SecretImporter(BootstrapRegistry bootstrap) {
        this.bootstrap = bootstrap;
    }

    /** The place of a secret that has not been read yet. */
    static final class Pending extends PropertySource<ConfigDataLocation> {

        private final SecretImporter importer;

        Pending(ConfigDataLocation location, SecretImporter importer) {
            super(location.toString(), location);
            this.importer = importer;
        }

        @Override
        public @Nullable Object getProperty(String name) {
            return null;
        }
    }

    /** Reads the secrets whose places are still empty. */
    static void loadPending(ConfigurableEnvironment environment) {
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof Pending pending) {
                pending.importer.load(environment);
                return;
            }
        }
    }

    private void load(ConfigurableEnvironment environment) {
        MutablePropertySources sources = environment.getPropertySources();
        List<Pending> imports = new ArrayList<>(sources.stream()
                .filter(Pending.class::isInstance)
                .map(Pending.class::cast)
                .toList());
        // In the order of writing, so that one secret can hold the credentials for the next.
        Collections.reverse(imports);
        if (!isOn(environment, "huaweicloud.enabled") || !isOn(environment, "huaweicloud.services.csms.enabled")) {
            imports.forEach(pending -> sources.remove(pending.getName()));
            return;
        }
        boolean allOptional = Binder.get(environment)
                        .bind("spring.config.on-not-found", ConfigDataNotFoundAction.class)
                        .orElse(null)
                == ConfigDataNotFoundAction.IGNORE;
        try (CloudSecrets cloud = new CloudSecrets(environment, bootstrap)) {
            for (Pending pending : imports) {
                SecretImport secret = SecretImport.parse(pending.getSource());
                boolean optional = allOptional || pending.getSource().isOptional();
                Map<String, ?> properties = OnEmulatorEnabledCondition.isEnabled(environment)
                        ? EmulatorSecrets.read(environment, secret, optional)
                        : cloud.read(secret, optional);
                sources.replace(pending.getName(), new SecretPropertySource(pending.getName(), secret, properties));
            }
        }
    }

    /** As the beans' conditions read a switch. */
    private static boolean isOn(ConfigurableEnvironment environment, String property) {
        return environment.getProperty(property, "true").equalsIgnoreCase("true");
    }

    void attachTo(ConfigurableApplicationContext context) {
        ConfigurableEnvironment environment = context.getEnvironment();
        // A test's ConfigDataApplicationContextInitializer publishes no event.
        context.addBeanFactoryPostProcessor((BeanDefinitionRegistryPostProcessor) registry -> load(environment));
        context.addBeanFactoryPostProcessor(beans -> SecretExpressionGuard.install(beans, environment));
    }
}
