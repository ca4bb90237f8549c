package io.hwspring.cloud.emulator.internal.bss;

import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Order;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The account's money and subscriptions. Other services place and pay orders without knowing of it, so it books those
 * that are new each time that it is asked for. Prices are made up: they are not the cloud's.
 */
final class Ledger {
    static final String CURRENCY = "CNY";
    static final int PURCHASE = 1;
    static final int RENEWAL = 2;
    static final int CHANGE = 3;
    static final int UNSUBSCRIPTION = 4;

    private static final BigDecimal OPENING_BALANCE = new BigDecimal("100000.00");
    private static final BigDecimal MONTHLY_PRICE = new BigDecimal("100.00");

    final Map<String, Subscription> subscriptions = new LinkedHashMap<>();
    private final Map<String, Integer> types = new HashMap<>();
    private final Map<String, BigDecimal> refunds = new HashMap<>();
    private final Set<String> booked = new HashSet<>();
    private BigDecimal balance = OPENING_BALANCE;

    static Ledger of(Call call) {
        Ledger ledger = call.account().state(Ledger.class, account -> new Ledger());
        call.account().orders().forEach(ledger::book);
        ledger.renewDue(call.account());
        return ledger;
    }

    /** Below zero when orders that paid for themselves overdrew it. */
    BigDecimal balance() {
        return balance;
    }

    int type(Order order) {
        return types.computeIfAbsent(
                order.id(),
                id -> order.items().stream().anyMatch(item -> subscriptions.containsKey(item.resourceId()))
                        ? CHANGE
                        : PURCHASE);
    }

    /** For each of its items; negative for a refund. */
    BigDecimal itemPrice(Order order) {
        return switch (type(order)) {
            case UNSUBSCRIPTION ->
                refunds.getOrDefault(order.id(), BigDecimal.ZERO).negate();
            case CHANGE -> MONTHLY_PRICE;
            default -> MONTHLY_PRICE.multiply(BigDecimal.valueOf(months(order)));
        };
    }

    BigDecimal price(Order order) {
        return itemPrice(order).multiply(BigDecimal.valueOf(order.items().size()));
    }

    boolean canPay(Order order) {
        return price(order).compareTo(balance) <= 0;
    }

    Order renew(Account account, Subscription subscription, String periodType, int periods) {
        return place(account, subscription, RENEWAL).period(periodType, periods, subscription.autoRenew);
    }

    Order unsubscribe(Account account, Subscription subscription) {
        subscription.purchase.unsubscribe(subscription.item.resourceId());
        subscription.closed = true;
        Order order = place(account, subscription, UNSUBSCRIPTION);
        refunds.put(order.id(), subscription.refund(account.now()));
        return pay(order);
    }

    Order pay(Order order) {
        order.pay();
        book(order);
        return order;
    }

    private Order place(Account account, Subscription subscription, int type) {
        Order.Item item = subscription.item;
        Order order = account.placeOrder(subscription.purchase.service(), subscription.purchase.project())
                .item(item.resourceType(), item.resourceId(), item.name(), item.specification());
        types.put(order.id(), type);
        return order;
    }

    private void book(Order order) {
        int type = type(order);
        Instant paid = order.paid();
        if (paid == null || !booked.add(order.id())) {
            return;
        }
        balance = balance.subtract(price(order));
        for (Order.Item item : order.items()) {
            Subscription subscription =
                    subscriptions.computeIfAbsent(item.resourceId(), id -> new Subscription(order, item, paid));
            subscription.item = item;
            if (type != UNSUBSCRIPTION) {
                subscription.extend(type == CHANGE ? 0 : months(order), itemPrice(order));
            }
        }
    }

    /** Automatic renewal buys one month at a time. */
    private void renewDue(Account account) {
        for (Subscription subscription : List.copyOf(subscriptions.values())) {
            while (subscription.autoRenew
                    && !subscription.closed
                    && !subscription.expiry.isAfter(account.now())
                    && balance.compareTo(MONTHLY_PRICE) >= 0) {
                pay(renew(account, subscription, "month", 1));
            }
        }
    }

    static int months(Order order) {
        return order.periods() * (order.periodType().equals("year") ? 12 : 1);
    }

    static String serviceType(Order order) {
        return "hws.service.type."
                + switch (order.service()) {
                    case "ecs" -> "ec2";
                    case "evs" -> "ebs";
                    default -> order.service();
                };
    }
}
