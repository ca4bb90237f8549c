package io.hwspring.cloud.peers;

import static io.hwspring.cloud.peers.HuaweiSdk.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.huaweicloud.sdk.bss.v2.BssClient;
import com.huaweicloud.sdk.bss.v2.model.CancelCustomerOrderReq;
import com.huaweicloud.sdk.bss.v2.model.CancelCustomerOrderRequest;
import com.huaweicloud.sdk.bss.v2.model.CancelResourcesSubscriptionRequest;
import com.huaweicloud.sdk.bss.v2.model.CustomerOrderV2;
import com.huaweicloud.sdk.bss.v2.model.ListCustomerOrdersRequest;
import com.huaweicloud.sdk.bss.v2.model.ListPayPerUseCustomerResourcesRequest;
import com.huaweicloud.sdk.bss.v2.model.PayCustomerOrderV3Req;
import com.huaweicloud.sdk.bss.v2.model.PayOrdersRequest;
import com.huaweicloud.sdk.bss.v2.model.QueryResourcesReq;
import com.huaweicloud.sdk.bss.v2.model.ShowCustomerAccountBalancesRequest;
import com.huaweicloud.sdk.bss.v2.model.ShowCustomerOrderDetailsRequest;
import com.huaweicloud.sdk.bss.v2.model.UnsubscribeResourcesReq;
import com.huaweicloud.sdk.ecs.v2.EcsClient;
import com.huaweicloud.sdk.ecs.v2.model.ListServersDetailsRequest;
import com.huaweicloud.sdk.ecs.v2.model.PrePaidServerExtendParam;
import com.huaweicloud.sdk.ecs.v2.model.ServerDetail;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HuaweiBssTest {

    private static final int CANCELLED = 4;
    private static final int DONE = 5;
    private static final int UNPAID = 6;

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final BssClient bss = sdk.global(BssClient.newBuilder(), "bss");
    private final EcsClient ecs = sdk.regional(EcsClient.newBuilder(), "ecs");

    @Test
    void aPrePaidServerIsOrderedPaidAndUnsubscribed() {
        String orderId = order();
        assertThat(bss.listCustomerOrders(new ListCustomerOrdersRequest()).getOrderInfos())
                .extracting(CustomerOrderV2::getOrderId, CustomerOrderV2::getStatus)
                .containsExactly(tuple(orderId, UNPAID));
        BigDecimal before = balance();

        bss.payOrders(new PayOrdersRequest()
                .withBody(new PayCustomerOrderV3Req()
                        .withOrderId(orderId)
                        .withUseCoupon("NO")
                        .withUseDiscount("NO")));
        assertThat(status(orderId)).isEqualTo(DONE);
        assertThat(balance()).isLessThan(before);

        String serverId = bss.listPayPerUseCustomerResources(new ListPayPerUseCustomerResourcesRequest()
                        .withBody(new QueryResourcesReq().withOrderId(orderId).withOnlyMainResource(1)))
                .getData()
                .get(0)
                .getResourceId();
        assertThat(servers())
                .extracting(ServerDetail::getId, ServerDetail::getStatus)
                .containsExactly(tuple(serverId, "ACTIVE"));

        assertThat(bss.cancelResourcesSubscription(new CancelResourcesSubscriptionRequest()
                                .withBody(new UnsubscribeResourcesReq()
                                        .addResourceIdsItem(serverId)
                                        .withUnsubscribeType(1)))
                        .getOrderIds())
                .hasSize(1);
        assertThat(servers()).isEmpty();
    }

    @Test
    void aCancelledOrderMakesNothingAndCannotBePaid() {
        String orderId = order();

        bss.cancelCustomerOrder(
                new CancelCustomerOrderRequest().withBody(new CancelCustomerOrderReq().withOrderId(orderId)));

        assertThat(status(orderId)).isEqualTo(CANCELLED);
        assertThat(servers()).isEmpty();
        assertRefused(
                400,
                () -> bss.payOrders(new PayOrdersRequest()
                        .withBody(new PayCustomerOrderV3Req()
                                .withOrderId(orderId)
                                .withUseCoupon("NO")
                                .withUseDiscount("NO"))));
    }

    private String order() {
        Network network = Network.create(sdk);
        return network.launch(network.server("web")
                        .withExtendparam(p -> p.withChargingMode(PrePaidServerExtendParam.ChargingModeEnum.PREPAID)
                                .withPeriodType(PrePaidServerExtendParam.PeriodTypeEnum.MONTH)
                                .withPeriodNum(1)))
                .getOrderId();
    }

    private int status(String orderId) {
        return bss.showCustomerOrderDetails(new ShowCustomerOrderDetailsRequest().withOrderId(orderId))
                .getOrderInfo()
                .getStatus();
    }

    private BigDecimal balance() {
        return bss.showCustomerAccountBalances(new ShowCustomerAccountBalancesRequest())
                .getAccountBalances()
                .get(0)
                .getAmount();
    }

    private List<ServerDetail> servers() {
        return ecs.listServersDetails(new ListServersDetailsRequest()).getServers();
    }
}
