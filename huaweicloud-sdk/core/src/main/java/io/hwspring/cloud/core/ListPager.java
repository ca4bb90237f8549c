package io.hwspring.cloud.core;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Pages over items that are already in memory. */
record ListPager<T>(List<T> items, int start, int size) implements Pager<T> {

    @Override
    public Iterable<Page<T>> pages() {
        return () -> Stream.iterate(
                        pageAt(start),
                        Objects::nonNull,
                        page -> page.nextCursor()
                                .map(cursor -> pageAt(Integer.parseInt(cursor)))
                                .orElse(null))
                .iterator();
    }

    private Page<T> pageAt(int from) {
        int to = (int) Math.min(items.size(), (long) from + size);
        return Page.of(items.subList(from, to), (long) items.size(), to < items.size() ? Integer.toString(to) : null);
    }

    @Override
    public Pager<T> pageSize(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("The page size must be at least 1, not " + size);
        }
        return new ListPager<>(items, start, size);
    }

    @Override
    public Pager<T> resumeFrom(String cursor) {
        if (!cursor.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("The cursor is not one that this list gave");
        }
        return new ListPager<>(items, Math.min(Integer.parseInt(cursor), items.size()), size);
    }
}
