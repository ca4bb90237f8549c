package io.hwspring.cloud.core.internal.wire;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A set of constants that also admits any value which the cloud adds later. */
public abstract class OpenEnum {

    private final Object wireValue;

    /** Values are equal within it: the class, or the name that several services' classes of one meaning share. */
    private final Object family;

    protected OpenEnum(Object wireValue) {
        this.wireValue = Objects.requireNonNull(wireValue, "value");
        this.family = getClass();
    }

    protected OpenEnum(Object wireValue, String family) {
        this.wireValue = Objects.requireNonNull(wireValue, "value");
        this.family = family;
    }

    protected final Object wireValue() {
        return wireValue;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof OpenEnum open && family.equals(open.family) && wireValue.equals(open.wireValue);
    }

    @Override
    public final int hashCode() {
        return wireValue.hashCode();
    }

    @Override
    public final String toString() {
        return wireValue.toString();
    }
}
