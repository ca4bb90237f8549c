package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.vpc.Cidr;
import java.util.List;

/** Pools, with their members and health monitors. */
final class PoolRoutes {

    private PoolRoutes() {}

    static void register(Routes api, Family family) {
        registerPools(api, family);
        registerMembers(api, family);
        registerMonitors(api, family);
    }

    private static void registerPools(Routes api, Family family) {
        String algorithm = "lb_algorithm=ROUND_ROBIN|LEAST_CONNECTIONS|SOURCE_IP" + (family.isV3() ? "|QUIC_CID" : "");
        family.crud(api, "pools", "pool", "pools", state -> state.pools)
                .required(algorithm, "protocol=TCP|UDP|HTTP" + (family.isV3() ? "|HTTPS|TLS|QUIC|GRPC" : ""))
                .updatable(algorithm)
                .editable("name", "description", "admin_state_up:bool", "session_persistence:obj")
                .editable(Family.PROTECTION)
                .editable(family.v3Only(
                        "slow_start:obj",
                        "member_deletion_protection_enable:bool",
                        "any_port_enable:bool",
                        "connection_drain:obj",
                        "pool_health:obj",
                        "quic_cid_hash_strategy:obj",
                        "az_affinity:obj"))
                .accepts(family.v3Only("vpc_id", "type", "enterprise_project_id"))
                .defaults(
                        "name",
                        "",
                        "description",
                        "",
                        "session_persistence",
                        null,
                        "healthmonitor_id",
                        null,
                        "guaranteed",
                        true)
                .defaults("ip_version", "v4", "vpc_id", "", "type", "", "member_deletion_protection_enable", false)
                .defaults("protection_status", "nonProtection")
                .reference("vpc_id", call -> ElbState.of(call).network.vpcs)
                .onCreate((call, pool) -> place(call, family, pool))
                .onUpdate(Family.clears("pool", "session_persistence"))
                .onUpdate((call, pool, changes) -> checkPersistence(changes))
                .guard(
                        PoolRoutes::inUse,
                        ElbState.IN_USE,
                        "The pool still has members or a health monitor, or a policy forwards to it")
                .onDelete((call, pool) -> ElbState.of(call)
                        .listeners
                        .where("default_pool_id", pool.id())
                        .forEach(listener -> listener.set("default_pool_id", null)))
                .filters(
                        "name",
                        "description",
                        "admin_state_up",
                        "healthmonitor_id",
                        "loadbalancer_id",
                        "protocol",
                        "lb_algorithm",
                        "enterprise_project_id")
                .filters(family.v3Only(
                        "vpc_id", "type", "ip_version", "member_deletion_protection_enable", "protection_status"))
                .view((call, pool) -> view(ElbState.of(call), family, pool))
                .all();
    }

    private static void place(Call call, Family family, Obj pool) {
        ElbState state = ElbState.of(call);
        Obj given = call.body("pool");
        checkPersistence(pool);
        if (given.has("loadbalancer_id")) {
            Obj balancer = family.referenced(state.loadBalancers, given.str("loadbalancer_id"));
            pool.merge(balancer.pick("guaranteed", "enterprise_project_id")).set("loadbalancer_id", balancer.id());
        }
        if (given.has("listener_id")) {
            Obj listener = family.referenced(state.listeners, given.str("listener_id"));
            ListenerRoutes.checkPool(listener, pool);
            if (state.pools.has(listener.strOrNull("default_pool_id"))) {
                throw ApiError.conflict(ElbState.IN_USE, "Listener " + listener.id() + " has a default pool already");
            }
            pool.merge(listener.pick("guaranteed", "enterprise_project_id", "loadbalancer_id"));
            listener.set("default_pool_id", pool.id());
        }
        if (!pool.has("loadbalancer_id") && pool.is("type", "")) {
            throw ApiError.badRequest(
                    "'loadbalancer_id' or 'listener_id' is required" + (family.isV3() ? ", or else 'type'" : ""));
        }
    }

