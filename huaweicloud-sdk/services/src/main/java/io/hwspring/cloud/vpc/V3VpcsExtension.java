package io.hwspring.cloud.vpc;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.job.NewResource;
import io.hwspring.cloud.core.internal.job.Readiness;
import io.hwspring.cloud.core.internal.service.WaitName;
import io.hwspring.cloud.vpc.model.V3CreateVpcRequest;
import io.hwspring.cloud.vpc.model.V3UpdateVpcRequest;
import io.hwspring.cloud.vpc.model.V3Vpc;
import io.hwspring.cloud.vpc.model.V3VpcStatus;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link V3Vpcs}. Nothing settles whether a create or update replies with the VPC. */
final class V3VpcsExtension {

    private V3VpcsExtension() {}

    /**
     * Creates a VPC, and waits the moment until it is {@code ACTIVE}. If the reply does not hold it, it is looked up by
     * its name.
     */
    static V3Vpc create(V3Vpcs vpcs, V3CreateVpcRequest request) {
        return NewResource.whenReady(
                vpcs.executor(),
                new WaitName("vpc", "v3.vpcs.create"),
                V3Vpc::id,
                made(vpcs, request),
                vpc -> vpcs.get(vpc.id()),
                Readiness.<V3Vpc>by(V3Vpc::status).pendingOn(V3VpcStatus.PENDING.value()));
    }

    private static V3Vpc made(V3Vpcs vpcs, V3CreateVpcRequest request) {
        V3Vpc reply = vpcs.sendCreate(request);
        if (isFinal(reply, request.dryRun())) {
            return reply;
        }
        String name = Objects.requireNonNull(request.name(), "name");
        return vpcs.find(name)
                .orElseThrow(() -> new HuaweiCloudException(
                        "vpc v3.vpcs.create: the cloud accepted the VPC '" + name + "', but does not list it yet"));
    }

    /** Changes a VPC's name or description. */
    static V3Vpc update(V3Vpcs vpcs, String vpcId, V3UpdateVpcRequest request) {
        V3Vpc reply = vpcs.sendUpdate(vpcId, request);
        return isFinal(reply, request.dryRun()) ? reply : vpcs.get(vpcId);
    }

    private static boolean isFinal(V3Vpc reply, @Nullable Boolean dryRun) {
        return reply.name() != null || Boolean.TRUE.equals(dryRun);
    }
}
