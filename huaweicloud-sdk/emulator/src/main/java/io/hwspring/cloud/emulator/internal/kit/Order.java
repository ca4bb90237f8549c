package io.hwspring.cloud.emulator.internal.kit;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A pre-paid order. The service that sells places it, and BSS serves it. */
public final class Order {
    /** Where an order stands. */
    public enum State {
        UNPAID,
        PAID,
        CANCELLED
    }

    /** One thing bought. The specification is a flavor, a volume type or the like. */
    public record Item(String resourceType, String resourceId, String name, String specification) {}

    /** From the payment until what was bought is ready, which is after BSS has closed the order. */
    public static final Lag DELIVERY = new Lag(6);

    private final List<Item> items = new ArrayList<>();
    private final List<Runnable> onPay = new ArrayList<>();
    private final List<Runnable> onCancel = new ArrayList<>();
    private final List<Consumer<String>> onUnsubscribe = new ArrayList<>();
    private final Account account;
    private final String id;
    private final String service;
    private final @Nullable Project project;
    private final Instant created;
    private State state = State.UNPAID;
    private @Nullable Instant paid;
    private String periodType = "month";
    private int periods = 1;
    private boolean autoRenew;

    Order(Account account, String id, String service, @Nullable Project project) {
        this.account = account;
        this.id = id;
        this.service = service;
        this.project = project;
        this.created = account.now();
    }

    public Order item(String resourceType, String resourceId, String name, String specification) {
        items.add(new Item(resourceType, resourceId, name, specification));
        return this;
    }

    /** The type is {@code month} or {@code year}. */
    public Order period(String type, int count, boolean renew) {
        periodType = type;
        periods = count;
        autoRenew = renew;
        return this;
    }

    public Order onPay(Runnable effect) {
        onPay.add(effect);
        return this;
    }

    public Order onCancel(Runnable effect) {
        onCancel.add(effect);
        return this;
    }

    /** The effect is given the id of the resource to remove. */
    public Order onUnsubscribe(Consumer<String> effect) {
        onUnsubscribe.add(effect);
        return this;
    }

    /** Call it last, after the hooks are in place. */
    public Order payIf(boolean autoPay) {
        if (autoPay) {
            pay();
        }
        return this;
    }

    public void pay() {
        settle(State.PAID);
        paid = account.now();
        onPay.forEach(Runnable::run);
    }

    public void cancel() {
        settle(State.CANCELLED);
        onCancel.forEach(Runnable::run);
    }

    public void unsubscribe(String resourceId) {
        onUnsubscribe.forEach(effect -> effect.accept(resourceId));
    }

    private void settle(State outcome) {
        if (state != State.UNPAID) {
            throw ApiError.badRequest("Order " + id + " is not waiting for payment");
        }
        state = outcome;
    }

    public String id() {
        return id;
    }

    public String service() {
        return service;
    }

    public @Nullable Project project() {
        return project;
    }

    public List<Item> items() {
        return List.copyOf(items);
    }

    public State state() {
        return state;
    }

    public Instant created() {
        return created;
    }

    public @Nullable Instant paid() {
        return paid;
    }

    public String periodType() {
        return periodType;
    }

    public int periods() {
        return periods;
    }

    public boolean autoRenew() {
        return autoRenew;
    }
}
