package io.hwspring.cloud.emulator.internal.kit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** One lazily made state object per class. */
final class States {
    private final Map<Class<?>, Object> states = new HashMap<>();

    // Not computeIfAbsent: making one service's state may ask for another's.
    <T> T get(Class<T> type, Supplier<T> factory) {
        Object state = states.get(type);
        if (state == null) {
            state = factory.get();
            states.put(type, state);
        }
        return type.cast(state);
    }
}
