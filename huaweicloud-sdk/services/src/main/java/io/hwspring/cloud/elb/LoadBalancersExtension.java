package io.hwspring.cloud.elb;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.internal.job.JobResult;
import io.hwspring.cloud.core.internal.job.JobSubmission;
import io.hwspring.cloud.core.internal.job.Readiness;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import io.hwspring.cloud.elb.model.ChangeMode;
import io.hwspring.cloud.elb.model.LoadBalancer;
import io.hwspring.cloud.elb.model.PrepaidChangeSpec;
import io.hwspring.cloud.elb.model.ProvisioningStatus;
import io.hwspring.cloud.elb.model.ResizePrepaidLoadBalancerRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link LoadBalancers}. */
final class LoadBalancersExtension {

    private LoadBalancersExtension() {}

    /**
     * Orders other flavors for a pre-paid load balancer. The order is paid only with {@code autoPay}. The job ends when
     * the load balancer has the flavors, or with the order if they are for the next term.
     */
    static Job<LoadBalancer> resizePrepaid(
            LoadBalancers balancers, String loadBalancerId, ResizePrepaidLoadBalancerRequest request) {
        Job<?> ordered = balancers.orderResize(loadBalancerId, request);
        PrepaidChangeSpec terms = Objects.requireNonNullElse(
                request.prepaid(), PrepaidChangeSpec.builder().build());
        // It is active before the change as after it, so its status alone would pass an unpaid order for a success.
        JobResult<LoadBalancer> result = JobResult.one(balancers::get);
        if (!ChangeMode.ON_RENEWAL.equals(terms.changeMode())) {
            result = result.watching(loadBalancerId, balancers::get, resized(request));
        }
        JobSubmission submission = new JobSubmission(
                null,
                ordered.orderId().orElse(null),
                List.of(loadBalancerId),
                ordered.extras(),
                Boolean.TRUE.equals(terms.autoPay()));
        return new RemoteJob<>(balancers.executor(), "elb", "loadBalancers.resizePrepaid", submission, result);
    }

    /** As {@code resizePrepaid} with an empty request. */
    static Job<LoadBalancer> resizePrepaid(LoadBalancers balancers, String loadBalancerId) {
        ResizePrepaidLoadBalancerRequest empty =
                ResizePrepaidLoadBalancerRequest.builder().build();
        return resizePrepaid(balancers, loadBalancerId, empty);
    }

    private static Readiness<LoadBalancer> resized(ResizePrepaidLoadBalancerRequest request) {
        Readiness<LoadBalancer> readiness = Readiness.<LoadBalancer>by(LoadBalancer::provisioningStatus)
                .pendingOn(ProvisioningStatus.PENDING_UPDATE.value())
                .failingOn(ProvisioningStatus.ERROR.value());
        expect(readiness, LoadBalancer::l4FlavorId, request.l4FlavorId());
        expect(readiness, LoadBalancer::l7FlavorId, request.l7FlavorId());
        return readiness;
    }

    private static void expect(
            Readiness<LoadBalancer> readiness, Function<LoadBalancer, @Nullable String> flavor, @Nullable String id) {
        if (id != null) {
            readiness.showing(balancer -> Optional.ofNullable(flavor.apply(balancer)), id);
        }
    }
}
