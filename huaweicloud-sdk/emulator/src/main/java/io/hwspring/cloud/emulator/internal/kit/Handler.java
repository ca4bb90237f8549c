package io.hwspring.cloud.emulator.internal.kit;

/** The behaviour of a route. */
@FunctionalInterface
public interface Handler {
    /** Returns an {@link Obj}, a list or a {@link Reply}; refuses by throwing {@link ApiError}. */
    Object handle(Call call);
}
