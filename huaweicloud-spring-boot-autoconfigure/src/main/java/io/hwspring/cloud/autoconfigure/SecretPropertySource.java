package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.internal.wire.FlatJson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;

/** The properties of one imported secret. They are not its source object, which {@code toString()} may print. */
final class SecretPropertySource extends EnumerablePropertySource<SecretImport> implements OriginLookup<String> {

    /** The start of a placeholder, with the backslashes that would escape it. */
    private static final Pattern PLACEHOLDER_START = Pattern.compile("(\\\\*\\$)\\{");

    /** What Boot has acted on before any secret is read. */
    private static final Pattern TOO_LATE = Pattern.compile("spring\\.(config|profiles)\\..*");

    private final Map<String, Object> properties = new LinkedHashMap<>();

    record SecretOrigin(String secret) implements Origin {
        @Override
        public String toString() {
            return "the secret '" + secret + "'";
        }
    }

    SecretPropertySource(String name, SecretImport secret, Map<String, ?> values) {
        super(name, secret);
        values.forEach((key, value) -> properties.put(join(secret.prefix(), key), value));
        for (String key : properties.keySet()) {
            if (TOO_LATE.matcher(key).matches()) {
                throw secret.failure(
                        "it sets " + key + ", but profiles and imports are settled before secrets are read",
                        "Move that property to the application's own configuration.");
            }
        }
    }

    private static String join(String prefix, String key) {
        return (key.startsWith("[") ? prefix.replaceFirst("\\.$", "") : prefix) + key;
    }

    /** A JSON object's members, or else the whole text under the secret's name. */
    static Map<String, String> propertiesOf(SecretImport secret, String text) {
        Map<String, String> members = FlatJson.members(text);
        return members == null ? Map.of(secret.name(), text) : members;
    }

    static List<SecretPropertySource> in(ConfigurableEnvironment environment) {
        return environment.getPropertySources().stream()
                .filter(SecretPropertySource.class::isInstance)
                .map(SecretPropertySource.class::cast)
                .toList();
    }

    /** The values that are text, as the secret has them. */
    Stream<String> texts() {
        return properties.values().stream().filter(String.class::isInstance).map(String.class::cast);
    }

    @Override
    public String[] getPropertyNames() {
        return properties.keySet().toArray(String[]::new);
    }

    @Override
    public boolean containsProperty(String name) {
        return properties.containsKey(name);
    }

    /**
     * Spring resolves placeholders in every value. So the dollar that would start one becomes the default of a property
     * that nobody sets. Spring's own escape, a backslash, would stay in the value where no brace closes.
     */
    @Override
    public @Nullable Object getProperty(String name) {
        Object value = properties.get(name);
        if (value instanceof String text) {
            return PLACEHOLDER_START.matcher(text).replaceAll("\\${huaweicloud-secret.literal:$1}{");
        }
        return value instanceof byte[] bytes ? bytes.clone() : null;
    }

    @Override
    public @Nullable Origin getOrigin(String name) {
        return containsProperty(name) ? new SecretOrigin(getSource().name()) : null;
    }
}
