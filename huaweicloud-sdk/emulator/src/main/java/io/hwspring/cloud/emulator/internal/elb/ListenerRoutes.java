package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Listeners. */
final class ListenerRoutes {

    private static final String ONE = "listener";
    private static final Set<String> DATAGRAM = Set.of("UDP", "QUIC");
    private static final Set<String> SECURE = Set.of("HTTPS", "TERMINATED_HTTPS", "TLS", "QUIC");

    private ListenerRoutes() {}

    static void register(Routes api, Family family) {
        family.crud(api, "listeners", ONE, "listeners", state -> state.listeners)
                .required(
                        "loadbalancer_id",
                        "protocol_port:int",
                        "protocol=TCP|UDP|HTTP|TERMINATED_HTTPS" + (family.isV3() ? "|HTTPS|TLS|QUIC" : ""))
                .editable(
                        "name",
                        "description",
                        "admin_state_up:bool",
                        "connection_limit:int",
                        "http2_enable:bool",
                        "default_pool_id",
                        "default_tls_container_ref",
                        "client_ca_tls_container_ref",
                        "sni_container_refs:strings",
                        "insert_headers:obj",
                        "tls_ciphers_policy")
                .editable(Family.PROTECTION)
                .editable(family.v3Only(
                        "sni_match_algo",
                        "enable_member_retry:bool",
                        "keepalive_timeout:int",
                        "client_timeout:int",
                        "member_timeout:int",
                        "ipgroup:obj",
                        "transparent_client_ip_enable:bool",
                        "proxy_protocol_enable:bool",
                        "enhance_l7policy_enable:bool",
                        "gzip_enable:bool",
                        "ssl_early_data_enable:bool",
                        "cps:int",
                        "connection:int",
                        "nat64_enable:bool"))
                .defaults(
                        "name",
                        "",
                        "description",
                        "",
                        "connection_limit",
                        -1,
                        "http2_enable",
                        false,
                        "default_pool_id",
                        null)
                .defaults(
                        "default_tls_container_ref",
                        null,
                        "client_ca_tls_container_ref",
                        null,
                        "sni_container_refs",
                        List.of())
                .defaults("insert_headers", new Obj(), "ipgroup", null, "protection_status", "nonProtection")
                .onCreate((call, listener) -> place(call, family, listener))
                .onUpdate(Family.clears(ONE, "default_pool_id", "client_ca_tls_container_ref", "ipgroup"))
                .onUpdate((call, listener, changes) -> {
                    if (changes.has("ipgroup")) {
                        changes.set(
                                "ipgroup",
                                ipGroup(listener.objOrEmpty("ipgroup").copy().merge(changes.obj("ipgroup"))));
                    }
                    check(call, listener.copy().merge(changes));
                })
                .afterCreate(ListenerRoutes::adoptPool)
                .afterUpdate(ListenerRoutes::adoptPool)
                .guard(
                        ListenerRoutes::inUse,
                        ElbState.IN_USE,
                        "The listener still has a default pool or policies, or a policy redirects to it")
                .onDelete((call, listener) ->
                        ElbState.of(call).whitelists.removeIf(list -> list.is("listener_id", listener.id())))
                .filters(
                        "name",
                        "description",
                        "loadbalancer_id",
                        "connection_limit",
                        "admin_state_up",
                        "default_pool_id",
                        "protocol",
                        "protocol_port",
                        "default_tls_container_ref",
                        "client_ca_tls_container_ref",
                        "tls_ciphers_policy",
                        "http2_enable",
                        "enterprise_project_id")
                .filters(family.v3Only("protection_status"))
                .view((call, listener) -> family.show(
                        listener.copy()
                                .set(
                                        "loadbalancers",
                                        List.of(Obj.of("id", listener.str("loadbalancer_id"))),
                                        "tags",
                                        family.tags(listener)),
                        "project_id name description admin_state_up loadbalancers connection_limit http2_enable protocol protocol_port"
                                + " default_pool_id default_tls_container_ref client_ca_tls_container_ref sni_container_refs tags"
                                + " created_at updated_at insert_headers tls_ciphers_policy protection_status protection_reason",
                        "loadbalancer_id",
                        "guaranteed"))
                .all();
    }

