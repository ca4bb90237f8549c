package io.hwspring.cloud.autoconfigure;

import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Reads the switch as the binder does, so that {@code yes} or a trailing space cannot make the two disagree. */
final class OnEmulatorEnabledCondition extends SpringBootCondition {

    static final String PROPERTY = "huaweicloud.emulator.enabled";

    static boolean isEnabled(Environment environment) {
        try {
            return Boolean.TRUE.equals(
                    Binder.get(environment).bind(PROPERTY, Boolean.class).orElse(false));
        } catch (BindException e) {
            // Binding the properties reports it, and stops the start.
            return false;
        }
    }

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        boolean enabled = isEnabled(context.getEnvironment());
        return new ConditionOutcome(enabled, PROPERTY + " is " + enabled);
    }
}
