package io.hwspring.cloud.iam;

import io.hwspring.cloud.iam.model.CustomPolicyRequest;
import io.hwspring.cloud.iam.model.PolicyEffect;
import io.hwspring.cloud.iam.model.Role;
import io.hwspring.cloud.iam.model.RoleScope;
import java.util.List;
import java.util.regex.Pattern;

/** The hand-written methods of {@link CustomPolicies}. */
final class CustomPoliciesExtension {

    /** A wildcard or a slash in an id would change what the policy allows. */
    private static final Pattern AGENCY_ID = Pattern.compile("[\\w-]+");

    private CustomPoliciesExtension() {}

    /** Creates a policy that lets its holders assume these agencies, which other accounts have made for this one. */
    static Role createForAgencies(
            CustomPolicies policies, String displayName, String description, List<String> agencyIds) {
        return policies.create(assuming("createForAgencies", displayName, description, agencyIds));
    }

    /** Replaces a policy with one that lets its holders assume these agencies, and nothing else. */
    static Role updateForAgencies(
            CustomPolicies policies, String roleId, String displayName, String description, List<String> agencyIds) {
        return policies.update(roleId, assuming("updateForAgencies", displayName, description, agencyIds));
    }

    private static CustomPolicyRequest assuming(
            String verb, String displayName, String description, List<String> agencyIds) {
        if (agencyIds == null
                || agencyIds.isEmpty()
                || agencyIds.stream()
                        .anyMatch(id -> id == null || !AGENCY_ID.matcher(id).matches())) {
            throw new IllegalArgumentException(
                    "iam customPolicies." + verb + ": agencyIds must hold one or more ids, not " + agencyIds);
        }
        List<String> uris = agencyIds.stream().map(id -> "/iam/agencies/" + id).toList();
        return CustomPolicyRequest.builder()
                .displayName(displayName)
                .description(description)
                .scope(RoleScope.DOMAIN)
                .policy(policy -> policy.addStatement(statement -> statement
                        .effect(PolicyEffect.ALLOW)
                        .addAction("iam:agencies:assume")
                        .agencies(agencies -> agencies.uris(uris))))
                .build();
    }
}