    private static void checkPersistence(Obj pool) {
        if (pool.has("session_persistence")) {
            Obj given = pool.obj("session_persistence");
            if (given.oneOf("type", "SOURCE_IP", "HTTP_COOKIE", "APP_COOKIE").equals("APP_COOKIE")) {
                given.require("cookie_name");
            }
            pool.set("session_persistence", given.take("type", "cookie_name", "persistence_timeout:int"));
        }
    }

    private static boolean inUse(Call call, Obj pool) {
        ElbState state = ElbState.of(call);
        return pool.has("healthmonitor_id")
                || state.members.any("pool_id", pool.id())
                || state.policies.any("redirect_pool_id", pool.id());
    }

    private static Obj view(ElbState state, Family family, Obj pool) {
        Obj full = pool.copy()
                .set("loadbalancers", Family.ids(state.loadBalancers.where("id", pool.get("loadbalancer_id"))))
                .set("listeners", Family.ids(state.listeners.where("default_pool_id", pool.id())))
                .set("members", Family.ids(state.members.where("pool_id", pool.id())));
        return family.show(
                full,
                "project_id name description admin_state_up loadbalancers listeners members healthmonitor_id"
                        + " session_persistence protocol lb_algorithm protection_status protection_reason",
                "loadbalancer_id",
                "guaranteed");
    }

    private static void registerMembers(Routes api, Family family) {
        String subnetField = family.isV3() ? "subnet_cidr_id" : "subnet_id";
        family.crud(api, "pools/{pool_id}/members", "member", "members", state -> state.members)
                .parent("pool_id", "pool_id", call -> ElbState.of(call).pools)
                .required("address", "protocol_port:int")
                .required(family.isV3() ? new String[0] : new String[] {subnetField})
                .accepts(subnetField)
                .editable("name", "admin_state_up:bool", "weight:int")
                .updatable(family.v3Only("protocol_port:int"))
                .onCreate((call, member) -> {
                    ElbState state = ElbState.of(call);
                    Obj pool = family.referenced(state.pools, member.str("pool_id"));
                    member.merge(state.newMember(pool)
                            .merge(member.rename("subnet_id", "subnet_cidr_id").remove("enterprise_project_id")));
                    checkAddress(state, pool, member);
                    checkMember(state, member);
                })
                .onUpdate((call, member, changes) ->
                        checkMember(ElbState.of(call), member.copy().merge(changes)))
                .guard(
                        (call, member) -> ElbState.of(call)
                                .pools
                                .get(member.str("pool_id"))
                                .bool("member_deletion_protection_enable"),
                        ElbState.IN_USE,
                        "The pool protects its members from removal")
                .filters(
                        "name",
                        "address",
                        "protocol_port",
                        "admin_state_up",
                        "weight",
                        "enterprise_project_id",
                        subnetField + "=subnet_cidr_id")
                .view((call, member) -> memberView(ElbState.of(call), family, member))
                .all();
    }

    /** A member without a subnet is an IP target, which may be anywhere. */
    private static void checkAddress(ElbState state, Obj pool, Obj member) {
        long address = Cidr.address(member.str("address"));
        Obj balancer =
                state.loadBalancers.find(pool.strOrNull("loadbalancer_id")).orElse(pool);
        if (member.str("subnet_cidr_id", "").isEmpty()) {
            if (!balancer.bool("ip_target_enable", true)) {
                throw ApiError.badRequest("A member needs a subnet, unless the load balancer has 'ip_target_enable'");
            }
            return;
        }
        Obj subnet = state.network.neutronSubnets.referenced(member.str("subnet_cidr_id"));
        if (!Cidr.parse(subnet.str("cidr")).contains(address)) {
            throw ApiError.badRequest(member.str("address") + " is outside " + subnet.str("cidr"));
        }
        if (!balancer.is("vpc_id", "") && !subnet.is("vpc_id", balancer.str("vpc_id"))) {
            throw ApiError.badRequest("The member's subnet is not in VPC " + balancer.str("vpc_id"));
        }
    }

