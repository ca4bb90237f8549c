package io.hwspring.cloud.core;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One page of a list. */
public final class Page<T> {

    @JsonProperty
    private final List<T> items;

    @JsonProperty
    private final @Nullable Long total;

    @JsonProperty
    private final @Nullable String nextCursor;

    @JsonCreator
    private Page(
            @JsonProperty("items") List<? extends T> items,
            @JsonProperty("total") @Nullable Long total,
            @JsonProperty("nextCursor") @Nullable String nextCursor) {
        this.items = List.copyOf(items);
        this.total = total;
        this.nextCursor = nextCursor;
    }

    /**
     * @param total the number of items in the whole list, or null when unknown
     * @param nextCursor null on the last page
     */
    public static <T> Page<T> of(List<? extends T> items, @Nullable Long total, @Nullable String nextCursor) {
        return new Page<>(items, total, nextCursor);
    }

    public List<T> items() {
        return items;
    }

    /** The number of items in the whole list, where the service says. */
    public OptionalLong total() {
        return total == null ? OptionalLong.empty() : OptionalLong.of(total);
    }

    /**
     * Where the list goes on, for {@link Pager#resumeFrom}; empty at its end. Where a service does not mark the end,
     * a cursor can lead to an empty page.
     */
    public Optional<String> nextCursor() {
        return Optional.ofNullable(nextCursor);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Page<?> page
                && items.equals(page.items)
                && Objects.equals(total, page.total)
                && Objects.equals(nextCursor, page.nextCursor);
    }

    @Override
    public int hashCode() {
        return Objects.hash(items, total, nextCursor);
    }

    @Override
    public String toString() {
        return "Page{items=" + items.size() + ", total=" + total + ", nextCursor=" + nextCursor + "}";
    }
}
