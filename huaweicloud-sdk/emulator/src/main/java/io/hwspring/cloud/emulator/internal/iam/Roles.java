package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Handler;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;

/** System roles and custom policies. A custom policy is a role that has an account. */
final class Roles {
    private static final String CUSTOM = "/v3.0/OS-ROLE/roles";
    private static final String[] FIELDS = {"display_name", "type=AX|XA", "description", "description_cn", "policy:obj"
    };

    private Roles() {}

    static void register(Routes api) {
        Keystone.list(
                        api,
                        "/v3/roles",
                        "roles",
                        call -> IamState.of(call)
                                .roles
                                .where(role ->
                                        role.has("domain_id") == call.query().has("domain_id")))
                .filters("name", "domain_id", "catalog")
                .contains("display_name")
                .filter(
                        "permission_type",
                        (role, kind) -> role.obj("policy").is("Version", kind.equals("role") ? "1.0" : "1.1"))
                .filter(
                        "type",
                        (role, level) -> level.equals("all")
                                || role.is("type", "AA")
                                || role.is("type", level.equals("domain") ? "AX" : "XA"))
                .paging(Keystone.pages(300).total("total_number"));
        api.get("/v3/roles/{role_id}", call -> reply(call, role(call)));

        Crud custom = api.crud(CUSTOM, "role", "roles", call -> IamState.of(call).roles)
                .scope((call, role) -> role.has("domain_id"))
                .guard(
                        (call, role) -> references(call, role) > 0,
                        IamState.DUPLICATE,
                        "The policy is granted to a group or an agency")
                .view((call, role) -> Keystone.linked(call, "roles", role))
                .listing(list ->
                        list.paging(Keystone.pages(300).total("total_number")).finish(Keystone::addLinks))
                .statuses(201, 200)
                .list()
                .delete();
        api.get(
                custom.itemPath(),
                call -> reply(call, custom.row(call).copy().set("references", references(call, role(call)))));
        Handler update = call -> reply(call, write(call, custom.row(call)));
        api.post(CUSTOM, Roles::create).status(201);
        api.post(CUSTOM, Roles::create)
                .status(201)
                .when("Resource.uri", Roles::isForAgencies)
                .action("createRole");
        api.patch(custom.itemPath(), update);
        api.patch(custom.itemPath(), update)
                .when("Resource.uri", Roles::isForAgencies)
                .action("updateRole");
    }

    static Obj role(Call call) {
        return IamState.of(call).roles.get(call.path("role_id"));
    }

    private static boolean isForAgencies(Obj body) {
        return body.at("role.policy.Statement.0.Resource.uri") != null;
    }

    private static Obj create(Call call) {
        IamState iam = IamState.of(call);
        Obj role = write(
                call,
                Obj.of(
                        "id",
                        Ids.hex(),
                        "catalog",
                        "CUSTOMED",
                        "domain_id",
                        call.account().id()));
        return reply(
                call, iam.roles.add(role.set("name", iam.nextPolicyName(), "created_time", role.get("updated_time"))));
    }

    private static Obj write(Call call, Obj role) {
        Obj given = call.body("role")
                .require("display_name", "type", "description", "policy")
                .take(FIELDS);
        Obj policy = given.obj("policy");
        policy.oneOf("Version", "1.1");
        for (Obj statement : policy.require("Statement").objs("Statement")) {
            statement.require("Action").strings("Action");
            statement.oneOf("Effect", "Allow", "Deny");
        }
        call.changed("role", role.id(), given.str("display_name"));
        return role.merge(given).set("updated_time", String.valueOf(call.now().toEpochMilli()));
    }

    private static long references(Call call, Obj role) {
        return IamState.of(call).grants.stream()
                .filter(grant -> grant.roleId().equals(role.id()))
                .count();
    }

    private static Obj reply(Call call, Obj role) {
        return Keystone.linked(call, "roles", role).in("role");
    }
}