    private static void checkMember(ElbState state, Obj member) {
        member.between("weight", 0, 100);
        int port = member.between("protocol_port", 1, 65535);
        for (Obj other : state.members.where("pool_id", member.str("pool_id"))) {
            if (!other.is("id", member.id())
                    && other.is("address", member.str("address"))
                    && other.is("protocol_port", port)) {
                throw ApiError.conflict(
                        ElbState.IN_USE, "The pool has " + member.str("address") + ":" + port + " already");
            }
        }
    }

    private static Obj memberView(ElbState state, Family family, Obj member) {
        String instance =
                state.portOf(member).map(port -> port.str("device_id")).orElse("");
        Obj full = member.copy()
                .set("subnet_id", member.get("subnet_cidr_id"), "operating_status", state.health(member))
                .set("member_type", instance.isEmpty() ? "ip" : "instance", "instance_id", instance);
        return family.show(
                full,
                "project_id name admin_state_up protocol_port subnet_id address weight operating_status",
                "subnet_id",
                "pool_id",
                "guaranteed",
                "enterprise_project_id");
    }

    private static void registerMonitors(Routes api, Family family) {
        String[] settings = {
            "delay:int",
            "timeout:int",
            "max_retries:int",
            "type=TCP|UDP_CONNECT|HTTP" + (family.isV3() ? "|HTTPS|TLS|GRPC" : "")
        };
        family.crud(api, "healthmonitors", "healthmonitor", "healthmonitors", state -> state.monitors)
                .required("pool_id")
                .required(settings)
                .updatable(settings)
                .editable(
                        "name",
                        "admin_state_up:bool",
                        "monitor_port:int",
                        "expected_codes",
                        "domain_name",
                        "url_path",
                        "http_method",
                        "max_retries_down:int")
                .defaults(
                        "name", "", "monitor_port", null, "domain_name", null, "expected_codes", "200", "url_path", "/")
                .defaults("http_method", "GET", "max_retries_down", 3)
                .onCreate((call, monitor) -> {
                    checkMonitor(monitor);
                    Obj pool = family.referenced(ElbState.of(call).pools, monitor.str("pool_id"));
                    if (pool.has("healthmonitor_id")) {
                        throw ApiError.conflict(ElbState.IN_USE, "Pool " + pool.id() + " has a health monitor already");
                    }
                    monitor.merge(
                            pool.set("healthmonitor_id", monitor.id()).pick("guaranteed", "enterprise_project_id"));
                })
                .onUpdate(Family.clears("healthmonitor", "monitor_port", "domain_name"))
                .onUpdate(
                        (call, monitor, changes) -> checkMonitor(monitor.copy().merge(changes)))
                .onDelete((call, monitor) ->
                        ElbState.of(call).pools.get(monitor.str("pool_id")).set("healthmonitor_id", null))
                .filters(
                        "name",
                        "delay",
                        "max_retries",
                        "max_retries_down",
                        "admin_state_up",
                        "timeout",
                        "type",
                        "monitor_port",
                        "expected_codes",
                        "domain_name",
                        "url_path",
                        "http_method",
                        "enterprise_project_id")
                .view((call, monitor) -> family.show(
                        monitor.copy().set("pools", List.of(Obj.of("id", monitor.str("pool_id")))),
                        "project_id name admin_state_up monitor_port timeout type expected_codes domain_name url_path"
                                + " http_method delay max_retries max_retries_down pools",
                        "pool_id",
                        "guaranteed",
                        "enterprise_project_id"))
                .all();
    }

    private static void checkMonitor(Obj monitor) {
        monitor.between("delay", 1, 50);
        monitor.between("timeout", 1, 50);
        monitor.between("max_retries", 1, 10);
        monitor.between("max_retries_down", 1, 10);
    }
}
