package io.hwspring.cloud.obs;

import java.util.function.Consumer;

/** For the overloads that take a consumer of a builder. */
final class Builders {

    private Builders() {}

    static <B> B filled(B builder, Consumer<B> values) {
        values.accept(builder);
        return builder;
    }
}
