package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Reads imported secrets from {@code huaweicloud.emulator.secrets}, whatever their account, region and version. */
final class EmulatorSecrets {

    static final String PREFIX = "huaweicloud.emulator.secrets";

    private static final String BINARY = "base64:";
    private static final Pattern KEY = Pattern.compile("([^.]*)(?:\\.(.+))?");

    private EmulatorSecrets() {}

    /** The secret's properties; none if it is optional and absent. */
    static Map<String, ?> read(Environment environment, SecretImport secret, boolean optional) {
        Map<String, String> all = Binder.get(environment)
                .bind(PREFIX, Bindable.mapOf(String.class, String.class))
                .orElseGet(Map::of);
        Map<String, String> members = new LinkedHashMap<>();
        for (Map.Entry<String, String> entry : all.entrySet()) {
            Matcher key = KEY.matcher(entry.getKey());
            // A name from an environment variable has lost its case and its hyphens.
            if (key.matches() && Property.fold(key.group(1)).equals(Property.fold(secret.name()))) {
                if (key.group(2) != null) {
                    // The binder writes an index as one more word.
                    members.put(key.group(2).replaceAll("\\.(\\d+)(?=\\.|$)", "[$1]"), entry.getValue());
                } else if (members.isEmpty()) {
                    return whole(secret, entry.getValue());
                }
            }
        }
        if (members.isEmpty() && !optional) {
            throw secret.failure(
                    "the emulator is on, and " + PREFIX + "." + secret.name() + " is not set",
                    "Set it to the secret's value, or write optional: before the import.");
        }
        return members;
    }

    private static Map<String, ?> whole(SecretImport secret, String value) {
        if (!value.startsWith(BINARY)) {
            return SecretPropertySource.propertiesOf(secret, value);
        }
        try {
            return Map.of(
                    secret.name(),
                    Base64.getDecoder().decode(value.substring(BINARY.length()).strip()));
        } catch (IllegalArgumentException e) {
            throw secret.failure(
                    "what follows " + BINARY + " in " + PREFIX + "." + secret.name() + " is not Base64",
                    "Encode the bytes again, on one line.");
        }
    }
}
