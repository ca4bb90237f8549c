package io.hwspring.cloud.emulator.internal.bss;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.ErrorLayout;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Lag;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Lists, renews and unsubscribes pre-paid resources. Each item of an order counts as a main resource. */
final class SubscriptionRoutes {
    private static final String RESOURCES = "/v2/orders/subscriptions/resources";
    private static final int MAX_BATCH = 10;

    /** From the payment until the resource is listed, which is after its order has closed. */
    private static final Lag UNLISTED = new Lag(4);

    private SubscriptionRoutes() {}

    static void register(Routes api) {
        // The cloud spells this one path so.
        api.post("/v2/orders/suscriptions/resources/query", SubscriptionRoutes::query)
                .readOnly();
        api.post(RESOURCES + "/renew", SubscriptionRoutes::renew).action("renewResources");
        api.post(RESOURCES + "/unsubscribe", SubscriptionRoutes::unsubscribe).action("unsubscribeResources");
        api.command("POST", RESOURCES + "/autorenew/{resource_id}", 204, c -> {
                    if (c.body().has("auto_renew_times") || c.body().is("period_type", "YEAR")) {
                        throw ApiError.notImplemented("automatic renewal other than monthly and without end");
                    }
                    active(c, c.path("resource_id")).autoRenew = true;
                })
                .action("enableAutoRenewal");
        api.command(
                        "DELETE",
                        RESOURCES + "/autorenew/{resource_id}",
                        204,
                        c -> active(c, c.path("resource_id")).autoRenew = false)
                .action("disableAutoRenewal");
    }

    private static Obj query(Call call) {
        Obj in = call.body();
        List<String> ids = in.strings("resource_ids");
        Optional<List<String>> ordered = Optional.ofNullable(in.strOrNull("order_id"))
                .map(id -> call.account().order(id).stream()
                        .flatMap(order -> order.items().stream())
                        .map(Order.Item::resourceId)
                        .toList());
        List<?> statuses = in.get("status_list") instanceof List<?> given ? given : List.of();
        List<Obj> rows = Ledger.of(call).subscriptions.values().stream()
                .filter(subscription -> !UNLISTED.lasts(call.world(), subscription.start))
                .map(subscription -> view(subscription, call.now()))
                .filter(row -> ids.isEmpty() || ids.contains(row.str("resource_id")))
                .filter(row -> ordered.map(bought -> bought.contains(row.str("resource_id")))
                        .orElse(true))
                .filter(row -> statuses.isEmpty() || statuses.stream().anyMatch(status -> row.is("status", status)))
                .filter(row -> !in.has("service_type_code") || row.is("service_type_code", in.str("service_type_code")))
                .filter(row -> !in.has("customer_id")
                        || in.is("customer_id", call.account().id()))
                .filter(row -> !in.has("expire_time_begin")
                        || OrderRoutes.within(row, "expire_time", in.str("expire_time_begin"), 1))
                .filter(row -> !in.has("expire_time_end")
                        || OrderRoutes.within(row, "expire_time", in.str("expire_time_end"), -1))
                .toList();
        return Paging.offset(10, 500).inBody().total("total_count").reply(call, "data", rows);
    }

    private static Obj renew(Call call) {
        Obj in = call.body();
        boolean yearly = in.between("period_type", 2, 3) == 3;
        int periods = in.between("period_num", 1, yearly ? 3 : 11);
        boolean autoPay = in.integer("is_auto_pay", 0) == 1;
        Ledger ledger = Ledger.of(call);
        return each(call, subscription -> {
            Order order = ledger.renew(call.account(), subscription, yearly ? "year" : "month", periods);
            return autoPay && ledger.canPay(order) ? ledger.pay(order) : order;
        });
    }

    private static Obj unsubscribe(Call call) {
        if (call.body().between("unsubscribe_type", 1, 2) == 2) {
            throw ApiError.notImplemented("unsubscribing from renewed periods alone");
        }
        Ledger ledger = Ledger.of(call);
        return each(call, subscription -> ledger.unsubscribe(call.account(), subscription));
    }

    /** Reports the resources that fail beside the orders of the others, and refuses the call only if all fail. */
    private static Obj each(Call call, Function<Subscription, Order> action) {
        List<String> ids = call.body().strings("resource_ids");
        if (ids.isEmpty() || ids.size() > MAX_BATCH) {
            throw ApiError.badRequest("'resource_ids' must hold from 1 to " + MAX_BATCH + " ids");
        }
        List<String> orders = new ArrayList<>();
        List<Obj> failures = new ArrayList<>();
        for (String id : ids) {
            try {
                Subscription subscription = active(call, id);
                checkNoUnpaidOrder(call, id);
                orders.add(action.apply(subscription).id());
                call.changed("subscription", id, subscription.item.name());
            } catch (ApiError e) {
                failures.add(
                        Obj.of("resource_id", id, "error_code", ErrorLayout.code("bss", e), "error_msg", e.text()));
            }
        }
        if (orders.isEmpty()) {
            throw ApiError.badRequest(
                    failures.get(0).str("error_code"), failures.get(0).str("error_msg"));
        }
        return Obj.of("order_ids", orders, "fail_resource_infos", failures);
    }

    private static void checkNoUnpaidOrder(Call call, String id) {
        for (Order order : call.account().orders()) {
            if (order.state() == Order.State.UNPAID
                    && order.items().stream().anyMatch(item -> item.resourceId().equals(id))) {
                throw ApiError.badRequest("CBC.30050010", "Resource " + id + " is in the unpaid order " + order.id());
            }
        }
    }

    private static Subscription active(Call call, String id) {
        Subscription subscription = Ledger.of(call).subscriptions.get(id);
        if (subscription == null || subscription.closed) {
            throw ApiError.badRequest("CBC.30050009", "Pre-paid resource " + id + " could not be found");
        }
        return subscription;
    }

    /** The status is 2 in use, 3 closed or 5 expired; the policy is 3 to renew or 0 for a grace period. */
    private static Obj view(Subscription subscription, Instant now) {
        Order.Item item = subscription.item;
        Project project = subscription.purchase.project();
        int status = subscription.expiry.isAfter(now) ? 2 : 5;
        return Obj.of("id", Ids.hex(item.resourceId()), "resource_id", item.resourceId(), "resource_name", item.name())
                .set(
                        "region_code",
                        project == null ? null : project.region(),
                        "project_id",
                        project == null ? null : project.id())
                .set(
                        "service_type_code",
                        Ledger.serviceType(subscription.purchase),
                        "resource_type_code",
                        "hws.resource.type." + item.resourceType())
                .set("resource_spec_code", item.specification(), "product_id", Ids.hex(item.specification()))
                .set("parent_resource_id", item.resourceId(), "is_main_resource", 1)
                .set("status", subscription.closed ? 3 : status, "expire_policy", subscription.autoRenew ? 3 : 0)
                .set(
                        "effective_time",
                        Times.SECONDS_Z.format(subscription.start),
                        "expire_time",
                        Times.SECONDS_Z.format(subscription.expiry));
    }
}
