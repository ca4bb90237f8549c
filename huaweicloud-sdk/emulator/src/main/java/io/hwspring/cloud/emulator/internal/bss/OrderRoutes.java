package io.hwspring.cloud.emulator.internal.bss;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Lag;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Lists, pays and cancels orders. */
final class OrderRoutes {
    private static final String ORDERS = "/v2/orders/customer-orders";
    private static final Paging PAGING = Paging.offset(10, 100).total("total_count");

    /** Amounts are in yuan, not in its tenths or hundredths. */
    static final int MEASURE = 1;

    /** A paid order has the status 3 meanwhile. It must be shorter than {@link Order#DELIVERY}. */
    private static final Lag PROCESSING = new Lag(2);

    private OrderRoutes() {}

    static void register(Routes api) {
        api.list(ORDERS, "order_infos", OrderRoutes::orders)
                .query("order_by")
                .filters("order_id", "customer_id", "service_type_code", "status", "order_type")
                .filter("create_time_begin", (order, time) -> within(order, "create_time", time, 1))
                .filter("create_time_end", (order, time) -> within(order, "create_time", time, -1))
                .filter("payment_time_begin", (order, time) -> within(order, "payment_time", time, 1))
                .filter("payment_time_end", (order, time) -> within(order, "payment_time", time, -1))
                .paging(PAGING);
        api.list(
                        ORDERS + "/details/{order_id}",
                        "order_line_items",
                        c -> lines(Ledger.of(c), order(c, c.path("order_id"))))
                .paging(PAGING)
                .finish((c, reply) -> reply.set("order_info", view(c, Ledger.of(c), order(c, c.path("order_id")))));
        api.command("POST", "/v3/orders/customer-orders/pay", 204, OrderRoutes::pay)
                .action("payOrder");
        api.command("PUT", ORDERS + "/cancel", 204, c -> unpaid(c).cancel()).action("cancelOrder");
        api.get(ORDERS + "/refund-orders", OrderRoutes::refunds).query("order_id");
        api.get("/v2/accounts/customer-accounts/balances", c -> {
            BigDecimal balance = Ledger.of(c).balance();
            Obj money = Obj.of("currency", Ledger.CURRENCY, "measure_id", MEASURE);
            Obj cash = money.copy()
                    .set(
                            "account_id",
                            "AT" + c.account().id(),
                            "account_type",
                            1,
                            "amount",
                            balance.max(BigDecimal.ZERO),
                            "designated_amount",
                            0);
            return money.set(
                    "account_balances",
                    List.of(cash),
                    "debt_amount",
                    balance.negate().max(BigDecimal.ZERO));
        });
    }

    private static void pay(Call call) {
        Ledger ledger = Ledger.of(call);
        Obj in = call.body().take("use_coupon=YES|NO", "use_discount=YES|NO");
        if (in.is("use_coupon", "YES") || in.is("use_discount", "YES")) {
            throw ApiError.notImplemented("coupons and discounts");
        }
        Order order = unpaid(call);
        if (!ledger.canPay(order)) {
            throw ApiError.badRequest("CBC.99005003", "The balance does not cover order " + order.id());
        }
        ledger.pay(order);
    }

    private static Order unpaid(Call call) {
        Order order = order(call, call.body().str("order_id"));
        if (order.state() != Order.State.UNPAID) {
            throw ApiError.badRequest("CBC.3106", "Order " + order.id() + " is not waiting for payment");
        }
        call.changed("order", order.id(), "");
        return order;
    }

    private static Order order(Call call, String id) {
        return call.account()
                .order(id)
                .orElseThrow(() -> ApiError.badRequest("CBC.30000010", "Order " + id + " could not be found"));
    }

    private static List<Obj> orders(Call call) {
        Ledger ledger = Ledger.of(call);
        List<Obj> orders = new ArrayList<>();
        call.account().orders().forEach(order -> orders.add(view(call, ledger, order)));
        if (!call.query().take("order_by=createTime|-createTime").is("order_by", "createTime")) {
            Collections.reverse(orders);
        }
        return orders;
    }

    /** The sign is 1 for "not before" and -1 for "not after". */
    static boolean within(Obj row, String key, String bound, int sign) {
        Instant limit = Times.SECONDS_Z.parse(bound);
        return row.has(key) && Times.SECONDS_Z.parse(row.str(key)).compareTo(limit) * sign >= 0;
    }

    private static Obj view(Call call, Ledger ledger, Order order) {
        Instant paid = order.paid();
        int status = switch (order.state()) {
            case CANCELLED -> 4;
            case PAID -> paid != null && PROCESSING.lasts(call.world(), paid) ? 3 : 5;
            case UNPAID -> 6;
        };
        return amounts(order, ledger.price(order))
                .set(
                        "customer_id",
                        call.account().id(),
                        "source_type",
                        1,
                        "status",
                        status,
                        "order_type",
                        ledger.type(order),
                        "measure_id",
                        MEASURE)
                .set(
                        "create_time",
                        Times.SECONDS_Z.format(order.created()),
                        "payment_time",
                        paid == null ? null : Times.SECONDS_Z.format(paid));
    }

    private static List<Obj> lines(Ledger ledger, Order order) {
        List<Obj> lines = new ArrayList<>();
        for (Order.Item item : order.items()) {
            lines.add(amounts(order, ledger.itemPrice(order))
                    .set("order_line_item_id", String.format(Locale.ROOT, "%s-%06d", order.id(), lines.size() + 1))
                    .set(
                            "product_id",
                            Ids.hex(item.specification()),
                            "product_spec_desc",
                            item.specification(),
                            "subscription_num",
                            1)
                    .set("period_type", order.periodType().equals("year") ? 3 : 2, "period_num", order.periods()));
        }
        return lines;
    }

    private static Obj amounts(Order order, BigDecimal amount) {
        return Obj.of(
                        "order_id",
                        order.id(),
                        "service_type_code",
                        Ledger.serviceType(order),
                        "currency",
                        Ledger.CURRENCY)
                .set("official_amount", amount, "amount_after_discount", amount);
    }

    private static Obj refunds(Call call) {
        Ledger ledger = Ledger.of(call);
        Order order = order(call, call.query().str("order_id"));
        Project project = order.project();
        List<Obj> refunds = order.items().stream()
                .filter(item -> ledger.type(order) == Ledger.UNSUBSCRIPTION)
                .map(item -> Obj.of(
                                "id",
                                Ids.hex(order.id()),
                                "amount",
                                ledger.itemPrice(order),
                                "measure_id",
                                String.valueOf(MEASURE))
                        .set(
                                "customer_id",
                                call.account().id(),
                                "region_code",
                                project == null ? null : project.region())
                        .set(
                                "service_type_code",
                                Ledger.serviceType(order),
                                "resource_type_code",
                                "hws.resource.type." + item.resourceType())
                        .set(
                                "base_order_id",
                                Objects.requireNonNull(ledger.subscriptions.get(item.resourceId()))
                                        .purchase
                                        .id()))
                .toList();
        return Obj.of("refund_infos", refunds, "total_count", refunds.size());
    }
}
