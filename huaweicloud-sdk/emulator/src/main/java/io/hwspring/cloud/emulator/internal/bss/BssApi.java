package io.hwspring.cloud.emulator.internal.bss;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Billing: the orders that pre-paid creates leave, the subscriptions that they buy, and the balance that pays. */
public final class BssApi {
    private BssApi() {}

    public static void register(Routes api) {
        OrderRoutes.register(api);
        BillRoutes.register(api);
        SubscriptionRoutes.register(api);
    }
}
