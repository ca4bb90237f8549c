package io.hwspring.cloud.testing;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.vpc.model.Subnet;

/** A new VPC with one subnet, 10.0.1.0/24. */
public record Network(String vpcId, Subnet subnet) {

    public static Network create(HuaweiCloud cloud, String name) {
        String vpcId =
                cloud.vpc().vpcs().create(v -> v.name(name).cidr("10.0.0.0/16")).id();
        return new Network(
                vpcId,
                cloud.vpc()
                        .subnets()
                        .create(s ->
                                s.vpcId(vpcId).name(name).cidr("10.0.1.0/24").gatewayIp("10.0.1.1")));
    }

    public String subnetId() {
        return subnet.id();
    }
}
