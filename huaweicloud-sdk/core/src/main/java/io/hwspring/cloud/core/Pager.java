package io.hwspring.cloud.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A list that is fetched page by page as it is read, holding one page at a time. Immutable and thread-safe: each
 * iteration asks the cloud afresh.
 *
 * <p>Most lists are paged by position, so deleting items while iterating skips others. Call {@link #toList()} first.
 */
public interface Pager<T> extends Iterable<T> {

    /** A pager over fixed items, for tests. */
    static <T> Pager<T> of(Collection<? extends T> items) {
        return new ListPager<>(List.copyOf(items), 0, Integer.MAX_VALUE);
    }

    /** A pager over fixed items, for tests. */
    @SafeVarargs
    static <T> Pager<T> of(T... items) {
        return of(Arrays.asList(items));
    }

    /** The pages, each fetched when it is reached. There is always a first one, although it may be empty. */
    Iterable<Page<T>> pages();

    /** The same list, asking for at most {@code size} items a page. The service's own maximum still applies. */
    Pager<T> pageSize(int size);

    /** The same list from the place that {@link Page#nextCursor()} gave. The filter must be the same as it was then. */
    Pager<T> resumeFrom(String cursor);

    /** Makes one request. */
    default Page<T> firstPage() {
        return pages().iterator().next();
    }

    @Override
    default Iterator<T> iterator() {
        Iterator<Page<T>> pages = pages().iterator();
        return new Iterator<>() {
            private Iterator<T> items = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!items.hasNext()) {
                    items = Collections.emptyIterator();
                    if (!pages.hasNext()) {
                        return false;
                    }
                    items = pages.next().items().iterator();
                }
                return true;
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return items.next();
            }
        };
    }

    /** A lazy stream: {@code findFirst} and {@code limit} fetch no more pages than they need. */
    default Stream<T> stream() {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED), false);
    }

    /** Every item of every page, in an unmodifiable list. */
    default List<T> toList() {
        return stream().toList();
    }
}
