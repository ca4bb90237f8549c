package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.function.Function;

/** Users, through Keystone's paths and Huawei's own, and the rule for their passwords. */
final class Users {
    private static final String KEYSTONE = "/v3/users/{user_id}";
    private static final String EXTENDED = "/v3.0/OS-USER/users/{user_id}";
    private static final String[] FIELDS = {
        "name",
        "password",
        "description",
        "enabled:bool",
        "pwd_status:bool",
        "email",
        "areacode",
        "phone",
        "xuser_id",
        "xuser_type",
        "access_mode=default|programmatic|console"
    };
    private static final String PASSWORD_RULE = "^(?![A-Z]*$)(?![a-z]*$)(?![0-9]*$)(?![^A-Za-z0-9]*$).{6,32}$";
    private static final String PASSWORD_RULE_TEXT =
            "A password has 6 to 32 characters, of at least two kinds: capitals, small letters, digits, others";

    private Users() {}

    static void register(Routes api) {
        list(api, "/v3/users", call -> Directory.of(call).users).filters("domain_id", "enabled", "name");
        api.post("/v3/users", call -> keystone(call, create(call)).in("user")).status(201);
        api.get(KEYSTONE, call -> keystone(call, user(call)).in("user"));
        api.patch(
                KEYSTONE,
                call -> keystone(call, update(call, call.body("user"))).in("user"));
        api.command("DELETE", KEYSTONE, 204, Users::delete);
        api.command("POST", KEYSTONE + "/password", 204, Users::changePassword).action("updateUserPwd");
        api.post("/v3.0/OS-USER/users", call -> {
                    call.body("user").require("domain_id");
                    return extended(call, create(call)).in("user");
                })
                .status(201);
        api.get(
                EXTENDED,
                call -> Keystone.linked(call, "users", extended(call, user(call)))
                        .in("user"));
        api.put(
                EXTENDED,
                call -> Keystone.linked(call, "users", extended(call, update(call, call.body("user"))))
                        .in("user"));
        api.command("PUT", EXTENDED + "/info", 204, call -> update(call, contact(call.body("user"))));

        String compliance = "/v3/domains/{domain_id}/config/security_compliance";
        api.get(compliance, call -> passwordPolicy().in("security_compliance").in("config"));
        api.get(compliance + "/{option}", call -> {
            if (!passwordPolicy().has(call.path("option"))) {
                throw ApiError.notFound(IamState.NOT_FOUND, "Option " + call.path("option") + " could not be found");
            }
            return passwordPolicy().pick(call.path("option")).in("config");
        });
    }

    static Listing list(Routes api, String path, Function<Call, ? extends Iterable<Obj>> rows) {
        return Keystone.list(api, path, "users", rows).view(Users::keystone);
    }

    static Obj user(Call call) {
        return Directory.of(call).users.get(call.path("user_id"));
    }

    private static Obj create(Call call) {
        Obj changes = checked(call, call.body("user").require("name"), "");
        return apply(call, Directory.of(call).addUser(Ids.hex(), changes.str("name")), changes);
    }

    private static Obj update(Call call, Obj given) {
        Obj user = user(call);
        Obj changes = checked(call, given, user.id());
        if (!changes.bool("enabled", true)) {
            requireNotOwner(call, user, "disabled");
        }
        return apply(call, user, changes);
    }

    private static Obj checked(Call call, Obj given, String userId) {
        IamState.requireOwnAccount(call, given);
        Obj changes = given.take(FIELDS);
        if (changes.has("name")) {
            IamState.requireUnusedName(Directory.of(call).users, changes.str("name"), userId);
        }
        if (changes.has("password") && !changes.str("password").matches(PASSWORD_RULE)) {
            throw ApiError.badRequest(PASSWORD_RULE_TEXT);
        }
        return changes;
    }

    private static Obj apply(Call call, Obj user, Obj changes) {
        if (changes.has("password")) {
            Directory.setSecret(user, changes.str("password"));
        }
        if (changes.has("password") || !changes.bool("enabled", true)) {
            Directory.revokeSessions(user);
        }
        user.merge(changes.without("password"));
        call.changed("user", user.id(), user.str("name"));
        return user;
    }

    private static void changePassword(Call call) {
        Obj given = call.body("user").require("password", "original_password");
        if (!given.is("original_password", Directory.secret(user(call)))) {
            throw new ApiError(401, "IAM.0062", "The original password is wrong");
        }
        update(call, given.pick("password"));
    }

    /** A mobile number comes as {@code <area code>-<number>}. */
    private static Obj contact(Obj given) {
        Obj changes = given.pick("email");
        if (given.has("mobile")) {
            String[] parts = given.str("mobile").split("-", 2);
            changes.set("phone", parts[parts.length - 1]).setIfPresent("areacode", parts.length == 2 ? parts[0] : null);
        }
        return changes;
    }

    private static void delete(Call call) {
        Obj user = user(call);
        requireNotOwner(call, user, "deleted");
        Directory.of(call).users.remove(user.id());
        Directory.of(call).keys.removeIf(key -> key.is("user_id", user.id()));
        IamState.of(call).memberships.removeIf(membership -> membership.userId().equals(user.id()));
        call.changed("user", user.id(), user.str("name"));
    }

    private static void requireNotOwner(Call call, Obj user, String what) {
        if (user.id().equals(Directory.of(call).ownerId())) {
            throw ApiError.badRequest("The account's owner cannot be " + what);
        }
    }

    private static Obj keystone(Call call, Obj user) {
        return Keystone.linked(
                        call, "users", user.pick("id", "name", "domain_id", "enabled", "description", "pwd_status"))
                .set("password_expires_at", null);
    }

    private static Obj extended(Call call, Obj user) {
        return Obj.of(
                        "email",
                        "",
                        "areacode",
                        "",
                        "phone",
                        "",
                        "xuser_id",
                        "",
                        "xuser_type",
                        "",
                        "access_mode",
                        "default")
                .merge(user)
                .set("is_domain_owner", user.id().equals(Directory.of(call).ownerId()));
    }

    private static Obj passwordPolicy() {
        return Obj.of("password_regex", PASSWORD_RULE, "password_regex_description", PASSWORD_RULE_TEXT);
    }
}
