package io.hwspring.cloud.autoconfigure;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;

/** Finds the imported secret that a property's value comes from, be it through placeholders. */
final class SecretReferences {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^${}:]+)");

    private final ConfigurableEnvironment environment;
    private final List<SecretPropertySource> secrets;

    SecretReferences(ConfigurableEnvironment environment) {
        this.environment = environment;
        this.secrets = SecretPropertySource.in(environment);
    }

    /** @param source where the property stands, or null for anywhere */
    @Nullable
    SecretImport secretBehind(String name, @Nullable PropertySource<?> source) {
        if (secrets.isEmpty()) {
            return null;
        }
        return source == null ? anywhere(name, new HashSet<>()) : in(source, name, new HashSet<>());
    }

    private @Nullable SecretImport anywhere(String name, Set<String> followed) {
        if (followed.add(name)) {
            for (PropertySource<?> source : environment.getPropertySources()) {
                SecretImport secret = in(source, name, followed);
                if (secret != null) {
                    return secret;
                }
            }
        }
        return null;
    }

    private @Nullable SecretImport in(PropertySource<?> source, String name, Set<String> followed) {
        Object value = unresolved(source, name);
        if (value != null && source instanceof SecretPropertySource secret) {
            return secret.getSource();
        }
        for (Matcher placeholder = PLACEHOLDER.matcher(String.valueOf(value)); placeholder.find(); ) {
            SecretImport secret = anywhere(placeholder.group(1), followed);
            if (secret != null) {
                return secret;
            }
        }
        return null;
    }

    /** Under any spelling of the name. An element may have been split off one text. */
    private static @Nullable Object unresolved(PropertySource<?> source, String name) {
        Object exact = source.getProperty(name);
        ConfigurationPropertySource relaxed = exact == null ? ConfigurationPropertySource.from(source) : null;
        if (relaxed == null) {
            return exact;
        }
        ConfigurationProperty property = relaxed.getConfigurationProperty(ConfigurationPropertyName.adapt(name, '.'));
        if (property == null && name.matches(".+\\[\\d+]")) {
            return unresolved(source, name.substring(0, name.lastIndexOf('[')));
        }
        return property == null ? null : property.getValue();
    }
}
