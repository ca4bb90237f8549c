package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.List;

/** The status of a load balancer and of all that is under it. */
final class StatusTree {

    private StatusTree() {}

    static Obj of(ElbState state, Obj balancer) {
        return balancer.pick("id", "name", "provisioning_status", "operating_status")
                .set(
                        "listeners",
                        state.listeners.where("loadbalancer_id", balancer.id()).stream()
                                .map(listener -> listener(state, listener))
                                .toList())
                .set(
                        "pools",
                        state.pools.where("loadbalancer_id", balancer.id()).stream()
                                .map(pool -> pool(state, pool))
                                .toList());
    }

    private static Obj listener(ElbState state, Obj listener) {
        List<Obj> policies = state.policies.where("listener_id", listener.id()).stream()
                .map(policy -> node(policy, "name", "action")
                        .set(
                                "rules",
                                state.rules.where("l7policy_id", policy.id()).stream()
                                        .map(rule -> node(rule, "type"))
                                        .toList()))
                .toList();
        return node(listener, "name")
                .set("operating_status", "ONLINE", "l7policies", policies)
                .set(
                        "pools",
                        state.pools.find(listener.strOrNull("default_pool_id")).stream()
                                .map(pool -> pool(state, pool))
                                .toList());
    }

    private static Obj pool(ElbState state, Obj pool) {
        List<Obj> members = state.members.where("pool_id", pool.id()).stream()
                .map(member -> node(member, "address", "protocol_port").set("operating_status", state.health(member)))
                .toList();
        return node(pool, "name")
                .set("operating_status", "ONLINE", "members", members)
                .setIfPresent(
                        "healthmonitor",
                        state.monitors
                                .first("pool_id", pool.id())
                                .map(monitor -> node(monitor, "name", "type"))
                                .orElse(null));
    }

    private static Obj node(Obj row, String... fields) {
        return row.pick(fields).set("id", row.id(), "provisioning_status", "ACTIVE");
    }
}
