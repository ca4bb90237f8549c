package io.hwspring.cloud.core.internal.service;

/** How the billing service reports an order. {@code @orders} in the models' {@code traits.smithy} explains each part. */
public record OrderDialect(
        PresetCall poll,
        String statusAt,
        String completed,
        String cancelled,
        String unpaid,
        String payWith,
        Resources resources) {

    /** The list of what an order made, which pages by offset in its body. */
    public record Resources(
            Operation list,
            String orderIdAt,
            String fixed,
            String itemsAt,
            String idAt,
            String totalAt,
            int pageSize) {}
}
