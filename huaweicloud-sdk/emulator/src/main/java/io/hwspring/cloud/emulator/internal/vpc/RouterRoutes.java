package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Neutron's routers, which are VPCs. An interface is what puts a subnet in a VPC. */
final class RouterRoutes {

    private RouterRoutes() {}

    static void register(Routes api) {
        Crud routers = VpcRoutes.shared(Family.neutron(api, "routers", "router", "routers", state -> state.vpcs))
                .editable("admin_state_up:bool", "external_gateway_info:obj")
                .updatable("routes:objs")
                .onCreate((call, router) -> checkGateway(router))
                .onUpdate((call, router, changes) -> checkGateway(changes))
                .filters("name", "admin_state_up")
                .filter("status", (router, status) -> status.equals("ACTIVE"))
                .view((call, router) -> Family.neutronView(
                                router, "name", "admin_state_up", "external_gateway_info", "routes")
                        .set("status", "ACTIVE"))
                .all();
        api.put(routers.itemPath() + "/add_router_interface", call -> add(call, routers.row(call)))
                .action("addRouterInterface");
        api.put(routers.itemPath() + "/remove_router_interface", call -> remove(call, routers.row(call)))
                .action("removeRouterInterface");
    }

    private static void checkGateway(Obj router) {
        if (router.has("external_gateway_info")) {
            Obj gateway = Obj.of("network_id", VpcState.EXTERNAL_NETWORK_ID, "enable_snat", false)
                    .merge(router.obj("external_gateway_info")
                            .take("network_id=" + VpcState.EXTERNAL_NETWORK_ID, "enable_snat:bool"));
            router.set("external_gateway_info", gateway);
        }
    }

    private static Obj add(Call call, Obj router) {
        VpcState state = VpcState.of(call);
        Obj subnet = subnet(call);
        if (subnet.has("vpc_id")) {
            throw ApiError.conflict("The subnet is on router " + subnet.str("vpc_id") + " already");
        }
        SubnetRoutes.checkFits(state, state.readyVpc(router.id()), subnet);
        Obj port;
        if (call.body().has("subnet_id")) {
            port = new Ports(state).addGateway(subnet, router.id());
        } else {
            port = new Ports(state).attach(call.body().str("port_id"), router.id(), Ports.ROUTER_OWNER);
        }
        SubnetRoutes.join(state, router, subnet);
        return reply(router, subnet, port);
    }

    private static Obj remove(Call call, Obj router) {
        VpcState state = VpcState.of(call);
        Obj subnet = subnet(call);
        Obj port = state.ports.where("device_id", router.id()).stream()
                .filter(candidate -> candidate.is("network_id", subnet.id()))
                .filter(candidate -> call.body().has("subnet_id") || call.body().is("port_id", candidate.id()))
                .findFirst()
                .orElseThrow(() -> ApiError.notFound("Router " + router.id() + " has no such interface"));
        if (SubnetRoutes.inUse(state, subnet)) {
            throw ApiError.conflict("The subnet is still in use");
        }
        SubnetRoutes.leave(state, subnet);
        return reply(router, subnet, port);
    }

    private static Obj subnet(Call call) {
        VpcState state = VpcState.of(call);
        Obj body = call.body();
        if (!body.has("subnet_id") && !body.has("port_id")) {
            throw ApiError.badRequest("'subnet_id' or 'port_id' is required");
        }
        return body.has("subnet_id")
                ? state.neutronSubnets.get(body.str("subnet_id"))
                : state.subnetOfNetwork(state.ports.get(body.str("port_id")).str("network_id"));
    }

    private static Obj reply(Obj router, Obj subnet, Obj port) {
        return router.pick("id", "tenant_id", "project_id")
                .set("subnet_id", subnet.str("neutron_subnet_id"), "port_id", port.id());
    }
}
