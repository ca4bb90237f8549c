package io.hwspring.cloud.smn;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.smn.model.FilterPolicy;
import io.hwspring.cloud.smn.model.FilterPolicyFailure;
import io.hwspring.cloud.smn.model.SubscriptionPoliciesSpec;
import java.util.Collections;
import java.util.List;

/** The hand-written methods of {@link FilterPolicies}. */
final class FilterPoliciesExtension {

    private FilterPoliciesExtension() {}

    /** Gives a subscription its policies. A failure that the cloud reports in a success is thrown. */
    static void create(FilterPolicies resource, String subscriptionUrn, List<FilterPolicy> policies) {
        check("create", resource.createAll(one(subscriptionUrn, policies)));
    }

    /** Replaces a subscription's policies. A failure that the cloud reports in a success is thrown. */
    static void update(FilterPolicies resource, String subscriptionUrn, List<FilterPolicy> policies) {
        check("update", resource.updateAll(one(subscriptionUrn, policies)));
    }

    /** Deletes a subscription's policies. A failure that the cloud reports in a success is thrown. */
    static void delete(FilterPolicies resource, String subscriptionUrn) {
        check("delete", resource.deleteAll(Collections.singletonList(subscriptionUrn)));
    }

    private static List<SubscriptionPoliciesSpec> one(String subscriptionUrn, List<FilterPolicy> policies) {
        return List.of(SubscriptionPoliciesSpec.builder()
                .subscriptionUrn(subscriptionUrn)
                .filterPolicies(policies)
                .build());
    }

    private static void check(String verb, List<FilterPolicyFailure> failures) {
        if (!failures.isEmpty()) {
            FilterPolicyFailure failure = failures.get(0);
            String message = "smn filterPolicies." + verb + ": " + failure.code() + " " + failure.message();
            throw "SMN.0013".equals(failure.code())
                    ? new NotFoundException(message, 200, failure.code(), failure.message(), null)
                    : new ServiceException(message, 200, failure.code(), failure.message(), null);
        }
    }
}
