package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Page;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.http.PercentEncoding;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A list whose replies say where it goes on. A cursor is the query that asks for the next page. */
public final class MarkerPager<T> implements Pager<T> {

    private static final int LARGEST_PAGE = 1000;

    private final Source<T> source;
    private final int size;
    private final String start;

    /** Fetches one page. */
    @FunctionalInterface
    public interface Source<T> {

        /** @param markers empty for the first page */
        Page<T> fetch(Map<String, String> markers, int size);
    }

    public MarkerPager(Source<T> source) {
        this(source, LARGEST_PAGE, "");
    }

    private MarkerPager(Source<T> source, int size, String start) {
        this.source = source;
        this.size = size;
        this.start = start;
    }

    static String cursor(Map<String, String> markers) {
        return PercentEncoding.query(List.copyOf(markers.entrySet()));
    }

    private static Map<String, String> markers(String cursor) {
        Map<String, String> markers = new HashMap<>();
        PercentEncoding.parameters(cursor).forEach(marker -> markers.put(marker.getKey(), marker.getValue()));
        return markers;
    }

    @Override
    public Pager<T> pageSize(int items) {
        if (items < 1) {
            throw new IllegalArgumentException("A page has at least 1 item");
        }
        return new MarkerPager<>(source, Math.min(items, LARGEST_PAGE), start);
    }

    @Override
    public Pager<T> resumeFrom(String cursor) {
        Set<String> names = markers(Objects.requireNonNull(cursor, "cursor")).keySet();
        if (names.isEmpty() || !names.stream().allMatch(name -> name.endsWith("marker"))) {
            throw new IllegalArgumentException("The cursor is not one that Page.nextCursor() gave");
        }
        return new MarkerPager<>(source, size, cursor);
    }

    @Override
    public Iterable<Page<T>> pages() {
        return Pass::new;
    }

    private final class Pass implements Iterator<Page<T>> {

        private @Nullable String cursor = start;

        /** An earlier cursor, taken ever more seldom, which a list that goes in a circle must meet again. */
        private String landmark = start;

        private long count;

        @Override
        public boolean hasNext() {
            return cursor != null;
        }

        @Override
        public Page<T> next() {
            if (cursor == null) {
                throw new NoSuchElementException();
            }
            Page<T> page = source.fetch(markers(cursor), size);
            String next = page.nextCursor().orElse(null);
            if (cursor.equals(next) || landmark.equals(next)) {
                throw new HuaweiCloudException("An OBS list does not end: the server sent the same page again");
            }
            if (Long.bitCount(++count) == 1) {
                landmark = cursor;
            }
            cursor = next;
            return page;
        }
    }
}
