package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;

/** The terms of a pre-paid purchase, checked before anything is made. */
public record Prepayment(String periodType, int periods, boolean autoRenew, boolean autoPay) {

    /** EIP's names for the two switches start with {@code is_}, and ELB's with nothing. */
    public static Prepayment read(Obj given, String switchPrefix) {
        String type = given.has("period_type") ? given.oneOf("period_type", "month", "year") : "month";
        int periods = given.has("period_num") ? given.between("period_num", 1, type.equals("month") ? 9 : 3) : 1;
        return new Prepayment(
                type,
                periods,
                given.bool(switchPrefix + "auto_renew", false),
                given.bool(switchPrefix + "auto_pay", false));
    }

    /** Places the order for a resource that is made but not yet usable, and returns its id. */
    public String order(Call call, Order.Item item, Runnable activate, Runnable remove) {
        return call.placeOrder()
                .item(item.resourceType(), item.resourceId(), item.name(), item.specification())
                .period(periodType, periods, autoRenew)
                .onPay(activate)
                .onCancel(remove)
                .onUnsubscribe(id -> remove.run())
                .payIf(autoPay)
                .id();
    }
}
