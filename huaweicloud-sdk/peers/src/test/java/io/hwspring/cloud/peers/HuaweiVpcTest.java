package io.hwspring.cloud.peers;

import static io.hwspring.cloud.peers.HuaweiSdk.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.huaweicloud.sdk.vpc.v2.VpcClient;
import com.huaweicloud.sdk.vpc.v2.model.CreateSecurityGroupRequest;
import com.huaweicloud.sdk.vpc.v2.model.CreateSecurityGroupRequestBody;
import com.huaweicloud.sdk.vpc.v2.model.CreateSecurityGroupRuleRequest;
import com.huaweicloud.sdk.vpc.v2.model.CreateSecurityGroupRuleRequestBody;
import com.huaweicloud.sdk.vpc.v2.model.DeleteSecurityGroupRequest;
import com.huaweicloud.sdk.vpc.v2.model.DeleteSubnetRequest;
import com.huaweicloud.sdk.vpc.v2.model.DeleteVpcRequest;
import com.huaweicloud.sdk.vpc.v2.model.ListPortsRequest;
import com.huaweicloud.sdk.vpc.v2.model.ListSubnetsRequest;
import com.huaweicloud.sdk.vpc.v2.model.ListVpcsRequest;
import com.huaweicloud.sdk.vpc.v2.model.Port;
import com.huaweicloud.sdk.vpc.v2.model.SecurityGroupRule;
import com.huaweicloud.sdk.vpc.v2.model.ShowSecurityGroupRequest;
import com.huaweicloud.sdk.vpc.v2.model.ShowVpcRequest;
import com.huaweicloud.sdk.vpc.v2.model.Subnet;
import com.huaweicloud.sdk.vpc.v2.model.UpdateVpcRequest;
import com.huaweicloud.sdk.vpc.v2.model.UpdateVpcRequestBody;
import com.huaweicloud.sdk.vpc.v2.model.Vpc;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HuaweiVpcTest {

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final VpcClient vpc = sdk.regional(VpcClient.newBuilder(), "vpc");

    @Test
    void aNetworkIsCreatedRenamedAndDeletedInOrder() {
        Network network = Network.create(sdk);
        String id = network.vpcId();
        vpc.updateVpc(new UpdateVpcRequest()
                .withVpcId(id)
                .withBody(new UpdateVpcRequestBody().withVpc(v -> v.withName("store"))));

        Vpc shown = vpc.showVpc(new ShowVpcRequest().withVpcId(id)).getVpc();
        assertThat(shown.getName()).isEqualTo("store");
        assertThat(shown.getStatus()).isEqualTo(Vpc.StatusEnum.OK);
        assertThat(vpc.listSubnets(new ListSubnetsRequest().withVpcId(id)).getSubnets())
                .extracting(Subnet::getId, Subnet::getStatus)
                .containsExactly(tuple(network.subnetId(), Subnet.StatusEnum.ACTIVE));

        assertRefused(409, () -> vpc.deleteVpc(new DeleteVpcRequest().withVpcId(id)));
        vpc.deleteSubnet(new DeleteSubnetRequest().withVpcId(id).withSubnetId(network.subnetId()));
        vpc.deleteVpc(new DeleteVpcRequest().withVpcId(id));
        assertRefused(404, () -> vpc.showVpc(new ShowVpcRequest().withVpcId(id)));
    }

    @Test
    void ourClientAndTheirsSeeEachOthersVpcs() {
        String theirs = Network.create(sdk).vpcId();
        String ours = sdk.ours()
                .vpc()
                .vpcs()
                .create(v -> v.name("lab").cidr("10.1.0.0/16"))
                .id();

        Vpc first = vpc.listVpcs(new ListVpcsRequest().withLimit(1)).getVpcs().get(0);
        Vpc second = vpc.listVpcs(new ListVpcsRequest().withLimit(1).withMarker(first.getId()))
                .getVpcs()
                .get(0);

        assertThat(List.of(first, second))
                .extracting(Vpc::getId, Vpc::getName)
                .containsExactlyInAnyOrder(tuple(theirs, "shop"), tuple(ours, "lab"));
        assertThat(sdk.ours().vpc().vpcs().list().toList())
                .extracting(v -> tuple(v.id(), v.cidr()))
                .containsExactlyInAnyOrder(tuple(theirs, "10.0.0.0/16"), tuple(ours, "10.1.0.0/16"));
    }

    @Test
    void aServerHoldsAPortAndItsSubnet() {
        Network network = Network.create(sdk);
        String serverId = network.launch("web");

        assertThat(vpc.listPorts(new ListPortsRequest().withDeviceId(serverId)).getPorts())
                .extracting(Port::getNetworkId)
                .containsExactly(network.subnetId());
        assertRefused(
                409,
                () -> vpc.deleteSubnet(
                        new DeleteSubnetRequest().withVpcId(network.vpcId()).withSubnetId(network.subnetId())));
    }

    @Test
    void aSecurityGroupGainsARuleAndIsDeleted() {
        String id = vpc.createSecurityGroup(new CreateSecurityGroupRequest()
                        .withBody(new CreateSecurityGroupRequestBody().withSecurityGroup(g -> g.withName("web"))))
                .getSecurityGroup()
                .getId();
        vpc.createSecurityGroupRule(new CreateSecurityGroupRuleRequest()
                .withBody(new CreateSecurityGroupRuleRequestBody()
                        .withSecurityGroupRule(r -> r.withSecurityGroupId(id)
                                .withDirection("ingress")
                                .withProtocol("tcp")
                                .withPortRangeMin(443)
                                .withPortRangeMax(443))));
        ShowSecurityGroupRequest show = new ShowSecurityGroupRequest().withSecurityGroupId(id);

        assertThat(vpc.showSecurityGroup(show).getSecurityGroup().getSecurityGroupRules())
                .extracting(SecurityGroupRule::getProtocol, SecurityGroupRule::getPortRangeMin)
                .contains(tuple("tcp", 443));

        vpc.deleteSecurityGroup(new DeleteSecurityGroupRequest().withSecurityGroupId(id));
        assertRefused(404, () -> vpc.showSecurityGroup(show));
    }
}
