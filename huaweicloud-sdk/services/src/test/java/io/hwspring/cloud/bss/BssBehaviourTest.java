package io.hwspring.cloud.bss;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.bss.model.CouponType;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unsubscribing from a resource that is busy or gone, and paying. */
class BssBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final BssClient bss = canned.cloud().bss();

    @Test
    void aBusyResourceIsUnsubscribedOnceItIsFree() {
        canned.reply(400, "{'error_code':'CBC.99003651','error_msg':'another operation'}")
                .reply("{'order_ids':['CS1']}");

        assertThat(bss.subscriptions().unsubscribe("db1").orderIds()).containsExactly("CS1");
    }

    @Test
    void aDeletedResourceIsAbsent() {
        canned.reply(400, "{'error_code':'CBC.30000067','error_msg':'deleted'}");

        assertThatThrownBy(() -> bss.subscriptions().unsubscribe("db1")).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aPaymentLeavesOutEmptyLists() {
        canned.reply(204, "");

        bss.orders().pay("CS1", o -> o.coupons(List.of()).discounts(List.of()));

        assertThat(canned.last().json()).isEqualTo(json("{'order_id':'CS1','use_coupon':'NO','use_discount':'NO'}"));
    }

    @Test
    void aCancellationThatMayHaveArrivedIsNotSentAgain() {
        canned.otherwise(request -> new Answer(504, "{}"));

        assertThatThrownBy(() -> bss.orders().cancel("CS1")).isInstanceOf(ServiceException.class);
        assertThat(canned.sent()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"ep1, ep1", "all_granted_eps,"})
    void billsAreNarrowedToOneEnterpriseProjectOrNotAtAll(String filter, String sent) {
        try (CannedCloud scoped = new CannedCloud(cloud -> cloud.enterpriseProjectFilter(filter))) {
            scoped.reply("{'total_count':0}")
                    .cloud()
                    .bss()
                    .bills()
                    .listMonthlyCosts(YearMonth.of(2020, 1))
                    .toList();

            assertThat(scoped.last().query().get("enterprise_project_id")).isEqualTo(sent);
        }
    }

    @Test
    void aPaymentWithACouponNamesNoDiscount() {
        canned.reply(204, "");

        bss.orders()
                .pay(
                        "CS1",
                        o -> o.addCoupon(c -> c.id("c1").type(CouponType.CASH_COUPON))
                                .discounts(List.of()));

        assertThat(canned.last().json())
                .isEqualTo(json("{'order_id':'CS1','use_coupon':'YES','use_discount':'NO',"
                        + "'coupon_infos':[{'id':'c1','type':301}]}"));
    }
}
