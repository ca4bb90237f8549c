package io.hwspring.cloud.emulator.internal.kit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resources of one kind, oldest first. */
public final class Table implements Iterable<Obj> {
    private final Map<String, Obj> rows = new LinkedHashMap<>();
    private final String noun;
    private final String notFoundCode;
    private final String idKey;
    private int missingStatus = 404;

    public Table(String noun, String notFoundCode) {
        this(noun, notFoundCode, "id");
    }

    public Table(String noun, String notFoundCode, String idKey) {
        this.noun = noun;
        this.notFoundCode = notFoundCode;
        this.idKey = idKey;
    }

    /** For a service that does not answer 404 when {@link #get} finds nothing. */
    public Table missingAs(int status) {
        missingStatus = status;
        return this;
    }

    public String idKey() {
        return idKey;
    }

    /** Stores the row, giving it a UUID if it has no id. */
    public Obj add(Obj row) {
        if (!row.has(idKey)) {
            row.set(idKey, Ids.uuid());
        }
        if (rows.putIfAbsent(row.str(idKey), row) != null) {
            throw ApiError.conflict(noun + " " + row.str(idKey) + " already exists");
        }
        return row;
    }

    /** The row, or a 404. */
    public Obj get(String id) {
        return find(id).orElseThrow(() -> missing(missingStatus, id));
    }

    /** The row that a request's body refers to, or a 400. */
    public Obj referenced(String id) {
        return find(id).orElseThrow(() -> missing(400, id));
    }

    public Optional<Obj> find(@Nullable String id) {
        return Optional.ofNullable(rows.get(id));
    }

    public boolean has(@Nullable String id) {
        return rows.containsKey(id);
    }

    /** Does nothing when the row is gone already. */
    public void remove(String id) {
        rows.remove(id);
    }

    public void removeIf(Predicate<Obj> test) {
        rows.values().removeIf(test);
    }

    /** A snapshot, so the table may change while it is walked. */
    public List<Obj> all() {
        return new ArrayList<>(rows.values());
    }

    public List<Obj> where(String key, @Nullable Object value) {
        return where(row -> row.is(key, value));
    }

    public List<Obj> where(Predicate<Obj> test) {
        return rows.values().stream().filter(test).toList();
    }

    public Optional<Obj> first(String key, @Nullable Object value) {
        return rows.values().stream().filter(row -> row.is(key, value)).findFirst();
    }

    public boolean any(String key, @Nullable Object value) {
        return first(key, value).isPresent();
    }

    public Stream<Obj> stream() {
        return all().stream();
    }

    public int size() {
        return rows.size();
    }

    @Override
    public Iterator<Obj> iterator() {
        return all().iterator();
    }

    ApiError missing(int status, String id) {
        return new ApiError(status, notFoundCode, noun + " " + id + " could not be found");
    }
}
