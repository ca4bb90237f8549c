package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.stream.Stream;

/** Layer 7 forwarding policies and their rules. */
final class PolicyRoutes {

    private static final String ONE = "l7policy";
    private static final String[] RULE_FIELDS = {
        "compare_type=EQUAL_TO|STARTS_WITH|REGEX",
        "value",
        "key",
        "invert:bool",
        "admin_state_up:bool",
        "conditions:objs"
    };
    private static final String[] RULE_FILTERS = {
        "type",
        "compare_type",
        "invert",
        "key",
        "value",
        "admin_state_up",
        "provisioning_status",
        "enterprise_project_id"
    };

    private PolicyRoutes() {}

    static void register(Routes api, Family family) {
        family.crud(api, "l7policies", ONE, "l7policies", state -> state.policies)
                .required(
                        "listener_id",
                        "action=REDIRECT_TO_POOL|REDIRECT_TO_LISTENER"
                                + (family.isV3() ? "|REDIRECT_TO_URL|FIXED_RESPONSE" : ""))
                .accepts("position:int")
                .editable("name", "description", "admin_state_up:bool", "redirect_pool_id", "redirect_listener_id")
                .editable(family.v3Only(
                        "priority:int",
                        "redirect_url_config:obj",
                        "fixed_response_config:obj",
                        "redirect_pools_extend_config:obj"))
                .defaults("name", "", "description", "", "position", 100, "provisioning_status", "ACTIVE")
                .defaults("redirect_pool_id", null, "redirect_listener_id", null, "redirect_url", null)
                .onCreate((call, policy) -> {
                    Obj listener = family.referenced(ElbState.of(call).listeners, policy.str("listener_id"));
                    apply(call, family, policy.merge(listener.pick("guaranteed", "enterprise_project_id")));
                })
                .onUpdate((call, policy, changes) ->
                        apply(call, family, policy.copy().merge(changes)))
                .onDelete(
                        (call, policy) -> ElbState.of(call).rules.removeIf(rule -> rule.is("l7policy_id", policy.id())))
                .filters(
                        "name",
                        "description",
                        "admin_state_up",
                        "listener_id",
                        "action",
                        "position",
                        "redirect_pool_id",
                        "redirect_listener_id",
                        "provisioning_status",
                        "enterprise_project_id")
                .filters(family.v3Only("priority"))
                .view((call, policy) -> family.show(
                        policy.copy()
                                .set("rules", Family.ids(ElbState.of(call).rules.where("l7policy_id", policy.id()))),
                        "project_id name description rules action provisioning_status admin_state_up listener_id"
                                + " redirect_pool_id redirect_listener_id redirect_url position",
                        "guaranteed"))
                .all();

        family.crud(api, "l7policies/{l7policy_id}/rules", "rule", "rules", state -> state.rules)
                .idName("l7rule_id")
                .parent("l7policy_id", "l7policy_id", call -> ElbState.of(call).policies)
                .updatable(RULE_FIELDS)
                .onCreate((call, rule) -> {
                    ElbState state = ElbState.of(call);
                    Obj policy = family.referenced(state.policies, rule.str("l7policy_id"));
                    rule.merge(newRule(state, family, policy, call.body("rule")));
                    checkDistinct(Stream.concat(state.rules.where("l7policy_id", policy.id()).stream(), Stream.of(rule))
                            .toList());
                })
                .filters(RULE_FILTERS)
                .view((call, rule) -> ruleView(family, rule))
                .all();
        if (family.isV3()) {
            api.list(family.path("l7policies/rules"), "rules", call -> ElbState.of(call).rules)
                    .filters(RULE_FILTERS)
                    .filters("id", "l7policy_id")
                    .paging(family.paging())
                    .view((call, rule) -> ruleView(family, rule));
        }
    }

    /** Checks the policy's target, and replaces its rules if the request gives any. */
    private static void apply(Call call, Family family, Obj policy) {
        ElbState state = ElbState.of(call);
        Obj given = call.body(ONE);
        Family.unimplemented(given, "redirect_pools_config", "redirect_pools_sticky_session_config");
        checkTarget(state, policy);
        if (given.has("rules")) {
            List<Obj> rules = given.objs("rules").stream()
                    .map(rule -> newRule(state, family, policy, rule))
                    .toList();
            checkDistinct(rules);
            state.rules.removeIf(rule -> rule.is("l7policy_id", policy.id()));
            rules.forEach(state.rules::add);
        }
    }

    private static void checkTarget(ElbState state, Obj policy) {
        Obj listener = state.listeners.get(policy.str("listener_id"));
        if (!listener.str("protocol").contains("HTTP") && !listener.is("protocol", "QUIC")) {
            throw ApiError.badRequest("A " + listener.str("protocol") + " listener cannot have policies");
        }
        switch (policy.str("action")) {
            case "REDIRECT_TO_POOL" ->
                ListenerRoutes.checkPool(listener, state.pools.referenced(policy.str("redirect_pool_id")));
            case "REDIRECT_TO_LISTENER" -> {
                Obj target = state.listeners.referenced(policy.str("redirect_listener_id"));
                if (!listener.is("protocol", "HTTP")
                        || !target.str("protocol").endsWith("HTTPS")
                        || !target.is("loadbalancer_id", listener.str("loadbalancer_id"))) {
                    throw ApiError.badRequest(
                            "A redirect goes from an HTTP listener to an HTTPS one of the same load balancer");
                }
            }
            case "REDIRECT_TO_URL" -> policy.obj("redirect_url_config").require("status_code");
            default -> policy.obj("fixed_response_config").require("status_code");
        }
    }

    private static Obj newRule(ElbState state, Family family, Obj policy, Obj given) {
        return state.childOf(policy)
                .set(
                        "l7policy_id",
                        policy.id(),
                        "provisioning_status",
                        "ACTIVE",
                        "invert",
                        false,
                        "key",
                        null,
                        "conditions",
                        List.of())
                .merge(given.require("type", "compare_type", "value").take(RULE_FIELDS))
                .merge(given.take(
                        "type=HOST_NAME|PATH" + (family.isV3() ? "|METHOD|HEADER|QUERY_STRING|SOURCE_IP|COOKIE" : "")));
    }

    private static void checkDistinct(List<Obj> rules) {
        for (String type : List.of("HOST_NAME", "PATH", "METHOD", "SOURCE_IP")) {
            if (rules.stream().filter(rule -> rule.is("type", type)).count() > 1) {
                throw ApiError.conflict(ElbState.IN_USE, "A policy has at most one rule of type " + type);
            }
        }
    }

    private static Obj ruleView(Family family, Obj rule) {
        return family.show(
                rule,
                "project_id provisioning_status admin_state_up type compare_type invert key value",
                "l7policy_id",
                "guaranteed",
                "enterprise_project_id");
    }
}
