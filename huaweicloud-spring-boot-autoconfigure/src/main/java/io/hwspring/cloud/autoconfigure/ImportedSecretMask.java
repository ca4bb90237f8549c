package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.internal.settings.Property;
import org.springframework.boot.actuate.endpoint.SanitizableData;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.core.env.ConfigurableEnvironment;

/** Masks what was imported from a secret, what was made from it, and the emulator's stand-ins for secrets. */
final class ImportedSecretMask implements SanitizingFunction {

    /** A shorter value, such as a port or {@code true}, is a part of too many others. */
    private static final int SHORTEST_SOUGHT = 8;

    private final ConfigurableEnvironment environment;

    ImportedSecretMask(ConfigurableEnvironment environment) {
        this.environment = environment;
    }

    @Override
    public SanitizableData apply(SanitizableData data) {
        Object value = data.getValue();
        if (value == null) {
            return data;
        }
        boolean secret = data.getPropertySource() instanceof SecretPropertySource
                || Property.fold(data.getKey() + value).contains(Property.fold(EmulatorSecrets.PREFIX))
                || new SecretReferences(environment).secretBehind(data.getKey(), data.getPropertySource()) != null
                || SecretPropertySource.in(environment).stream()
                        .flatMap(SecretPropertySource::texts)
                        .anyMatch(text -> text.length() >= SHORTEST_SOUGHT
                                && value.toString().contains(text));
        return secret ? data.withSanitizedValue() : data;
    }
}
