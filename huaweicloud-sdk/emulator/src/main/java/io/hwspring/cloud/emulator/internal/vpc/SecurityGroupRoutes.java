package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.List;
import java.util.function.UnaryOperator;

/** Security groups and their rules in v1, v3 and Neutron. */
final class SecurityGroupRoutes {

    private static final String[] RULE_FIELDS = {
        "id",
        "description",
        "security_group_id",
        "direction",
        "ethertype",
        "protocol",
        "remote_ip_prefix",
        "remote_group_id",
        "remote_address_group_id"
    };

    private SecurityGroupRoutes() {}

    static void register(Routes api) {
        registerV1(api);
        registerNeutron(api);
        registerV3(api);
    }

    private static void registerV1(Routes api) {
        Crud groups = groups(Family.v1(
                        api, "security-groups", "security_group", "security_groups", state -> state.securityGroups))
                .filters("vpc_id", "enterprise_project_id")
                .view((call, group) -> withRules(
                        call,
                        group.pick("id", "name", "description", "vpc_id", "enterprise_project_id"),
                        SecurityGroupRoutes::v1))
                .list()
                .get()
                .delete();
        api.post(
                "/v1/{project_id}/security-groups",
                call -> groups.reply(
                        call, create(call, call.body("security_group").require("name"))));
        Crud rules = rules(
                Family.v1(
                        api,
                        "security-group-rules",
                        "security_group_rule",
                        "security_group_rules",
                        state -> state.securityGroupRules),
                SecurityGroupRoutes::v1);
        api.post("/v1/{project_id}/security-group-rules", call -> rules.reply(call, addRule(call)))
                .status(201);
    }

    private static void registerNeutron(Routes api) {
        Crud groups = groups(Family.neutron(
                        api, "security-groups", "security_group", "security_groups", state -> state.securityGroups))
                .filters("id", "name", "description")
                .view((call, group) ->
                        withRules(call, Family.neutronView(group, "name", "description"), SecurityGroupRoutes::neutron))
                .list()
                .get()
                .update()
                .delete();
        api.post("/v2.0/security-groups", call -> groups.reply(call, create(call, call.body("security_group"))))
                .status(201);
        Crud rules = rules(
                Family.neutron(
                                api,
                                "security-group-rules",
                                "security_group_rule",
                                "security_group_rules",
                                state -> state.securityGroupRules)
                        .filters("port_range_min", "port_range_max"),
                SecurityGroupRoutes::neutron);
        api.post("/v2.0/security-group-rules", call -> rules.reply(call, addRule(call)))
                .status(201);
    }

    private static void registerV3(Routes api) {
        Crud groups = groups(Family.v3(
                        api, "security-groups", "security_group", "security_groups", state -> state.securityGroups))
                .filters("id", "name", "description", "enterprise_project_id")
                .view((call, group) -> withRules(call, v3Group(group), SecurityGroupRoutes::v3))
                .get()
                .update()
                .delete();
        api.list("/v3/{project_id}/vpc/security-groups", "security_groups", call -> VpcState.of(call).securityGroups)
                .filters("id", "name", "description", "enterprise_project_id")
                .paging(Paging.v3())
                .view((call, group) -> v3Group(group));
        api.post(
                        "/v3/{project_id}/vpc/security-groups",
                        call -> groups.reply(
                                call, create(call, call.body("security_group").require("name"))))
                .status(201);
        Crud rules = rules(
                Family.v3(
                                api,
                                "security-group-rules",
                                "security_group_rule",
                                "security_group_rules",
                                state -> state.securityGroupRules)
                        .filters("action", "priority", "enabled"),
                SecurityGroupRoutes::v3);
        api.post("/v3/{project_id}/vpc/security-group-rules", call -> rules.reply(call, addRule(call)))
                .status(201);
        api.post(groups.itemPath() + "/security-group-rules/batch-create", call -> addRules(call, groups.row(call)))
                .status(201)
                .action("batchCreateSecurityGroupRules");
    }

    private static Crud groups(Crud crud) {
        return crud.onUpdate((call, group, changes) ->
                        SecurityGroups.of(call.project()).update(group.id(), call.body("security_group")))
                .onDelete((call, group) -> SecurityGroups.of(call.project()).delete(group.id()));
    }

    private static Crud rules(Crud crud, UnaryOperator<Obj> view) {
        return crud.filters(RULE_FIELDS)
                .view((call, rule) -> view.apply(rule))
                .list()
                .get()
                .delete();
    }

    private static Obj create(Call call, Obj given) {
        Family.refuseDryRun(call);
        Obj fields = given.take("vpc_id", "enterprise_project_id");
        Obj tagged = new Obj();
        Tags.put(tagged, given.objs("tags"));
        Obj group = SecurityGroups.of(call.project()).create(given.str("name", ""), given.str("description", ""));
        Tags.put(group, Tags.list(tagged));
        return Family.changed(call, "security_group", group.merge(fields));
    }

    private static Obj addRule(Call call) {
        Family.refuseDryRun(call);
        return Family.changed(
                call,
                "security_group_rule",
                SecurityGroups.of(call.project()).addRule(call.body("security_group_rule")));
    }

    private static Obj addRules(Call call, Obj group) {
        Family.refuseDryRun(call);
        List<Obj> given = call.body().require("security_group_rules").objs("security_group_rules");
        given.forEach(rule -> rule.set("security_group_id", group.id()));
        List<Obj> rules =
                SecurityGroups.of(call.project()).addRules(given, call.body().bool("ignore_duplicate", false));
        return Obj.of(
                "security_group_rules",
                rules.stream().map(SecurityGroupRoutes::v3).toList(),
                "request_id",
                call.requestId());
    }

    private static Obj withRules(Call call, Obj group, UnaryOperator<Obj> view) {
        return group.set(
                "security_group_rules",
                SecurityGroups.of(call.project()).rules(group.id()).stream()
                        .map(view)
                        .toList());
    }

    private static Obj v3Group(Obj group) {
        return Family.v3View(group, "name", "description", "project_id", "enterprise_project_id")
                .set("tags", Tags.list(group));
    }

    private static Obj v1(Obj rule) {
        return rule.pick(RULE_FIELDS).merge(rule.pick("port_range_min", "port_range_max", "tenant_id"));
    }

    private static Obj neutron(Obj rule) {
        return Family.neutronView(rule, RULE_FIELDS).merge(rule.pick("port_range_min", "port_range_max"));
    }

    private static Obj v3(Obj rule) {
        return Family.v3View(rule, RULE_FIELDS)
                .merge(rule.pick("multiport", "action", "priority", "enabled", "project_id"));
    }
}
