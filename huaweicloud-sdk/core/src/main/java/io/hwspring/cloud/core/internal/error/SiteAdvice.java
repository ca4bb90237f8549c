package io.hwspring.cloud.core.internal.error;

import io.hwspring.cloud.core.internal.service.ErrorKind;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import org.jspecify.annotations.Nullable;

/** What to say when a service whose host depends on the site refuses an account whose site is not set. */
public final class SiteAdvice {

    private static final String SETTING = "{account}.site";
    private static final String ADVICE =
            "This service's host depends on " + SETTING + ": set it if the account is not of the Chinese site";

    private SiteAdvice() {}

    /** A service whose model knows its codes for a wrong site means something else by its other ones. */
    public static boolean appliesTo(CloudError error, ServiceDescription service) {
        return service.host().dependsOnSite()
                && (error.kind() == ErrorKind.UNAUTHORIZED || error.kind() == ErrorKind.FORBIDDEN)
                && (error.fromGateway()
                        || service.errorRules().stream()
                                .noneMatch(rule -> String.valueOf(rule.advice()).contains(SETTING)));
    }

    public static String after(@Nullable String otherAdvice) {
        return otherAdvice == null ? ADVICE : otherAdvice + ". " + ADVICE;
    }
}
