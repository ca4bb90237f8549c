package io.hwspring.cloud.emulator.internal.kit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list route: filter the stored rows, take a page, show each row. */
public final class Listing {
    private final Map<String, BiPredicate<Obj, String>> filters = new LinkedHashMap<>();
    private final Route route;
    private Paging paging = Paging.none();
    private BiFunction<Call, Obj, Obj> view = (call, row) -> row;
    private BiConsumer<Call, Obj> finish = (call, reply) -> {};

    Listing(Routes routes, String path, String key, Function<Call, ? extends Iterable<Obj>> source) {
        route = routes.get(path, call -> {
            List<Obj> rows = new ArrayList<>();
            source.apply(call).forEach(rows::add);
            filters.forEach((name, test) -> {
                List<String> values = call.queryValues(name);
                if (!values.isEmpty()) {
                    rows.removeIf(row -> values.stream().noneMatch(value -> test.test(row, value)));
                }
            });
            Obj reply = paging.reply(call, key, rows, row -> view.apply(call, row));
            finish.accept(call, reply);
            return reply;
        });
    }

    /**
     * Equality filters on stored rows: {@code name}, or {@code parameter=field.path} where the two differ. A repeated
     * parameter matches any of its values, and an array field matches by any element.
     */
    public Listing filters(String... specifications) {
        for (String specification : specifications) {
            String[] parts = specification.split("=", 2);
            String field = parts[parts.length - 1];
            filter(
                    parts[0],
                    field.equals("enterprise_project_id")
                            ? Listing::isInEnterpriseProject
                            : (row, value) -> matches(row.at(field), value));
        }
        return this;
    }

    /** A row that names no enterprise project is in the default one. */
    public static boolean isInEnterpriseProject(Obj row, String asked) {
        return asked.equals("all_granted_eps")
                || row.str("enterprise_project_id", "0").equals(asked);
    }

    /** Filters that match a part of the field, in the notation of {@link #filters}. */
    public Listing contains(String... specifications) {
        for (String specification : specifications) {
            String[] parts = specification.split("=", 2);
            filter(
                    parts[0],
                    (row, value) -> row.at(parts[parts.length - 1]) instanceof String text && text.contains(value));
        }
        return this;
    }

    public Listing filter(String name, BiPredicate<Obj, String> test) {
        filters.put(name, test);
        return query(name);
    }

    /** Parameters that the source of the rows, or the view, honours itself. */
    public Listing query(String... names) {
        route.query(names);
        return this;
    }

    public Listing paging(Paging style) {
        paging = style;
        route.paged(style);
        return this;
    }

    public Listing view(BiFunction<Call, Obj, Obj> shown) {
        view = shown;
        return this;
    }

    /** Adds to the reply, beside the rows. */
    public Listing finish(BiConsumer<Call, Obj> addition) {
        finish = addition;
        return this;
    }

    public Route route() {
        return route;
    }

    private static boolean matches(@Nullable Object field, String value) {
        if (field instanceof Collection<?> elements) {
            return elements.stream().anyMatch(element -> matches(element, value));
        }
        return field instanceof Boolean
                ? value.equalsIgnoreCase(field.toString())
                : field != null && value.equals(field.toString());
    }
}
