package io.hwspring.cloud.autoscaling;

import io.hwspring.cloud.autoscaling.model.CreatePolicyRequest;
import io.hwspring.cloud.autoscaling.model.ScalingPolicy;
import io.hwspring.cloud.autoscaling.model.UpdatePolicyRequest;
import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.client.Lookup;

/** The hand-written methods of {@link Policies}. The cloud answers a change with only an id. */
final class PoliciesExtension {

    private PoliciesExtension() {}

    /**
     * Creates a policy and reads it back.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static ScalingPolicy create(Policies policies, CreatePolicyRequest request) {
        return Lookup.readBack("as policies.create", policies.sendCreate(request), policies::get);
    }

    /** Changes a policy and reads it back. */
    static ScalingPolicy update(Policies policies, String policyId, UpdatePolicyRequest request) {
        policies.sendUpdate(policyId, request);
        return policies.get(policyId);
    }
}
