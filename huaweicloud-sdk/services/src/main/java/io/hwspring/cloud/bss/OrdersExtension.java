package io.hwspring.cloud.bss;

import io.hwspring.cloud.bss.model.PayOptions;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import java.util.List;

/** The hand-written methods of {@link Orders}. */
final class OrdersExtension {

    private OrdersExtension() {}

    /**
     * Pays an unpaid order from the account's balance, with no coupon or discount. The call is never repeated once it
     * may have arrived: after a failure whose outcome is unknown, read the order's status.
     */
    static void pay(Orders orders, String orderId) {
        pay(orders, orderId, PayOptions.builder().build());
    }

    /** Pays an unpaid order with coupons or a discount, and the rest from the account's balance. */
    static void pay(Orders orders, String orderId, PayOptions options) {
        // Each list needs a switch beside it, without which the service may ignore it and charge the full price.
        boolean useCoupons = !options.coupons().isEmpty();
        boolean useDiscount = !options.discounts().isEmpty();
        // Beside a switch that is off, the service refuses a list, so an empty one is left out.
        PayOptions sent = options.toBuilder()
                .coupons(useCoupons ? options.coupons() : null)
                .discounts(useDiscount ? options.discounts() : null)
                .build();
        orders.sendPayment(orderId, useCoupons, useDiscount, sent);
    }

    /**
     * Follows a purchase to the ids of its primary resources. It pays nothing: awaiting an unpaid order throws {@link
     * io.hwspring.cloud.core.UnpaidOrderException}. For an order that makes no resource, use {@code waitUntil}.
     */
    static Job<List<String>> follow(Orders orders, String orderId) {
        return RemoteJob.ofOrder(orders.executor(), orderId);
    }
}