    /** Refuses a pool that the listener cannot forward to. */
    static void checkPool(Obj listener, Obj pool) {
        if (pool.has("loadbalancer_id") && !pool.is("loadbalancer_id", listener.str("loadbalancer_id"))) {
            throw ApiError.badRequest("The pool and the listener are on different load balancers");
        }
        List<String> protocols = switch (listener.str("protocol")) {
            case "TCP" -> List.of("TCP");
            case "UDP" -> List.of("UDP", "QUIC");
            case "TLS" -> List.of("TLS", "TCP");
            case "HTTPS", "QUIC" -> List.of("HTTP", "HTTPS", "GRPC");
            default -> List.of("HTTP");
        };
        if (!protocols.contains(pool.str("protocol"))) {
            throw ApiError.badRequest(
                    "The pool of a " + listener.str("protocol") + " listener must use one of " + protocols);
        }
    }

    static Stream<String> certificateIds(Obj listener) {
        return Stream.concat(
                        Stream.of(
                                listener.str("default_tls_container_ref", ""),
                                listener.str("client_ca_tls_container_ref", "")),
                        listener.strings("sni_container_refs").stream())
                .filter(id -> !id.isEmpty());
    }

    private static void place(Call call, Family family, Obj listener) {
        ElbState state = ElbState.of(call);
        Obj balancer = family.referenced(state.loadBalancers, listener.str("loadbalancer_id"));
        if (!balancer.is("provisioning_status", "ACTIVE")) {
            throw ApiError.conflict(ElbState.IN_USE, "The load balancer's order is not paid");
        }
        listener.merge(balancer.pick("guaranteed", "enterprise_project_id"));
        if (listener.has("ipgroup")) {
            listener.set("ipgroup", ipGroup(listener.obj("ipgroup")));
        }
        check(call, listener);
        int port = listener.between("protocol_port", 1, 65535);
        for (Obj other : state.listeners.where("loadbalancer_id", balancer.id())) {
            if (other.is("protocol_port", port)
                    && DATAGRAM.contains(other.str("protocol")) == DATAGRAM.contains(listener.str("protocol"))) {
                throw ApiError.conflict(ElbState.IN_USE, "Listener " + other.id() + " has port " + port + " already");
            }
        }
        Tags.put(listener, family.isV3() ? call.body(ONE).objs("tags") : List.of());
    }

    private static void check(Call call, Obj listener) {
        ElbState state = ElbState.of(call);
        Family.unimplemented(call.body(ONE), "security_policy_id", "quic_config", "port_ranges");
        certificateIds(listener).forEach(state.certificates::referenced);
        if (SECURE.contains(listener.str("protocol"))
                && state.certificates
                        .referenced(listener.str("default_tls_container_ref"))
                        .is("type", "client")) {
            throw ApiError.badRequest("'default_tls_container_ref' must name a server certificate");
        }
        if (listener.has("ipgroup")) {
            state.ipGroups.referenced(listener.obj("ipgroup").str("ipgroup_id"));
        }
        if (!listener.str("default_pool_id", "").isEmpty()) {
            checkPool(listener, state.pools.referenced(listener.str("default_pool_id")));
        }
    }

    private static Obj ipGroup(Obj given) {
        return Obj.of("enable_ipgroup", true, "type", "white")
                .merge(given.take("ipgroup_id", "enable_ipgroup:bool", "type=white|black"));
    }

    private static void adoptPool(Call call, Obj listener) {
        ElbState.of(call)
                .pools
                .find(listener.strOrNull("default_pool_id"))
                .ifPresent(pool -> pool.merge(listener.pick("loadbalancer_id")));
    }

    private static boolean inUse(Call call, Obj listener) {
        ElbState state = ElbState.of(call);
        return state.pools.has(listener.strOrNull("default_pool_id"))
                || state.policies.any("listener_id", listener.id())
                || state.policies.any("redirect_listener_id", listener.id());
    }
}
