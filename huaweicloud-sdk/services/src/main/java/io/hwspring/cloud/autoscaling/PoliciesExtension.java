package io.hwspring.cloud.autoscaling;

import io.hwspring.cloud.autoscaling.model.CreatePolicyRequest;
import io.hwspring.cloud.autoscaling.model.ScalingPolicy;
import io.hwspring.cloud.autoscaling.model.UpdatePolicyRequest;
import java.util.function.Consumer;

/** The hand-written methods of {@link Policies}. The cloud answers a change with only an id. */
final class PoliciesExtension {

    private PoliciesExtension() {}

    /**
     * Creates a policy and reads it back.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static ScalingPolicy create(Policies policies, CreatePolicyRequest request) {
        return ReadBack.of("policies.create", policies.sendCreate(request), policies::get);
    }

    /**
     * Creates a policy and reads it back.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static ScalingPolicy create(Policies policies, Consumer<CreatePolicyRequest.Builder> request) {
        CreatePolicyRequest.Builder builder = CreatePolicyRequest.builder();
        request.accept(builder);
        return create(policies, builder.build());
    }

    /** Changes a policy and reads it back. */
    static ScalingPolicy update(Policies policies, String policyId, UpdatePolicyRequest request) {
        policies.sendUpdate(policyId, request);
        return policies.get(policyId);
    }

    /** Changes a policy and reads it back. */
    static ScalingPolicy update(Policies policies, String policyId, Consumer<UpdatePolicyRequest.Builder> request) {
        UpdatePolicyRequest.Builder builder = UpdatePolicyRequest.builder();
        request.accept(builder);
        return update(policies, policyId, builder.build());
    }
}
