package io.hwspring.cloud.autoconfigure;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.validation.FieldError;

/** Comes before Spring Boot's analyzers of bind failures, whose reports would print a secret's value. */
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class SecretBindFailureAnalyzer extends AbstractFailureAnalyzer<BindException> {

    private final @Nullable Environment environment;

    SecretBindFailureAnalyzer(@Nullable Environment environment) {
        this.environment = environment;
    }

    @Override
    protected @Nullable FailureAnalysis analyze(Throwable rootFailure, BindException cause) {
        if (!(environment instanceof ConfigurableEnvironment sources)) {
            return null;
        }
        SecretReferences references = new SecretReferences(sources);
        for (String name : refusedProperties(cause).toList()) {
            SecretImport secret = references.secretBehind(name, null);
            if (secret != null) {
                String problem = cause.getCause() instanceof BindValidationException
                        ? " is not valid"
                        : " cannot be bound to " + cause.getTarget().getType();
                String description =
                        name + problem + ". Its value comes from the secret '" + secret.name() + "', and is not shown.";
                // Not the real cause, whose message has the value and would be logged at DEBUG.
                return new FailureAnalysis(
                        description, "Correct the value in the secret.", new IllegalStateException(description));
            }
        }
        return null;
    }

    private static Stream<String> refusedProperties(BindException failure) {
        if (failure.getCause() instanceof BindValidationException invalid) {
            return invalid.getValidationErrors().getAllErrors().stream()
                    .filter(FieldError.class::isInstance)
                    .map(error -> error.getObjectName() + '.' + ((FieldError) error).getField());
        }
        return Stream.ofNullable(failure.getProperty())
                .map(ConfigurationProperty::getName)
                .map(Object::toString);
    }
}
