package io.hwspring.cloud.emulator.internal.bss;

import io.hwspring.cloud.emulator.internal.kit.Order;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;

/** A resource that has been paid for, from its purchase until it is unsubscribed. */
final class Subscription {
    final Order purchase;
    final Instant start;
    Order.Item item;
    Instant expiry;
    BigDecimal paid = BigDecimal.ZERO;
    boolean autoRenew;
    boolean closed;

    Subscription(Order purchase, Order.Item item, Instant start) {
        this.purchase = purchase;
        this.item = item;
        this.start = start;
        this.expiry = start;
        this.autoRenew = purchase.autoRenew();
    }

    void extend(int months, BigDecimal price) {
        expiry = expiry.atZone(ZoneOffset.UTC).plusMonths(months).toInstant();
        paid = paid.add(price);
    }

    /** What was paid, in proportion to the time that is left, counted in whole days. */
    BigDecimal refund(Instant now) {
        long days = Duration.between(start, expiry).toDays();
        long left = Math.max(0, days - Duration.between(start, now).toDays());
        return paid.multiply(BigDecimal.valueOf(left))
                .divide(BigDecimal.valueOf(Math.max(1, days)), 2, RoundingMode.DOWN);
    }
}
