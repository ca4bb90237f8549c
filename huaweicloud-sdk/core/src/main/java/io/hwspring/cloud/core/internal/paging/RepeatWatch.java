package io.hwspring.cloud.core.internal.paging;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notices a server that sends a page again, at once or in a cycle of any length, in constant memory: each page is
 * compared with the one before, and with one that is remembered at ever longer intervals.
 */
final class RepeatWatch<T> {

    private final PageSource<T> source;
    private long pages;
    private @Nullable List<Object> previous;
    private @Nullable List<Object> landmark;

    RepeatWatch(PageSource<T> source) {
        this.source = source;
    }

    /** @param withinTotal whether the server's total says that there were more items to come */
    void check(List<T> items, boolean withinTotal) {
        if (items.isEmpty()) {
            return;
        }
        String firstId = source.idOf(items.get(0));
        String lastId = source.idOf(items.get(items.size() - 1));
        boolean identified = firstId != null && lastId != null;
        // Items without ids, such as log lines, can be equal without being the same.
        if (!identified && withinTotal) {
            return;
        }
        List<Object> print = identified
                ? List.of(items.stream().map(source::idOf).toList().hashCode(), List.of(firstId, lastId))
                : List.of(items.hashCode(), items.get(0));
        if (print.equals(previous) || print.equals(landmark)) {
            throw new HuaweiCloudException(source.name() + ": the server sent page " + (pages + 1)
                    + " with the items of an earlier one, so the list would never end");
        }
        previous = print;
        if (Long.bitCount(++pages) == 1) {
            landmark = print;
        }
    }
}
