package io.hwspring.cloud.ecs;

import io.hwspring.cloud.ecs.model.CreateServerRequest;
import io.hwspring.cloud.ecs.model.NovaCreateServerRequest;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.testing.EmulatedCloud;
import io.hwspring.cloud.testing.Network;

/** A VPC with one subnet on the emulator, and requests for servers in it. */
record Site(String vpcId, String subnetId, String imageId) {

    static Site create(EmulatedCloud emulated, String name) {
        Network network = Network.create(emulated.cloud(), name);
        return new Site(network.vpcId(), network.subnetId(), emulated.emulator().imageId());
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
