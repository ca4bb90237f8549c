package io.hwspring.cloud.vpc;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.internal.job.JobResult;
import io.hwspring.cloud.core.internal.job.JobSubmission;
import io.hwspring.cloud.core.internal.job.Readiness;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import io.hwspring.cloud.vpc.model.Bandwidth;
import io.hwspring.cloud.vpc.model.PrepaidChangeSpec;
import io.hwspring.cloud.vpc.model.UpdatePrepaidBandwidthRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link Bandwidths}. */
final class BandwidthsExtension {

    private BandwidthsExtension() {}

    /**
     * Renames or enlarges a pre-paid bandwidth. Enlarging makes an order, which is paid only if {@code autoPay} is set.
     * The job ends when the bandwidth has the new size.
     */
    static Job<@Nullable Void> updatePrepaid(
            Bandwidths bandwidths, String bandwidthId, UpdatePrepaidBandwidthRequest request) {
        Job<@Nullable Void> ordered = bandwidths.orderUpdate(bandwidthId, request);
        Integer size = request.sizeMbps();
        if (size == null) {
            return ordered;
        }
        Readiness<Bandwidth> enlarged = Readiness.<Bandwidth>by(Bandwidth::status)
                .showing(bandwidth -> Optional.ofNullable(bandwidth.sizeMbps()), size);
        PrepaidChangeSpec terms = request.prepaid();
        JobSubmission submission = new JobSubmission(
                null,
                ordered.orderId().orElse(null),
                ordered.resourceIds(),
                ordered.extras(),
                terms != null && Boolean.TRUE.equals(terms.autoPay()));
        return new RemoteJob<@Nullable Void>(
                bandwidths.executor(),
                "vpc",
                "bandwidths.updatePrepaid",
                submission,
                JobResult.none().watching(bandwidthId, bandwidths::get, enlarged));
    }
}
