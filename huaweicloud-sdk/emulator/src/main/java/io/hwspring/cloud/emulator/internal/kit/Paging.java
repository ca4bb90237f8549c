package io.hwspring.cloud.emulator.internal.kit;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A paging style. It is immutable: each option returns a new one. */
public final class Paging {
    private enum Start {
        NONE,
        MARKER,
        ROWS,
        PAGE
    }

    /**
     * One page of stored rows.
     *
     * @param from the index of its first row
     * @param size the page size in force
     * @param next the id of its last row, or null on the last page
     */
    public record Slice(
            Call call,
            String key,
            List<Obj> rows,
            int from,
            int size,
            int total,
            @Nullable String next) {}

    private final Start start;
    private final int defaultSize;
    private final int maxSize;
    private String startName;
    private String sizeName = "limit";
    private String idKey = "id";
    private @Nullable Paging alternative;
    private boolean inBody;
    private boolean reversible;
    private boolean capped = true;
    private BiConsumer<Obj, Slice> footer = (reply, slice) -> {};

    private Paging(Start start, String startName, int defaultSize, int maxSize) {
        this.start = start;
        this.startName = startName;
        this.defaultSize = defaultSize;
        this.maxSize = maxSize;
    }

    public static Paging none() {
        return new Paging(Start.NONE, "", Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** {@code marker} is the id of the row before the page. */
    public static Paging marker(int defaultSize, int maxSize) {
        return new Paging(Start.MARKER, "marker", defaultSize, maxSize);
    }

    /** {@code offset} counts rows from 0. */
    public static Paging offset(int defaultSize, int maxSize) {
        return new Paging(Start.ROWS, "offset", defaultSize, maxSize);
    }

    /** The first parameter counts pages from 1; 0 also gives the first. */
    public static Paging pages(String pageName, String sizeName, int defaultSize, int maxSize) {
        return new Paging(Start.PAGE, pageName, defaultSize, maxSize).named(pageName, sizeName);
    }

    public static Paging neutron() {
        return marker(2000, Integer.MAX_VALUE).reversible().links();
    }

    /** The style of VPC, EIP and ELB v3. */
    public static Paging v3() {
        return marker(2000, 2000).reversible().pageInfo();
    }

    public Paging named(String startParameter, String sizeParameter) {
        return with(copy -> {
            copy.startName = startParameter;
            copy.sizeName = sizeParameter;
        });
    }

    /** The field of a stored row that a marker names, if not {@code id}. */
    public Paging idKey(String key) {
        return with(copy -> copy.idKey = key);
    }

    /** For a list that takes two kinds of start: the other's is used when a request gives it. The footers stay. */
    public Paging or(Paging other) {
        return with(copy -> copy.alternative = other);
    }

    public Paging inBody() {
        return with(copy -> copy.inBody = true);
    }

    /** Honours {@code page_reverse}. */
    public Paging reversible() {
        return with(copy -> copy.reversible = true);
    }

    /** Ignores a test's cap on page sizes, for a list whose clients take a short page for the last. */
    public Paging uncapped() {
        return with(copy -> copy.capped = false);
    }

    public Paging total(String key) {
        return footer((reply, slice) -> reply.set(key, slice.total()));
    }

    /** Adds {@code <key>_links} with a link to the next page, if there is one. */
    public Paging links() {
        return footer((reply, slice) -> {
            if (slice.next() != null) {
                String href = slice.call().url(nextPath(slice));
                reply.set(slice.key() + "_links", List.of(Obj.of("rel", "next", "href", href)));
            }
        });
    }

    /** Adds Glance's {@code next}. */
    public Paging nextLink() {
        return footer((reply, slice) -> reply.setIfPresent("next", slice.next() == null ? null : nextPath(slice)));
    }

    /** Adds a {@code page_info} with only the count and the next marker. */
    public Paging forwardPageInfo() {
        return footer((reply, slice) -> reply.set(
                "page_info", Obj.of("current_count", slice.rows().size()).setIfPresent("next_marker", slice.next())));
    }

    /** Adds {@code page_info} and {@code request_id}. */
    public Paging pageInfo() {
        return footer((reply, slice) -> {
            Obj info = Obj.of("current_count", slice.rows().size())
                    .setIfPresent(
                            "previous_marker",
                            slice.rows().isEmpty() ? null : slice.rows().get(0).get(idKey))
                    .setIfPresent("next_marker", slice.next());
            reply.set("page_info", info, "request_id", slice.call().requestId());
        });
    }

    /** Adds any other continuation to the reply. */
    public Paging footer(BiConsumer<Obj, Slice> addition) {
        return with(copy -> copy.footer = footer.andThen(addition));
    }

    public Obj reply(Call call, String key, List<Obj> rows) {
        return reply(call, key, rows, row -> row);
    }

    public Obj reply(Call call, String key, List<Obj> rows, Function<Obj, Obj> view) {
        Paging style = alternative != null && isGiven(call.query(), alternative.startName) ? alternative : this;
        Slice slice = style.slice(call, key, rows);
        Obj reply = Obj.of(key, slice.rows().stream().map(view).toList());
        footer.accept(reply, slice);
        return reply;
    }

    List<String> queryParameters() {
        if (start == Start.NONE || inBody) {
            return List.of();
        }
        if (alternative != null) {
            return List.of(startName, alternative.startName, sizeName);
        }
        return reversible ? List.of(startName, sizeName, "page_reverse") : List.of(startName, sizeName);
    }

    private Slice slice(Call call, String key, List<Obj> rows) {
        int total = rows.size();
        if (start == Start.NONE) {
            return new Slice(call, key, rows, 0, total, total, null);
        }
        Obj given = inBody ? call.body() : call.query();
        int asked = isGiven(given, sizeName) ? given.between(sizeName, 0, maxSize) : 0;
        int size =
                Math.min(asked == 0 ? defaultSize : asked, capped ? call.world().pageSizeCap() : Integer.MAX_VALUE);
        boolean reverse = reversible && given.bool("page_reverse", false);
        long position = reverse ? total : 0;
        if (isGiven(given, startName)) {
            position = switch (start) {
                case MARKER -> indexOf(rows, given.str(startName)) + (reverse ? 0 : 1);
                case PAGE -> Math.max(0L, given.between(startName, 0, Integer.MAX_VALUE) - 1L) * size;
                default -> given.between(startName, 0, Integer.MAX_VALUE);
            };
        }
        int from = (int) Math.min(total, reverse ? Math.max(0, position - size) : position);
        int to = (int) Math.min(total, reverse ? position : position + size);
        String next = to < total && to > from ? String.valueOf(rows.get(to - 1).get(idKey)) : null;
        return new Slice(call, key, rows.subList(from, to), from, size, total, next);
    }

    private static boolean isGiven(Obj given, String name) {
        return given.has(name) && !given.is(name, "");
    }

    private int indexOf(List<Obj> rows, String marker) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).is(idKey, marker)) {
                return i;
            }
        }
        throw ApiError.badRequest("Marker " + marker + " could not be found");
    }

    private String nextPath(Slice slice) {
        Incoming request = slice.call().request();
        Map<String, List<String>> query = new LinkedHashMap<>(request.query());
        query.remove("page_reverse");
        if (alternative != null) {
            query.remove(alternative.startName);
        }
        query.put(
                startName,
                List.of(String.valueOf(
                        start == Start.MARKER
                                ? slice.next()
                                : (Object) (slice.from() + slice.rows().size()))));
        return request.path() + "?"
                + query.entrySet().stream()
                        .flatMap(entry -> entry.getValue().stream()
                                .map(value -> entry.getKey() + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8)))
                        .collect(Collectors.joining("&"));
    }

    private Paging with(Consumer<Paging> change) {
        Paging copy = new Paging(start, startName, defaultSize, maxSize);
        copy.sizeName = sizeName;
        copy.idKey = idKey;
        copy.alternative = alternative;
        copy.inBody = inBody;
        copy.reversible = reversible;
        copy.capped = capped;
        copy.footer = footer;
        change.accept(copy);
        return copy;
    }
}
