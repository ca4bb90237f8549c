package io.hwspring.cloud.bss;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.bss.model.ChargingMode;
import io.hwspring.cloud.bss.model.CouponType;
import io.hwspring.cloud.bss.model.DiscountSource;
import io.hwspring.cloud.bss.model.FeeRecord;
import io.hwspring.cloud.bss.model.FreezeResult;
import io.hwspring.cloud.bss.model.Order;
import io.hwspring.cloud.bss.model.PeriodType;
import io.hwspring.cloud.bss.model.Quote;
import io.hwspring.cloud.bss.model.ResourceCost;
import io.hwspring.cloud.bss.model.SubscriptionResult;
import io.hwspring.cloud.bss.model.VerifyEnterpriseRequest;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.testing.CannedCloud;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BssWireTest {

    private static final YearMonth MAY = YearMonth.of(2024, 5);

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final BssClient bss = canned.cloud().bss();

    @Test
    void payingByIdAloneDeclinesCouponsAndDiscounts() {
        canned.reply(204, "");

        bss.orders().pay("CS1");

        assertThat(canned.last().json()).isEqualTo(json("{'order_id':'CS1','use_coupon':'NO','use_discount':'NO'}"));
    }

    @Test
    void namingACouponOrADiscountSwitchesItOn() {
        canned.reply(204, "").reply(204, "");

        bss.orders().pay("CS1", p -> p.addCoupon(c -> c.id("c1").type(CouponType.CASH_COUPON)));
        assertThat(canned.last().json())
                .isEqualTo(json("{'order_id':'CS1','use_coupon':'YES','use_discount':'NO',"
                        + "'coupon_infos':[{'id':'c1','type':301}]}"));

        bss.orders().pay("CS1", p -> p.addDiscount(d -> d.id("d1").source(DiscountSource.PARTNER)));
        assertThat(canned.last().json())
                .isEqualTo(json("{'order_id':'CS1','use_coupon':'NO','use_discount':'YES',"
                        + "'discount_infos':[{'id':'d1','type':3}]}"));
    }

    @Test
    void whatMovesMoneyIsNeverSentTwice() {
        canned.otherwise(request -> new CannedCloud.Answer(500, "{\"error_code\":\"CBC.0999\"}"));
        List<Runnable> calls = List.of(
                () -> bss.orders().pay("CS1"),
                () -> bss.subscriptions()
                        .renew("r1", r -> r.periodType(PeriodType.MONTH).periodCount(1)),
                () -> bss.subscriptions().unsubscribe("r1"));

        for (Runnable call : calls) {
            canned.forget();
            assertThatThrownBy(call::run).isInstanceOf(ServiceException.class);
            assertThat(canned.sent()).hasSize(1);
        }
    }

    @Test
    void aBlankOrderIdIsRefusedBeforeAnyRequest() {
        assertThatThrownBy(() -> bss.orders().pay(" ")).hasMessageContaining("orderId");
        assertThatThrownBy(() -> bss.orders().follow(" ")).hasMessageContaining("orderId");
        assertThatThrownBy(() -> bss.subscriptions().get("")).hasMessageContaining("resourceId");
        assertThatThrownBy(() -> bss.customers().get("")).hasMessageContaining("customerId");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void followingWaitsForResourcesThatLagBehindTheOrder() {
        String done = "{'order_info':{'status':5}}";
        canned.reply("{'order_info':{'status':3}}")
                .reply(done)
                .reply("{'data':[],'total_count':0}")
                .reply(done)
                .reply("{'data':[{'resource_id':'r1'},{'resource_id':'r2'}],'total_count':2}");

        assertThat(bss.orders().follow("CS1").await()).containsExactly("r1", "r2");
    }

    @Test
    void aRenewalSaysNotToPayAndShowsItsFailures() {
        canned.reply("{'order_ids':['CS2'],"
                + "'fail_resource_infos':[{'resource_id':'r2','error_code':'CBC.1','error_msg':'frozen'}]}");

        SubscriptionResult result = bss.subscriptions()
                .renew(List.of("r1", "r2"), r -> r.periodType(PeriodType.MONTH).periodCount(3));

        assertThat(canned.last().json())
                .isEqualTo(json("{'resource_ids':['r1','r2'],'period_type':2,'period_num':3,'is_auto_pay':0}"));
        assertThat(result.orderIds()).containsExactly("CS2");
        assertThat(result.failures()).singleElement().satisfies(failure -> {
            assertThat(failure.resourceId()).isEqualTo("r2");
            assertThat(failure.errorCode()).isEqualTo("CBC.1");
            assertThat(failure.message()).isEqualTo("frozen");
        });
    }

    @Test
    void oneSubscriptionIsReadWithoutItsParts() {
        canned.reply("{'data':[{'id':'01154-0','resource_id':'r1','is_main_resource':1}],'total_count':1}");

        assertThat(bss.subscriptions().get("r1").primary()).isTrue();
        assertThat(canned.last().json()).isEqualTo(json("{'resource_ids':['r1'],'only_main_resource':1}"));
    }

    @Test
    void amountsKeepDigitsThatADoubleWouldLose() {
        String exact = "12345678901234567.10";
        canned.reply("{'order_info':{'order_id':'CS1','amount_after_discount':" + exact + "},"
                        + "'order_line_items':[{'official_amount':" + exact + "}]}")
                .reply(204, "");

        Order order = bss.orders().get("CS1");
        bss.budgets().update("c1", b -> b.amount(new BigDecimal(exact)).unfreeze(true));

        assertThat(order.amount()).isEqualTo(new BigDecimal(exact));
        assertThat(order.items().get(0).listAmount()).isEqualTo(new BigDecimal(exact));
        assertThat(new String(canned.last().body(), StandardCharsets.UTF_8))
                .contains("\"budget_amount\":" + exact, "\"cancel_partner_frozen\":\"1\"");
    }

    @Test
    void everyFeeRecordHasTheCurrencyOfItsPage() {
        canned.reply(
                "{'fee_records':[{'amount':1.5,'charge_mode':'3'},{'amount':2}],'total_count':2,'currency':'USD'}");

        List<FeeRecord> records = bss.bills()
                .listFeeRecords(MAY, f -> f.from(LocalDate.of(2024, 5, 2)))
                .toList();

        assertThat(canned.last().query())
                .containsEntry("cycle", "2024-05")
                .containsEntry("bill_date_begin", "2024-05-02");
        assertThat(records).extracting(FeeRecord::currency).containsExactly("USD", "USD");
        assertThat(records.get(0).chargingMode()).isEqualTo(ChargingMode.POSTPAID);
    }

    @Test
    void resourceCostsPageInTheBody() {
        canned.reply("{'monthly_records':[{'resource_Type_code':'vm','az_code_infos':[{'az_code':'a'}]}],"
                        + "'total_count':2}")
                .reply("{'monthly_records':[{'resource_Type_code':'ip'}],'total_count':2}");

        List<ResourceCost> costs =
                bss.bills().listResourceCosts(MAY).pageSize(1).toList();

        assertThat(costs).extracting(ResourceCost::resourceTypeCode).containsExactly("vm", "ip");
        assertThat(costs.get(0).availabilityZones()).containsExactly("a");
        assertThat(canned.last().json()).isEqualTo(json("{'cycle':'2024-05','offset':1,'limit':1}"));
    }

    @Test
    void aQuoteIsForTheOwnProjectAndReadsAmountsSentAsText() {
        canned.reply("{'optional_discount_rating_results':[{'best_offer':1,'installment_amount':'10.50'}]}");

        Quote quote = bss.prices()
                .quotePrepaid(q -> q.addProduct(p -> p.id("1")
                        .serviceTypeCode("s")
                        .resourceTypeCode("t")
                        .specCode("c")
                        .regionId("r")
                        .periodType(PeriodType.YEAR)
                        .periodCount(1)
                        .quantity(2)));

        assertThat(canned.last().json())
                .isEqualTo(json("{'project_id':'project1','product_infos':[{'id':'1','cloud_service_type':'s',"
                        + "'resource_type':'t','resource_spec':'c','region':'r','period_type':3,'period_num':1,"
                        + "'subscription_num':2}]}"));
        assertThat(quote.offers().get(0).best()).isTrue();
        assertThat(quote.offers().get(0).installmentAmount()).isEqualTo(new BigDecimal("10.50"));
    }

    @Test
    void freezingShowsTheCustomersThatItRefused() {
        canned.reply("{'error_details':[{'id':'c2','error_code':'CBC.1'}]}").reply(204, "");

        FreezeResult result = bss.customers().freeze(List.of("c1", "c2"), f -> f.reason("debt"));

        assertThat(result.failures().get(0).customerId()).isEqualTo("c2");
        assertThat(bss.customers().unfreeze("c1", f -> f.reason("paid")).failures())
                .isEmpty();
    }

    @Test
    void customersWhoseBalancesAreReadGoIntoObjects() {
        canned.reply("{'customer_balances':[{'customer_id':'c1','amount':3}]}");

        assertThat(bss.customers().listBalances(List.of("c1", "c2")).toList()).hasSize(1);
        assertThat(canned.last().json())
                .isEqualTo(json("{'customer_infos':[{'customer_id':'c1'},{'customer_id':'c2'}]}"));
    }

    @Test
    void identityNumbersAreSentButNeverShown() {
        canned.reply("{'is_review':1}");
        VerifyEnterpriseRequest papers = VerifyEnterpriseRequest.builder()
                .platformId("p")
                .name("Shop")
                .documentNumber("91110000")
                .files(List.of("a.png"))
                .build();

        assertThat(bss.realNames().changeToEnterprise("c1", papers).needsReview())
                .isTrue();
        assertThat(canned.last().json())
                .isEqualTo(json("{'customer_id':'c1','xaccount_type':'p','corp_name':'Shop','identify_type':1,"
                        + "'verified_number':'91110000','verified_file_url':['a.png'],'change_type':1}"));
        assertThat(papers.toString()).doesNotContain("91110000");
    }
}
