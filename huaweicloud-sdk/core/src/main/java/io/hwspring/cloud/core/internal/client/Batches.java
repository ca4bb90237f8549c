package io.hwspring.cloud.core.internal.client;

import java.util.ArrayList;
import java.util.List;

/** For calls that take only so many items. */
public final class Batches {

    private Batches() {}

    /** Views of the list, in order, each of that size but the last. An empty list gives none. */
    public static <T> List<List<T>> of(List<T> all, int size) {
        List<List<T>> batches = new ArrayList<>();
        for (int start = 0; start < all.size(); start += size) {
            batches.add(all.subList(start, Math.min(all.size(), start + size)));
        }
        return batches;
    }
}
