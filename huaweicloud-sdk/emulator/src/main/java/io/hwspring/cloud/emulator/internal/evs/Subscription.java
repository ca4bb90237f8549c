package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import java.util.Optional;

/** The terms of a pre-paid purchase. */
public record Subscription(String periodType, int periods, boolean autoRenew, boolean autoPay) {

    /** Reads ECS's {@code extendparam} or EVS's {@code bssParam}; empty for pay-per-use. */
    public static Optional<Subscription> read(Obj given) {
        if (!given.has("chargingMode") || given.is("chargingMode", "postPaid") || given.is("chargingMode", 0)) {
            return Optional.empty();
        }
        given.oneOf("chargingMode", "prePaid", "postPaid");
        return Optional.of(read(given, "periodType", "periodNum", "isAutoRenew", "isAutoPay"));
    }

    /** Reads the terms from the fields of these names. */
    public static Subscription read(Obj given, String type, String count, String renew, String pay) {
        String period = given.oneOf(type, "month", "year");
        return new Subscription(
                period,
                given.between(count, 1, period.equals("month") ? 9 : 3),
                given.bool(renew, false),
                given.bool(pay, false));
    }

    /** An unpaid order without items. */
    public Order order(Call call) {
        return call.placeOrder().period(periodType, periods, autoRenew);
    }
}
