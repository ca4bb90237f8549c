package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Route;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Databases, accounts and their rights, in the shapes of MySQL. Passwords are checked and not kept. */
final class DatabaseRoutes {
    private static final String DATABASES = "databases";
    private static final String USERS = "users";
    private static final Paging PAGING = Paging.pages("page", "limit", 10, 100).total("total_count");

    private DatabaseRoutes() {}

    static void register(Routes api) {
        list(api, "/database/detail", DATABASES);
        list(api, "/db_user/detail", USERS);
        change(api, "POST", "/database", (c, contents) -> {
                    Obj database = c.body()
                            .require("character_set")
                            .take("character_set", "comment")
                            .set("name", name(c.body(), 64));
                    add(contents, DATABASES, database, "DBS.200826");
                })
                .action("createDatabase");
        change(api, "DELETE", "/database/{db_name}", (c, contents) -> {
                    String name = database(contents, c.path("db_name")).str("name");
                    drop(contents, DATABASES, name);
                    contents.objs(USERS).forEach(user -> drop(user, DATABASES, name));
                })
                .action("deleteDatabase");
        change(api, "POST", "/db_user", (c, contents) -> {
                    Provisioning.checkPassword(c.body().str("password"));
                    Obj user = Obj.of("name", name(c.body(), 32), "hosts", List.of("%"), DATABASES, List.of())
                            .merge(c.body().take("hosts:strings", "comment"));
                    c.body()
                            .objs(DATABASES)
                            .forEach(right -> grant(user, database(contents, right.str("name")), right));
                    add(contents, USERS, user, "DBS.200827");
                })
                .action("createDbUser");
        change(
                        api,
                        "DELETE",
                        "/db_user/{user_name}",
                        (c, contents) -> drop(
                                contents,
                                USERS,
                                user(contents, c.path("user_name")).str("name")))
                .action("deleteDbUser");
        change(api, "POST", "/db_privilege", (c, contents) -> {
                    Obj database = database(contents, c.body().str("db_name"));
                    c.body()
                            .require(USERS)
                            .objs(USERS)
                            .forEach(right -> grant(user(contents, right.str("name")), database, right));
                })
                .action("grantPrivilege");
        change(api, "DELETE", "/db_privilege", (c, contents) -> {
                    Obj database = database(contents, c.body().str("db_name"));
                    c.body()
                            .require(USERS)
                            .objs(USERS)
                            .forEach(given -> drop(user(contents, given.str("name")), DATABASES, database.str("name")));
                })
                .action("revokePrivilege");
    }

    private static void list(Routes api, String path, String key) {
        api.list(RdsApi.INSTANCE + path, key, c -> {
                    c.query().require("page", "limit");
                    return Contents.of(RdsState.instanceInPath(c)).current().objs(key);
                })
                .paging(PAGING);
    }

    /** The edit works on a copy, so one that is refused half way changes nothing. */
    private static Route change(Routes api, String method, String path, BiConsumer<Call, Obj> edit) {
        return api.route(method, RdsApi.INSTANCE + path, c -> {
                    Obj instance = RdsState.instanceInPath(c);
                    RdsState.refuseDuringFirstBackup(c, instance, 400, "DBS.201015");
                    RdsState.writable(c, instance);
                    Obj contents = Contents.of(instance).current();
                    edit.accept(c, contents);
                    Contents.of(instance).set(c.now(), contents);
                    c.changed("instance", instance.id(), instance.str("name"));
                    return Obj.of("resp", "successful");
                })
                .status(202);
    }

    private static String name(Obj in, int longest) {
        if (!in.str("name").matches("[\\w$-]{1," + longest + "}")) {
            throw ApiError.badRequest(
                    "'name' needs 1 to " + longest + " letters, digits, hyphens, underscores or dollar signs");
        }
        return in.str("name");
    }

    private static void grant(Obj user, Obj database, Obj right) {
        drop(user, DATABASES, database.str("name"));
        user.add(DATABASES, database.pick("name").set("readonly", right.bool("readonly", false)));
    }

    private static void add(Obj owner, String key, Obj row, String takenCode) {
        if (find(owner, key, row.str("name")).isPresent()) {
            throw ApiError.conflict(takenCode, row.str("name") + " already exists");
        }
        owner.add(key, row);
    }

    private static void drop(Obj owner, String key, String name) {
        owner.set(
                key,
                owner.objs(key).stream().filter(row -> !row.is("name", name)).toList());
    }

    // The cloud answers 400, not 404, for these two.
    private static Obj database(Obj contents, String name) {
        return find(contents, DATABASES, name)
                .orElseThrow(() -> ApiError.badRequest("DBS.200823", "Database " + name + " could not be found"));
    }

    private static Obj user(Obj contents, String name) {
        return find(contents, USERS, name)
                .orElseThrow(() -> ApiError.badRequest("DBS.200824", "Account " + name + " could not be found"));
    }

    private static Optional<Obj> find(Obj owner, String key, String name) {
        return owner.objs(key).stream().filter(row -> row.is("name", name)).findFirst();
    }
}
