package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.SettingsSource;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Names like those of environment variables that only Spring knows of, as when it imports a {@code .env} file. */
final class ImportedVariables implements HuaweiCloudCustomizer, SettingsSource {

    private static final String PREFIX = "HUAWEICLOUD_";

    /** Spring reads such a file as properties, in which a comment after a value is part of it. */
    private static final Pattern COMMENT = Pattern.compile("\\s#");

    /** It becomes part of the file's first name, read as UTF-8 or as ISO 8859-1. */
    private static final Pattern BYTE_ORDER_MARK = Pattern.compile("^(\\uFEFF|\\xEF\\xBB\\xBF)");

    private final Map<String, String> values = new HashMap<>();

    ImportedVariables(ConfigurableEnvironment environment) {
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof EnumerablePropertySource<?> listed
                    && !source.getName().equals(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)) {
                for (String key : listed.getPropertyNames()) {
                    String name =
                            key.contains(PREFIX) ? BYTE_ORDER_MARK.matcher(key).replaceFirst("") : key;
                    Object value = name.startsWith(PREFIX) ? source.getProperty(key) : null;
                    if (value != null) {
                        values.putIfAbsent(name, resolved(COMMENT.split(value.toString(), 2)[0], environment));
                    }
                }
            }
        }
    }

    /** A placeholder that refers to itself stays, and is reported only if its value is needed. */
    private static String resolved(String value, ConfigurableEnvironment environment) {
        try {
            return environment.resolvePlaceholders(value);
        } catch (IllegalArgumentException e) {
            return value;
        }
    }

    Iterable<String> names() {
        return values.keySet();
    }

    @Override
    public void addTo(CloudSettings settings) {
        settings.importedVariables = values;
    }

    @Override
    public void customize(Setup setup) {}
}
