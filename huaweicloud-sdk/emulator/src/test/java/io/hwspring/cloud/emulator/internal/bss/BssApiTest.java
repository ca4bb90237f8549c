package io.hwspring.cloud.emulator.internal.bss;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Network;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BssApiTest {
    private static final String ORDERS = "/v2/orders/customer-orders";
    private static final String RESOURCES = "/v2/orders/subscriptions/resources";
    private static final String PAY = "/v3/orders/customer-orders/pay";
    private static final String ORDER = "{'order_id':'%s'}";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client bss = cloud.client("bss");
    private final Client vpc = cloud.client("vpc");
    private final Network network = new Network(vpc);
    private final String vpcId = network.newVpc();
    private final String subnetId = network.newSubnet(vpcId, "10.0.1.0/24").str("id");
    private final String groupId = vpc.post("/v1/{project_id}/security-groups", "{'security_group':{'name':'db'}}")
            .ok()
            .str("security_group.id");

    @Test
    void anOrderIsPaidOrCancelledOnce() {
        String paid = buy(false).str("order_id");
        String cancelled = buy(false).str("order_id");
        assertThat(bss.get(ORDERS + "?status=6").ok().each("order_infos", "order_id"))
                .containsExactly(cancelled, paid);
        assertThat(balance()).isEqualByComparingTo("100000");

        bss.post(PAY, ORDER, paid).expect(204);
        bss.put(ORDERS + "/cancel", ORDER, cancelled).expect(204);
        bss.post(PAY, ORDER, paid).expect(400);
        bss.post(PAY, ORDER, cancelled).expect(400);
        bss.post(PAY, ORDER, "nope").expect(400);

        assertThat(balance()).isEqualByComparingTo("99800");
        Response details = bss.get(ORDERS + "/details/" + paid).ok();
        assertThat(details.integer("order_info.status")).isEqualTo(5);
        assertThat(details.each("order_line_items", "period_num")).containsExactly("2");
        assertThat(resources("{'order_id':'" + paid + "'}")).hasSize(1);
        assertThat(resources("{'order_id':'" + cancelled + "'}")).isEmpty();
    }

    @Test
    void renewingExtendsAndUnsubscribingRefunds() {
        String id = buy(true).str("instance.id");
        Instant expiry = expiry();
        Response renewal = bss.post(
                        RESOURCES + "/renew", "{'resource_ids':['%s','nope'],'period_type':3,'period_num':1}", id)
                .ok();
        assertThat(renewal.each("fail_resource_infos", "resource_id")).containsExactly("nope");
        assertThat(expiry()).isEqualTo(expiry);
        String unsubscribe = "{'resource_ids':['%s'],'unsubscribe_type':1}";
        assertThat(bss.post(RESOURCES + "/unsubscribe", unsubscribe, id)
                        .expect(400)
                        .errorCode())
                .isEqualTo("CBC.30050010");

        bss.post(PAY, ORDER, renewal.str("order_ids.0")).ok();
        assertThat(expiry())
                .isEqualTo(expiry.atZone(ZoneOffset.UTC).plusYears(1).toInstant());
        assertThat(balance()).isEqualByComparingTo("98600");

        String refund =
                bss.post(RESOURCES + "/unsubscribe", unsubscribe, id).ok().str("order_ids.0");
        assertThat(bss.get(ORDERS + "/refund-orders?order_id=" + refund).ok().integer("refund_infos.0.amount"))
                .isEqualTo(-1400);
        assertThat(bss.get(ORDERS).ok().each("order_infos", "order_type")).containsExactly("4", "2", "1");
        assertThat(balance()).isEqualByComparingTo("100000");
        assertThat(resources("{}")).extracting(row -> row.integer("status")).containsExactly(3);
    }

    @Test
    void onlyWhatRenewsItselfOutlivesItsPeriod() {
        String renewing = buy(true).str("instance.id");
        String lapsing = buy(true).str("instance.id");
        bss.post(RESOURCES + "/autorenew/" + renewing).expect(204);
        bss.post(RESOURCES + "/autorenew/" + lapsing).expect(204);
        bss.delete(RESOURCES + "/autorenew/" + lapsing).expect(204);
        cloud.emulator().advanceClock(Duration.ofDays(70));

        assertThat(resources("{'status_list':[2]}"))
                .extracting(row -> row.str("resource_id"))
                .containsExactly(renewing);
        assertThat(resources("{'status_list':[5]}"))
                .extracting(row -> row.str("resource_id"))
                .containsExactly(lapsing);
        assertThat(balance()).isEqualByComparingTo("99500");
    }

    @Test
    void partnerCallsAreNotEmulated() {
        bss.post("/v2/partners/sub-customers/query", "{}").expect(501);
    }

    private Response buy(boolean autoPay) {
        return cloud.client("rds")
                .post(
                        "/v3/{project_id}/instances",
                        Json.obj("{'name':'shop','datastore':{'type':'MySQL','version':'8.0'},"
                                        + "'flavor_ref':'rds.mysql.n1.large.2','volume':{'type':'CLOUDSSD','size':40}}")
                                .set(
                                        "availability_zone",
                                        cloud.emulator().region() + "a",
                                        "vpc_id",
                                        vpcId,
                                        "subnet_id",
                                        subnetId,
                                        "security_group_id",
                                        groupId)
                                .set(
                                        "charge_info",
                                        Obj.of(
                                                "charge_mode",
                                                "prePaid",
                                                "period_type",
                                                "month",
                                                "period_num",
                                                2,
                                                "is_auto_pay",
                                                autoPay)))
                .ok();
    }

    // These log in afresh, since a test may have moved the clock past the life of a token.
    private List<Obj> resources(String query) {
        return cloud.client("bss")
                .post("/v2/orders/suscriptions/resources/query", query)
                .ok()
                .objs("data");
    }

    private BigDecimal balance() {
        return cloud.client("bss")
                .get("/v2/accounts/customer-accounts/balances")
                .ok()
                .obj("account_balances.0")
                .decimal("amount");
    }

    private Instant expiry() {
        return Instant.parse(resources("{}").get(0).str("expire_time"));
    }
}
