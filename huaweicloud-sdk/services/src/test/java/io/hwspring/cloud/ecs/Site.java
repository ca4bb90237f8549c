package io.hwspring.cloud.ecs;

import io.hwspring.cloud.ecs.model.CreateServerRequest;
import io.hwspring.cloud.ecs.model.NovaCreateServerRequest;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.testing.EmulatedCloud;
import io.hwspring.cloud.vpc.VpcClient;

/** A VPC with one subnet on the emulator, and requests for servers in it. */
record Site(String vpcId, String subnetId, String imageId) {

    static Site create(EmulatedCloud emulated, String name) {
        VpcClient vpc = emulated.cloud().vpc();
        String vpcId = vpc.vpcs().create(v -> v.name(name).cidr("10.0.0.0/16")).id();
        String subnetId = vpc.subnets()
                .create(s -> s.vpcId(vpcId).name(name).cidr("10.0.1.0/24").gatewayIp("10.0.1.1"))
                .id();
        return new Site(vpcId, subnetId, emulated.emulator().imageId());
    }

    CreateServerRequest.Builder server(String name) {
        return CreateServerRequest.builder()
                .name(name)
                .imageId(imageId)
                .flavorId("s6.small.1")
                .vpcId(vpcId)
                .addNic(n -> n.subnetId(subnetId))
                .rootVolume(r -> r.type(VolumeType.SSD));
    }

    NovaCreateServerRequest.Builder novaServer(String name) {
        return NovaCreateServerRequest.builder()
                .name(name)
                .imageId(imageId)
                .flavorId("s6.small.1")
                .addNic(n -> n.networkId(subnetId));
    }
}
