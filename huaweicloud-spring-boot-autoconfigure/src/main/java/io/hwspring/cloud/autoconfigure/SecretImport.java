package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigDataLocation;

/**
 * What one {@code huaweicloud-secret:} location asks for.
 *
 * @param prefix what goes before each property's name
 */
record SecretImport(
        String name,
        String prefix,
        @Nullable String account,
        @Nullable String region,
        @Nullable String version,
        @Nullable String stage) {

    static final String SCHEME = "huaweicloud-secret:";

    private static final String PROPERTY = "spring.config.import";
    private static final List<String> OPTIONS = List.of("prefix", "account", "region", "version", "stage");

    static SecretImport parse(ConfigDataLocation location) {
        String[] parts = location.getNonPrefixedValue(SCHEME).strip().split("\\?", 2);
        if (!parts[0].matches("[\\w-]{1,64}")) {
            throw malformed(location, "does not name a secret", "A name has 1 to 64 letters, digits, '-' and '_'.");
        }
        Map<String, String> options = new HashMap<>();
        for (String option : parts.length == 1 ? new String[0] : parts[1].split("&")) {
            String[] pair = option.split("=", 2);
            if (!OPTIONS.contains(pair[0])) {
                throw malformed(location, "has the unknown option '" + pair[0] + "'", "Use " + OPTIONS + ".");
            }
            if (pair.length == 1 || pair[1].isBlank() || pair[1].contains("${") || options.containsKey(pair[0])) {
                throw malformed(location, "needs one value for " + pair[0], "Write it once, or leave it out.");
            }
            options.put(pair[0], pair[1].strip());
        }
        if (options.containsKey("version") && options.containsKey("stage")) {
            throw malformed(location, "has both a version and a stage", "Keep one of them.");
        }
        if (options.containsKey("region") && !Property.isLabel(options.get("region"))) {
            throw malformed(location, "has no valid region", "Write it like cn-north-4.");
        }
        String prefix = options.getOrDefault("prefix", "");
        return new SecretImport(
                parts[0],
                prefix.matches(".*[\\p{Alnum}\\]]") ? prefix + '.' : prefix,
                options.get("account"),
                options.get("region"),
                options.get("version"),
                options.get("stage"));
    }

    private static ConfigurationException malformed(ConfigDataLocation location, String problem, String cure) {
        return new ConfigurationException(PROPERTY, "has '" + location + "', which " + problem, cure);
    }

    /** @param reason never holds a value of the secret */
    ConfigurationException failure(String reason, String cure) {
        String which = (version == null ? "" : ", version " + version)
                + (stage == null ? "" : ", stage " + stage)
                + (account == null ? "" : ", account " + account)
                + (region == null ? "" : ", region " + region);
        return new ConfigurationException(
                PROPERTY,
                "cannot load the secret '" + name + "'" + which + ": " + reason.replaceFirst("\\.$", ""),
                cure);
    }
}
