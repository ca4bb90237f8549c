package io.hwspring.cloud.bss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.bss.model.AccountBalance;
import io.hwspring.cloud.bss.model.AccountType;
import io.hwspring.cloud.bss.model.AmountUnit;
import io.hwspring.cloud.bss.model.ExpiryPolicy;
import io.hwspring.cloud.bss.model.Order;
import io.hwspring.cloud.bss.model.OrderSort;
import io.hwspring.cloud.bss.model.OrderStatus;
import io.hwspring.cloud.bss.model.OrderType;
import io.hwspring.cloud.bss.model.PeriodType;
import io.hwspring.cloud.bss.model.ResourceFailure;
import io.hwspring.cloud.bss.model.Subscription;
import io.hwspring.cloud.bss.model.SubscriptionResult;
import io.hwspring.cloud.bss.model.SubscriptionStatus;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.testing.Scenario;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.BandwidthShareType;
import io.hwspring.cloud.vpc.model.PublicIpType;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class BssScenarioTest extends Scenario {

    private final BssClient bss = emulated.cloud().bss();
    private final VpcClient vpc = emulated.cloud().vpc();

    BssScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void anOrderIsPaidOnlyWhenAskedAndThenLeadsToItsResource() {
        BigDecimal before = cash();
        String orderId = orderPublicIp();
        Job<List<String>> job = bss.orders().follow(orderId);

        assertThatThrownBy(job::await).isInstanceOf(UnpaidOrderException.class).hasMessageContaining(orderId);
        Order unpaid = bss.orders().get(orderId);
        assertThat(unpaid.status()).isEqualTo(OrderStatus.AWAITING_PAYMENT);
        assertThat(unpaid.type()).isEqualTo(OrderType.PURCHASE);
        assertThat(unpaid.amountUnit()).isEqualTo(AmountUnit.WHOLE);
        assertThat(unpaid.amount()).isPositive();
        assertThat(unpaid.extras()).isEmpty();
        assertThat(unpaid.items()).singleElement().satisfies(item -> {
            assertThat(item.periodType()).isEqualTo(PeriodType.MONTH);
            assertThat(item.periodCount()).isEqualTo(2);
        });
        assertThat(bss.orders().listItems(orderId).toList()).isEqualTo(unpaid.items());
        assertThat(cash()).isEqualByComparingTo(before);

        bss.orders().pay(orderId);

        List<String> ids = job.await();
        assertThat(ids).containsExactly(vpc.publicIps().list().toList().get(0).id());
        assertThat(bss.orders().waitUntil(orderId, OrderStatus.COMPLETED).paidAt())
                .isNotNull();
        assertThat(before.subtract(cash())).isEqualByComparingTo(unpaid.amount());
        assertThat(bss.subscriptions().list(f -> f.orderId(orderId).primaryOnly(true)))
                .extracting(Subscription::resourceId)
                .isEqualTo(ids);
    }

    @Test
    void aCancelledOrderEndsEveryWait() {
        String orderId = orderPublicIp();

        bss.orders().cancel(orderId);

        assertThatThrownBy(() -> bss.orders().follow(orderId).await()).isInstanceOf(JobFailedException.class);
        assertThatThrownBy(() -> bss.orders().waitUntil(orderId, OrderStatus.COMPLETED))
                .isInstanceOf(WaitFailedException.class);
    }

    @Test
    void ordersAreFilteredAndSorted() {
        String first = orderPublicIp();
        emulated.emulator().advanceClock(Duration.ofMinutes(2));
        Instant between = emulated.emulator().now().minusSeconds(60);
        String second = orderPublicIp();
        bss.orders().cancel(second);

        assertThat(bss.orders().list(f -> f.sort(OrderSort.OLDEST_FIRST)).pageSize(1))
                .extracting(Order::id)
                .containsExactly(first, second);
        assertThat(bss.orders().list(f -> f.status(OrderStatus.AWAITING_PAYMENT)))
                .extracting(Order::id)
                .containsExactly(first);
        assertThat(bss.orders().list(f -> f.type(OrderType.PURCHASE).createdFrom(between)))
                .extracting(Order::id)
                .containsExactly(second);
    }

    @Test
    void whatDoesNotExistIsNotFound() {
        buyPublicIp();

        assertThatThrownBy(() -> bss.orders().get("CS0000")).isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> bss.subscriptions().get("missing")).isInstanceOf(NotFoundException.class);
        assertThat(bss.orders().find("CS0000")).isEmpty();
    }

    @Test
    void aRenewalWaitsForPaymentAndReportsWhatItRefused() {
        String id = buyPublicIp();
        Instant expiry = Objects.requireNonNull(bss.subscriptions().get(id).expiresAt());
        BigDecimal before = cash();

        SubscriptionResult result = bss.subscriptions()
                .renew(
                        List.of(id, "missing"),
                        r -> r.periodType(PeriodType.YEAR).periodCount(1));

        assertThat(result.failures()).extracting(ResourceFailure::resourceId).containsExactly("missing");
        assertThat(cash()).isEqualByComparingTo(before);
        assertThat(bss.subscriptions().get(id).expiresAt()).isEqualTo(expiry);

        bss.orders().pay(result.orderIds().get(0));
        bss.subscriptions()
                .renew(id, r -> r.periodType(PeriodType.YEAR).periodCount(2).autoPay(true));

        assertThat(bss.subscriptions().get(id).expiresAt())
                .isEqualTo(
                        expiry.atZone(ZoneOffset.UTC).plusYears(1).plusYears(2).toInstant());
    }

    @Test
    void automaticRenewalIsSwitchedOnAndOff() {
        String id = buyPublicIp();

        bss.subscriptions().enableAutoRenew(id);
        assertThat(bss.subscriptions().get(id).expiryPolicy()).isEqualTo(ExpiryPolicy.AUTO_RENEW);

        bss.subscriptions().disableAutoRenew(id);
        assertThat(bss.subscriptions().get(id).expiryPolicy()).isEqualTo(ExpiryPolicy.GRACE_PERIOD);
    }

    @Test
    void unsubscribingDeletesTheResourceAndRefundsIt() {
        String id = buyPublicIp();
        String kept = buyPublicIp();

        SubscriptionResult result = bss.subscriptions().unsubscribe(id);

        assertThat(result.failures()).isEmpty();
        bss.subscriptions().waitUntil(id, SubscriptionStatus.CLOSED);
        assertThat(vpc.publicIps().find(id)).isEmpty();
        assertThat(bss.subscriptions().list(f -> f.addStatus(SubscriptionStatus.ACTIVE)))
                .extracting(Subscription::resourceId)
                .containsExactly(kept);
        assertThat(bss.orders().listRefunds(result.orderIds().get(0)))
                .singleElement()
                .satisfies(refund -> assertThat(refund.amount()).isNegative());
    }

    private String orderPublicIp() {
        return vpc.publicIps()
                .createPrepaid(p -> p.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.DEDICATED)
                                .name("web")
                                .sizeMbps(5))
                        .prepaid(t -> t.periodType(io.hwspring.cloud.vpc.model.PeriodType.MONTH)
                                .periodCount(2)))
                .orderId()
                .orElseThrow();
    }

    private String buyPublicIp() {
        String orderId = orderPublicIp();
        bss.orders().pay(orderId);
        return bss.orders().follow(orderId).await().get(0);
    }

    private BigDecimal cash() {
        return bss.balances().get().accounts().stream()
                .filter(account -> AccountType.CASH.equals(account.type()))
                .map(AccountBalance::amount)
                .findFirst()
                .orElseThrow();
    }
}
