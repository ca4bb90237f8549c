package io.hwspring.cloud.emulator.internal.kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a collection, then registers its plain operations: {@link #all()}, or some of {@link #create()},
 * {@link #list()}, {@link #get()}, {@link #update()} and {@link #delete()}. Fields are in the notation of
 * {@link Obj#take}; a request's other fields are ignored.
 */
public final class Crud {
    /** Sees an update before it is applied, and may refuse it or edit the changes. */
    @FunctionalInterface
    public interface UpdateHook {
        void accept(Call call, Obj row, Obj changes);
    }

    private final List<String> required = new ArrayList<>();
    private final List<String> accepted = new ArrayList<>();
    private final List<String> updatable = new ArrayList<>();
    private final List<UpdateHook> onUpdate = new ArrayList<>();
    private final Map<String, Function<Call, Table>> references = new LinkedHashMap<>();
    private final Obj defaults = new Obj();
    private final Routes routes;
    private final String path;
    private final String singular;
    private final String plural;
    private final Function<Call, Table> table;
    private String idName;
    private String updateMethod = "PUT";
    private int createStatus = 200;
    private int deleteStatus = 204;
    private boolean withRequestId;
    private BiPredicate<Call, Obj> scope = (call, row) -> true;
    private BiFunction<Call, Obj, Obj> view = (call, row) -> row;
    private BiConsumer<Call, Obj> stamp = (call, row) -> {};
    private BiConsumer<Call, Obj> onCreate = (call, row) -> {};
    private BiConsumer<Call, Obj> afterCreate = (call, row) -> {};
    private BiConsumer<Call, Obj> afterUpdate = (call, row) -> {};
    private BiConsumer<Call, Obj> guards = (call, row) -> {};
    private BiConsumer<Call, Obj> onDelete = (call, row) -> {};
    private Consumer<Call> parentCheck = call -> {};
    private Consumer<Listing> listing = list -> {};

    Crud(Routes routes, String path, String singular, String plural, Function<Call, Table> table) {
        this.routes = routes;
        this.path = path;
        this.singular = singular;
        this.plural = plural;
        this.table = table;
        this.idName = singular.isEmpty() ? "id" : singular + "_id";
    }

    /** The name of the item path's placeholder, if not {@code <singular>_id}. */
    public Crud idName(String name) {
        idName = name;
        return this;
    }

    public Crud required(String... fields) {
        Stream.of(fields).forEach(field -> required.add(Field.parse(field).name()));
        return accepts(fields);
    }

    /** Optional fields of a create. */
    public Crud accepts(String... fields) {
        accepted.addAll(List.of(fields));
        return this;
    }

    public Crud updatable(String... fields) {
        updatable.addAll(List.of(fields));
        return this;
    }

    /** Fields that are optional on create and also updatable. */
    public Crud editable(String... fields) {
        return accepts(fields).updatable(fields);
    }

    /** What a new row starts with, as keys and values in turn. */
    public Crud defaults(@Nullable Object... keysAndValues) {
        defaults.set(keysAndValues);
        return this;
    }

    /** Fields that hold the project's id. */
    public Crud owner(String... fields) {
        stamp = stamp.andThen((call, row) -> Stream.of(fields).forEach(field -> row.set(field, call.projectId())));
        return this;
    }

    public Crud timestamps(Times format, String created, String updated) {
        stamp = stamp.andThen((call, row) -> row.set(created, call.now(format), updated, call.now(format)));
        return afterUpdate((call, row) -> row.set(updated, call.now(format)));
    }

    /** A field that, when given and not empty, must be an id in the other table. */
    public Crud reference(String field, Function<Call, Table> other) {
        references.put(field, other);
        return this;
    }

    /** For a nested collection: the parent in the path must exist, and rows hold its id in the field. */
    public Crud parent(String placeholder, String field, Function<Call, Table> parents) {
        stamp = stamp.andThen((call, row) -> row.set(field, call.path(placeholder)));
        parentCheck = call -> parents.apply(call).get(call.path(placeholder));
        return scope((call, row) -> row.is(field, call.path(placeholder)));
    }

    /** Hides the table's other rows from these routes. */
    public Crud scope(BiPredicate<Call, Obj> visible) {
        scope = scope.and(visible);
        return this;
    }

    /** Sees the complete row before it is stored, and may refuse or add to it. */
    public Crud onCreate(BiConsumer<Call, Obj> hook) {
        onCreate = onCreate.andThen(hook);
        return this;
    }

    public Crud afterCreate(BiConsumer<Call, Obj> hook) {
        afterCreate = afterCreate.andThen(hook);
        return this;
    }

    public Crud onUpdate(UpdateHook hook) {
        onUpdate.add(hook);
        return this;
    }

    public Crud afterUpdate(BiConsumer<Call, Obj> hook) {
        afterUpdate = afterUpdate.andThen(hook);
        return this;
    }

    /** Refuses a delete with a 409 while the test holds. */
    public Crud guard(BiPredicate<Call, Obj> inUse, String code, String message) {
        guards = guards.andThen((call, row) -> {
            if (inUse.test(call, row)) {
                throw ApiError.conflict(code, message);
            }
        });
        return this;
    }

    /** Runs after the guards and before the row is removed. */
    public Crud onDelete(BiConsumer<Call, Obj> hook) {
        onDelete = onDelete.andThen(hook);
        return this;
    }

    /** How a stored row is shown. It must not change the row. */
    public Crud view(BiFunction<Call, Obj, Obj> shown) {
        view = shown;
        return this;
    }

    public Crud filters(String... specifications) {
        return listing(list -> list.filters(specifications));
    }

    public Crud filter(String name, BiPredicate<Obj, String> test) {
        return listing(list -> list.filter(name, test));
    }

    public Crud paging(Paging style) {
        return listing(list -> list.paging(style));
    }

    /** Any other option of the list route. */
    public Crud listing(Consumer<Listing> options) {
        listing = listing.andThen(options);
        return this;
    }

    /** The statuses of a create and a delete; 200 and 204 unless set. */
    public Crud statuses(int created, int deleted) {
        createStatus = created;
        deleteStatus = deleted;
        return this;
    }

    public Crud updateWith(String method) {
        updateMethod = method;
        return this;
    }

    /** Puts {@code request_id} beside each single resource. */
    public Crud withRequestId() {
        withRequestId = true;
        return this;
    }

    public Crud all() {
        return create().list().get().update().delete();
    }

    public Crud create() {
        routes.post(path, call -> Reply.of(createStatus, reply(call, insert(call, input(call)))));
        return this;
    }

    public Crud list() {
        return list(path);
    }

    /** Lists at another path, such as {@code …/detail}. */
    public Crud list(String listPath) {
        listing.accept(routes.list(listPath, plural, call -> {
                    parentCheck.accept(call);
                    return table.apply(call).where(row -> scope.test(call, row));
                })
                .view((call, row) -> view.apply(call, row)));
        return this;
    }

    public Crud get() {
        routes.get(itemPath(), call -> reply(call, row(call)));
        return this;
    }

    public Crud update() {
        routes.route(updateMethod, itemPath(), call -> {
            Obj row = row(call);
            Obj changes = input(call).take(updatable.toArray(String[]::new));
            checkReferences(call, changes);
            onUpdate.forEach(hook -> hook.accept(call, row, changes));
            afterUpdate.accept(call, row.merge(changes));
            note(call, row);
            return reply(call, row);
        });
        return this;
    }

    public Crud delete() {
        routes.delete(itemPath(), call -> {
            Obj row = row(call);
            guards.andThen(onDelete).accept(call, row);
            table.apply(call).remove(call.path(idName));
            note(call, row);
            return Reply.empty(deleteStatus);
        });
        return this;
    }

    /** Checks and stores a new row, for a create route of one's own (a batch, or a reply that is just the id). */
    public Obj insert(Call call, Obj input) {
        parentCheck.accept(call);
        Table rows = table.apply(call);
        Obj given = input.require(required.toArray(String[]::new)).take(accepted.toArray(String[]::new));
        checkReferences(call, given);
        Obj row = Obj.of(rows.idKey(), Ids.uuid()).merge(defaults).merge(given);
        stamp.andThen(onCreate).accept(call, row);
        afterCreate.accept(call, rows.add(row));
        note(call, row);
        return row;
    }

    /** The row that the path names, or a 404. */
    public Obj row(Call call) {
        parentCheck.accept(call);
        Table rows = table.apply(call);
        Obj row = rows.get(call.path(idName));
        if (!scope.test(call, row)) {
            throw rows.missing(404, call.path(idName));
        }
        return row;
    }

    /** The row's view in its envelope. */
    public Obj reply(Call call, Obj row) {
        Obj shown = view.apply(call, row);
        Obj reply = singular.isEmpty() ? shown.copy() : shown.in(singular);
        return withRequestId ? reply.set("request_id", call.requestId()) : reply;
    }

    public String itemPath() {
        return path + "/{" + idName + "}";
    }

    private Obj input(Call call) {
        return singular.isEmpty() ? call.body() : call.body(singular);
    }

    private void checkReferences(Call call, Obj given) {
        references.forEach((field, other) -> {
            if (!given.str(field, "").isEmpty()) {
                other.apply(call).referenced(given.str(field));
            }
        });
    }

    private void note(Call call, Obj row) {
        String type = singular.isEmpty() ? plural.replaceFirst("s$", "") : singular;
        call.changed(type, row.str(table.apply(call).idKey()), row.get("name") instanceof String name ? name : "");
    }
}
