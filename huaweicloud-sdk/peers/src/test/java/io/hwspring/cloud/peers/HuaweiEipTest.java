package io.hwspring.cloud.peers;

import static io.hwspring.cloud.peers.HuaweiSdk.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.huaweicloud.sdk.ecs.v2.EcsClient;
import com.huaweicloud.sdk.ecs.v2.model.ListServerInterfacesRequest;
import com.huaweicloud.sdk.ecs.v2.model.ServerAddress;
import com.huaweicloud.sdk.ecs.v2.model.ShowServerRequest;
import com.huaweicloud.sdk.eip.v2.EipClient;
import com.huaweicloud.sdk.eip.v2.model.CreatePublicipBandwidthOption;
import com.huaweicloud.sdk.eip.v2.model.CreatePublicipRequest;
import com.huaweicloud.sdk.eip.v2.model.CreatePublicipRequestBody;
import com.huaweicloud.sdk.eip.v2.model.DeletePublicipRequest;
import com.huaweicloud.sdk.eip.v2.model.ListBandwidthsRequest;
import com.huaweicloud.sdk.eip.v2.model.ListPublicipsRequest;
import com.huaweicloud.sdk.eip.v2.model.PublicipShowResp;
import com.huaweicloud.sdk.eip.v2.model.ShowPublicipRequest;
import com.huaweicloud.sdk.eip.v2.model.UpdateBandwidthRequest;
import com.huaweicloud.sdk.eip.v2.model.UpdateBandwidthRequestBody;
import com.huaweicloud.sdk.eip.v2.model.UpdatePublicipRequest;
import com.huaweicloud.sdk.eip.v2.model.UpdatePublicipsRequestBody;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HuaweiEipTest {

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final EipClient eip = sdk.regional(EipClient.newBuilder(), "vpc");
    private final EcsClient ecs = sdk.regional(EcsClient.newBuilder(), "ecs");

    @Test
    void anAddressIsAllocatedBoundWidenedAndReleased() {
        Network network = Network.create(sdk);
        String serverId = network.launch("web");
        String portId = ecs.listServerInterfaces(new ListServerInterfacesRequest().withServerId(serverId))
                .getInterfaceAttachments()
                .get(0)
                .getPortId();
        String id = eip.createPublicip(new CreatePublicipRequest()
                        .withBody(new CreatePublicipRequestBody()
                                .withPublicip(p -> p.withType("5_bgp"))
                                .withBandwidth(b -> b.withName("web")
                                        .withSize(5)
                                        .withShareType(CreatePublicipBandwidthOption.ShareTypeEnum.PER))))
                .getPublicip()
                .getId();
        assertThat(show(id).getStatus()).isEqualTo(PublicipShowResp.StatusEnum.DOWN);

        bind(id, portId);
        PublicipShowResp bound = show(id);
        assertThat(bound.getStatus()).isEqualTo(PublicipShowResp.StatusEnum.ACTIVE);
        assertThat(ecs.showServer(new ShowServerRequest().withServerId(serverId))
                        .getServer()
                        .getAddresses()
                        .get(network.vpcId()))
                .extracting(ServerAddress::getAddr)
                .containsExactly(bound.getPrivateIpAddress(), bound.getPublicIpAddress());

        eip.updateBandwidth(new UpdateBandwidthRequest()
                .withBandwidthId(bound.getBandwidthId())
                .withBody(new UpdateBandwidthRequestBody().withBandwidth(b -> b.withSize(20))));
        assertThat(eip.listPublicips(new ListPublicipsRequest()).getPublicips())
                .extracting(PublicipShowResp::getBandwidthSize)
                .containsExactly(20);

        bind(id, "");
        assertThat(show(id).getStatus()).isEqualTo(PublicipShowResp.StatusEnum.DOWN);
        eip.deletePublicip(new DeletePublicipRequest().withPublicipId(id));
        assertRefused(404, () -> show(id));
        assertThat(eip.listBandwidths(new ListBandwidthsRequest()).getBandwidths())
                .isEmpty();
    }

    private void bind(String id, String portId) {
        eip.updatePublicip(new UpdatePublicipRequest()
                .withPublicipId(id)
                .withBody(new UpdatePublicipsRequestBody().withPublicip(p -> p.withPortId(portId))));
    }

    private PublicipShowResp show(String id) {
        return eip.showPublicip(new ShowPublicipRequest().withPublicipId(id)).getPublicip();
    }
}
