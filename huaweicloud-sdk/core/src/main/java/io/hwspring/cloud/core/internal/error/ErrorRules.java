package io.hwspring.cloud.core.internal.error;

import io.hwspring.cloud.core.internal.service.ErrorKind;
import io.hwspring.cloud.core.internal.service.ErrorRule;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the models' rules: those of the operation, then of its service, then those that hold in any service. */
public final class ErrorRules {

    private ErrorRules() {}

    public static CloudError apply(CloudError error, Operation operation, ServiceRegistry services) {
        List<ErrorRule> matching = Stream.of(
                        operation.errorRules().stream(),
                        services.get(operation.service()).errorRules().stream(),
                        services.all().stream()
                                .flatMap(other -> other.errorRules().stream())
                                .filter(ErrorRule::anyService))
                .flatMap(rules -> rules)
                .filter(rule -> matches(rule, error))
                .toList();
        // Throttling and refused credentials come before any service has looked at the request.
        boolean settled = error.kind() == ErrorKind.THROTTLED || error.refusesCredentials();
        ErrorKind kind =
                settled ? error.kind() : first(matching, ErrorRule::kind).orElse(error.kind());
        // What a look-up misses is not the resource that the caller asked for.
        boolean misleads = kind == ErrorKind.ABSENT && operation.has(Operation.Flag.AUXILIARY);
        return error.withKind(misleads ? ErrorKind.OTHER : kind)
                .withAdvice(first(matching, ErrorRule::advice).orElse(error.advice()));
    }

    private static <T> Optional<T> first(List<ErrorRule> rules, Function<ErrorRule, @Nullable T> part) {
        return rules.stream().map(part).filter(Objects::nonNull).findFirst();
    }

    private static boolean matches(ErrorRule rule, CloudError error) {
        String piece = rule.text();
        return (rule.statuses().isEmpty() || rule.statuses().contains(error.status()))
                && (rule.codes().isEmpty()
                        || (error.code() != null && rule.codes().contains(error.code())))
                && (piece == null
                        || Objects.toString(error.text(), "")
                                .toLowerCase(Locale.ROOT)
                                .contains(piece.toLowerCase(Locale.ROOT)));
    }
}
