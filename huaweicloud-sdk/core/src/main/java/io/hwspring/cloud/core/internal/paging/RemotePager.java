package io.hwspring.cloud.core.internal.paging;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Page;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Pages through a list on the server. A short page is never taken for the last, since a server may cap pages below
 * the size asked for: a list ends at its total, where the server stops giving markers, or at an empty page.
 */
public final class RemotePager<T> implements Pager<T> {

    private static final Pattern MARKER_IN_LINK = Pattern.compile("[?&]marker=([^&#]*)");

    private final PageSource<T> source;
    private final Paging paging;
    private final int size;
    private final Position start;

    public RemotePager(PageSource<T> source, Paging paging) {
        this(source, paging, paging.preferred(), Position.START);
    }

    private RemotePager(PageSource<T> source, Paging paging, int size, Position start) {
        this.source = source;
        this.paging = paging;
        this.size = size;
        this.start = start;
    }

    @Override
    public Pager<T> pageSize(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("The page size must be at least 1, not " + size);
        }
        return new RemotePager<>(source, paging, Math.min(size, paging.max()), start);
    }

    @Override
    public Pager<T> resumeFrom(String cursor) {
        Position position = Position.parse(cursor);
        if (isNumbered() != position.size() > 0
                || (isNumbered() && !position.marker().matches("\\d{1,9}"))
                || (paging.style() == Paging.Style.MARKER && position.marker().isEmpty())) {
            throw new IllegalArgumentException(source.name() + ": the cursor belongs to another list");
        }
        return new RemotePager<>(source, paging, size, position);
    }

    private boolean isNumbered() {
        return paging.style() == Paging.Style.PAGE;
    }

    @Override
    public Iterable<Page<T>> pages() {
        return Walk::new;
    }

    @Override
    public String toString() {
        return "Pager{" + source.name() + "}";
    }

    private Map<String, Object> parameters(Position at) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        if (paging.style() == Paging.Style.OFFSET) {
            parameters.put(paging.cursor(), at.seen());
        } else if (isNumbered()) {
            parameters.put(paging.cursor(), pagesBefore(at) + 1);
        } else if (paging.style() == Paging.Style.MARKER && !at.marker().isEmpty()) {
            parameters.put(paging.cursor(), at.marker());
        }
        if (!paging.size().isEmpty()) {
            parameters.put(paging.size(), at.size() > 0 ? at.size() : size);
        }
        return parameters;
    }

    private static long pagesBefore(Position at) {
        return at.marker().isEmpty() ? 0 : Long.parseLong(at.marker());
    }

    private @Nullable Position after(Position at, List<T> items, @Nullable Long total, Map<String, ?> rest) {
        long seen = at.seen() + items.size();
        if (paging.style() == Paging.Style.NONE || items.isEmpty()) {
            return null;
        }
        String more = paging.more() == null ? null : Trees.text(rest, paging.more());
        // A total below what has been read is wrong, or counts something else.
        if (more != null ? !Boolean.parseBoolean(more) : total != null && seen == total) {
            return null;
        }
        if (paging.style() == Paging.Style.OFFSET) {
            return new Position(seen, 0, "");
        }
        if (isNumbered()) {
            // If the server capped the first page, its length is the size that later numbers must rest on.
            return new Position(seen, at.size() > 0 ? at.size() : items.size(), Long.toString(pagesBefore(at) + 1));
        }
        String marker = nextMarker(items, rest, total != null && seen < total);
        return marker == null ? null : new Position(seen, 0, marker);
    }

    private @Nullable String nextMarker(List<T> items, Map<String, ?> rest, boolean moreByTotal) {
        String lastId = source.idOf(items.get(items.size() - 1));
        if (paging.next() == null) {
            if (lastId == null) {
                throw new HuaweiCloudException(source.name() + ": the last item of a page has no id to go on from");
            }
            return lastId;
        }
        Object next = Trees.at(rest, paging.next());
        if (next instanceof List<?> links) {
            return links.stream()
                    .filter(link -> "next".equals(Trees.text(link, "rel")))
                    .findFirst()
                    .map(link -> markerIn(String.valueOf(Trees.text(link, "href")), lastId))
                    .orElse(null);
        }
        String text = Trees.text(rest, paging.next());
        if (text == null) {
            // OpenStack-style links are optional, so a full page without any may still have a successor.
            boolean unlinked = paging.next().endsWith("links") && (items.size() >= size || moreByTotal);
            return unlinked ? lastId : null;
        }
        return text.contains("?") && (text.startsWith("/") || text.startsWith("http")) ? markerIn(text, lastId) : text;
    }

    /** Only the marker is taken from a link: its host is never trusted with our credentials. */
    private static @Nullable String markerIn(String link, @Nullable String otherwise) {
        Matcher marker = MARKER_IN_LINK.matcher(link);
        try {
            return marker.find() ? URLDecoder.decode(marker.group(1), StandardCharsets.UTF_8) : otherwise;
        } catch (IllegalArgumentException e) {
            return otherwise;
        }
    }

    /** One pass through the list. A fetch that fails can be tried again. */
    private final class Walk implements Iterator<Page<T>> {

        private final RepeatWatch<T> watch = new RepeatWatch<>(source);
        private @Nullable Position position = start;
        private @Nullable Page<T> ready;
        private boolean first = true;
        private @Nullable Set<Object> opening;

        @Override
        public boolean hasNext() {
            if (ready == null && position != null) {
                Map<String, @Nullable Object> rest = new HashMap<>();
                List<T> items = source.fetch(parameters(position), rest);
                Long total = paging.total() == null ? null : Trees.number(rest, paging.total());
                if (total == null && paging.style() == Paging.Style.NONE) {
                    total = (long) items.size();
                }
                if (isWholeListAgain(position, items, total)) {
                    items = List.of();
                }
                watch.check(items, total != null && position.seen() < total);
                position = after(position, items, total, rest);
                if (first || !items.isEmpty()) {
                    ready = Page.of(items, total, position == null ? null : position.cursor());
                }
                first = false;
            }
            return ready != null;
        }

        /** Whether the server ignores paging: its second page is its first, and that was not cut short. */
        private boolean isWholeListAgain(Position at, List<T> items, @Nullable Long total) {
            boolean suspect = paging.style() != Paging.Style.NONE && (paging.mayBeIgnored() || items.size() > size);
            if (!suspect || items.isEmpty() || (total != null && total > items.size())) {
                return false;
            }
            if (at.seen() == 0) {
                opening = identities(items);
                return false;
            }
            if (at.seen() != items.size()) {
                return false;
            }
            // A pass that was resumed has not seen the first page.
            Set<Object> before = opening != null ? opening : identities(fetchStart(size));
            return before.equals(identities(items))
                    && (items.size() != size || fetchStart(size == 1 ? 2 : 1).size() == items.size());
        }

        private List<T> fetchStart(int length) {
            return source.fetch(
                    new RemotePager<>(source, paging, length, Position.START).parameters(Position.START),
                    new HashMap<>());
        }

        private Set<Object> identities(List<T> items) {
            return items.stream()
                    .map(item -> Objects.<Object>requireNonNullElse(source.idOf(item), item))
                    .collect(Collectors.toSet());
        }

        @Override
        public Page<T> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            Page<T> page = Objects.requireNonNull(ready);
            ready = null;
            return page;
        }
    }
}
