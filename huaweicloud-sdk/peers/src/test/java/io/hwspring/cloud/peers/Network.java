package io.hwspring.cloud.peers;

import com.huaweicloud.sdk.ecs.v2.EcsClient;
import com.huaweicloud.sdk.ecs.v2.model.CreateServersRequest;
import com.huaweicloud.sdk.ecs.v2.model.CreateServersRequestBody;
import com.huaweicloud.sdk.ecs.v2.model.CreateServersResponse;
import com.huaweicloud.sdk.ecs.v2.model.PrePaidServer;
import com.huaweicloud.sdk.ecs.v2.model.PrePaidServerNic;
import com.huaweicloud.sdk.ecs.v2.model.PrePaidServerRootVolume;
import com.huaweicloud.sdk.vpc.v2.VpcClient;
import com.huaweicloud.sdk.vpc.v2.model.CreateSubnetRequest;
import com.huaweicloud.sdk.vpc.v2.model.CreateSubnetRequestBody;
import com.huaweicloud.sdk.vpc.v2.model.CreateVpcRequest;
import com.huaweicloud.sdk.vpc.v2.model.CreateVpcRequestBody;

/** A VPC with one subnet, and servers in it, all made by Huawei's SDK. */
record Network(HuaweiSdk sdk, String vpcId, String subnetId) {

    static Network create(HuaweiSdk sdk) {
        VpcClient vpc = sdk.regional(VpcClient.newBuilder(), "vpc");
        String vpcId = vpc.createVpc(new CreateVpcRequest()
                        .withBody(new CreateVpcRequestBody()
                                .withVpc(v -> v.withName("shop").withCidr("10.0.0.0/16"))))
                .getVpc()
                .getId();
        String subnetId = vpc.createSubnet(new CreateSubnetRequest()
                        .withBody(new CreateSubnetRequestBody()
                                .withSubnet(s -> s.withVpcId(vpcId)
                                        .withName("web")
                                        .withCidr("10.0.1.0/24")
                                        .withGatewayIp("10.0.1.1"))))
                .getSubnet()
                .getId();
        return new Network(sdk, vpcId, subnetId);
    }

    PrePaidServer server(String name) {
        return new PrePaidServer()
                .withName(name)
                .withImageRef(sdk.emulator().imageId())
                .withFlavorRef(sdk.emulator().flavorId())
                .withAvailabilityZone(sdk.emulator().availabilityZone())
                .withVpcid(vpcId)
                .addNicsItem(new PrePaidServerNic().withSubnetId(subnetId))
                .withRootVolume(r -> r.withVolumetype(PrePaidServerRootVolume.VolumetypeEnum.SSD));
    }

    CreateServersResponse launch(PrePaidServer server) {
        return sdk.regional(EcsClient.newBuilder(), "ecs")
                .createServers(new CreateServersRequest().withBody(new CreateServersRequestBody().withServer(server)));
    }

    String launch(String name) {
        return launch(server(name)).getServerIds().get(0);
    }
}
