package io.hwspring.cloud.bss;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.bss.model.ExpiryPolicy;
import io.hwspring.cloud.bss.model.PeriodType;
import io.hwspring.cloud.bss.model.V1Order;
import io.hwspring.cloud.bss.model.V1RenewalResult;
import io.hwspring.cloud.bss.model.VerificationChannel;
import io.hwspring.cloud.bss.model.VerificationPurpose;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.testing.CannedCloud;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SuppressWarnings("deprecation")
class BssV1WireTest {

    private static final String SUCCESS = "'error_code':'CBC.0000','error_msg':'success'";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final BssV1 v1 = canned.cloud().bss().v1();

    @Test
    void aRenewalSaysNotToPayAndKeepsOnlyRealExtras() {
        canned.reply("{" + SUCCESS + ",'order_ids':['CS1'],'expiredResourceIds':['r2'],'novel':'x'}");

        V1RenewalResult result = v1.subscriptions()
                .renew(
                        "r1",
                        r -> r.periodType(PeriodType.MONTH).periodCount(1).expiryPolicy(ExpiryPolicy.GRACE_PERIOD));

        assertThat(canned.last().json())
                .isEqualTo(
                        json("{'resource_ids':['r1'],'period_type':2,'period_num':1,'expire_mode':0,'isAutoPay':0}"));
        assertThat(result.expiredResourceIds()).containsExactly("r2");
        assertThat(result.extras()).isEqualTo(Map.of("novel", "x"));
    }

    @Test
    void anyOtherCodeInA200IsAnError() {
        canned.reply("{'error_code':'CBC.3106','error_msg':'expired'}");

        assertThatThrownBy(() -> v1.orders().pay("CS1"))
                .isInstanceOfSatisfying(
                        ServiceException.class, e -> assertThat(e.errorCode()).isEqualTo("CBC.3106"));
    }

    @Test
    void ordersPageByIndexAndCallTheirAmountCurrency() {
        canned.reply("{" + SUCCESS + ",'data':{'totalSize':2,'orderInfos':[{'orderId':'CS1','currency':30.5,"
                        + "'currencyType':'CNY'}]}}")
                .reply("{" + SUCCESS + ",'data':{'totalSize':2,'orderInfos':[{'orderId':'CS2'}]}}");

        List<V1Order> orders = v1.orders().list().pageSize(1).toList();

        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::query)
                .containsExactly(
                        Map.of("page_index", "1", "page_size", "1"), Map.of("page_index", "2", "page_size", "1"));
        assertThat(orders.get(0).originalAmount()).isEqualTo(new BigDecimal("30.5"));
        assertThat(orders.get(0).currency()).isEqualTo("CNY");
    }

    @Test
    void eachListHasItsOwnNameForThePageNumber() {
        canned.otherwise(request -> new CannedCloud.Answer(200, "{}"));

        v1.subscriptions()
                .list(f -> f.resourceIds(List.of("a", "b")))
                .pageSize(5)
                .firstPage();
        assertThat(canned.last().query()).isEqualTo(Map.of("resource_ids", "a,b", "page_no", "1", "page_size", "5"));

        v1.orders().listResources("CS1").firstPage();
        assertThat(canned.last().query()).isEqualTo(Map.of("offset", "1", "limit", "50"));

        v1.customers().list().pageSize(5).firstPage();
        assertThat(canned.last().json()).isEqualTo(json("{'offset':1,'limit':5}"));

        v1.customers().listPayPerUseResources("c1").pageSize(5).firstPage();
        assertThat(canned.last().json()).isEqualTo(json("{'customerId':'c1','pageNo':1,'pageSize':5}"));
    }

    @Test
    void actionsAreNamedInTheQuery() {
        canned.reply("{" + SUCCESS + "}").reply("{" + SUCCESS + "}");

        v1.orders().cancel("CS1");
        assertThat(canned.last().query()).isEqualTo(Map.of("action_id", "cancel"));
        assertThat(canned.last().json()).isEqualTo(json("{'orderId':'CS1'}"));

        v1.subscriptions().disableAutoRenew("r1");
        assertThat(canned.last().query()).isEqualTo(Map.of("action_id", "autorenew"));
    }

    @Test
    void unsubscribingAnOrderIsNotRepeatedAlthoughItIsADelete() {
        canned.reply(500, "{'error_code':'CBC.0999'}");

        assertThatThrownBy(() -> v1.orders().unsubscribe("CS1", u -> u.typeCode(4)))
                .isInstanceOf(ServiceException.class);

        assertThat(canned.sent()).singleElement().satisfies(sent -> {
            assertThat(sent.query()).isEqualTo(Map.of("unsub_type", "4"));
            assertThat(sent.body()).isEmpty();
        });
    }

    @Test
    void thePurposeOfACodeIsSentAsText() {
        canned.reply("{" + SUCCESS + "}");

        v1.customers()
                .sendVerificationCode(
                        c -> c.channel(VerificationChannel.SMS).phone("1").purpose(VerificationPurpose.REGISTRATION));

        assertThat(canned.last().json()).isEqualTo(json("{'receiverType':1,'mobilePhone':'1','scene':'29'}"));
    }
}
