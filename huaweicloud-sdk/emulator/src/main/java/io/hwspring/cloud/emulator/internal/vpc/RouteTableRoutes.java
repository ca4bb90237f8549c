package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.stream.Stream;

/** Route tables. Each VPC has a default one, and each subnet is on exactly one. */
final class RouteTableRoutes {

    private RouteTableRoutes() {}

    static void register(Routes api) {
        Crud tables = Family.v1(api, "routetables", "routetable", "routetables", state -> state.routeTables)
                .required("vpc_id")
                .onCreate((call, table) -> VpcState.of(call).readyVpc(table.str("vpc_id")))
                .editable("name", "description")
                .defaults("name", "", "description", "", "default", false, "routes", List.of())
                .onCreate((call, table) -> table.set(
                        "routes",
                        edited(
                                call,
                                table,
                                Obj.of("add", call.body("routetable").objs("routes")))))
                .onUpdate((call, table, changes) -> changes.set(
                        "routes", edited(call, table, call.body("routetable").objOrEmpty("routes"))))
                .guard((call, table) -> table.bool("default"), "VPC.0120", "The default route table goes with its VPC")
                .guard(
                        (call, table) -> !subnets(call, table).isEmpty(),
                        "VPC.0120",
                        "Subnets still use the route table")
                .view(RouteTableRoutes::view)
                .create()
                .get()
                .update()
                .delete();
        api.list(
                        "/v1/{project_id}/routetables",
                        "routetables",
                        call -> VpcState.of(call)
                                .routeTables
                                .where(table -> !call.query().has("subnet_id")
                                        || subnets(call, table).stream()
                                                .anyMatch(subnet -> call.query().is("subnet_id", subnet.id()))))
                .query("subnet_id")
                .filters("id", "vpc_id")
                .paging(Family.V1_PAGING)
                .view((call, table) -> view(call, table).remove("routes"));
        api.post(tables.itemPath() + "/action", call -> tables.reply(call, associate(call, tables.row(call))))
                .action("associateRouteTable");
    }

    static void addDefault(VpcState state, Obj vpc) {
        state.routeTables.add(state.row(
                "name",
                "rtb-" + vpc.str("name"),
                "description",
                "",
                "vpc_id",
                vpc.id(),
                "default",
                true,
                "routes",
                List.of()));
    }

    /** The default table is its VPC's oldest. */
    static String defaultId(VpcState state, String vpcId) {
        return state.routeTables.first("vpc_id", vpcId).orElseThrow().id();
    }

    private static List<Obj> edited(Call call, Obj table, Obj edits) {
        List<Obj> routes = table.objs("routes");
        for (Obj route : Stream.concat(edits.objs("del").stream(), edits.objs("mod").stream())
                .toList()) {
            String destination = route.str("destination");
            if (!routes.removeIf(old -> old.is("destination", destination))) {
                throw ApiError.badRequest("The table has no route to " + destination);
            }
        }
        for (Obj route : Stream.concat(edits.objs("mod").stream(), edits.objs("add").stream())
                .toList()) {
            String destination = route.str("destination");
            Cidr.parse(destination);
            if (routes.stream().anyMatch(old -> old.is("destination", destination))) {
                throw ApiError.conflict("The table has a route to " + destination + " already");
            }
            checkNextHop(VpcState.of(call), table.str("vpc_id"), route.str("type"), route.str("nexthop"));
            routes.add(route.take("type", "destination", "nexthop", "description"));
        }
        return routes;
    }

    private static void checkNextHop(VpcState state, String vpcId, String type, String hop) {
        List<Obj> ports = state.ports.where(port -> state.subnets
                .find(port.str("network_id"))
                .filter(subnet -> subnet.is("vpc_id", vpcId))
                .isPresent());
        boolean found = switch (type) {
            case "peering" ->
                state.peerings
                        .find(hop)
                        .filter(peering -> PeeringRoutes.joins(peering, vpcId))
                        .isPresent();
            case "ecs" ->
                ports.stream()
                        .anyMatch(port -> port.is("device_id", hop)
                                && port.str("device_owner").startsWith("compute:"));
            case "eni" -> ports.stream().anyMatch(port -> port.is("id", hop));
            case "vip" -> ports.stream().anyMatch(port -> Ports.address(port).equals(hop));
            default -> throw ApiError.notImplemented("routes of type " + type);
        };
        if (!found) {
            throw ApiError.badRequest("The VPC has no " + type + " " + hop);
        }
    }

    private static Obj associate(Call call, Obj table) {
        VpcState state = VpcState.of(call);
        String vpcId = table.str("vpc_id");
        Obj given = call.body("routetable").obj("subnets");
        List<Obj> joining = given.strings("associate").stream()
                .map(id -> state.subnetIn(vpcId, id))
                .toList();
        List<Obj> leaving = given.strings("disassociate").stream()
                .map(id -> state.subnetIn(vpcId, id))
                .toList();
        if (!leaving.stream().allMatch(subnet -> subnet.is("routetable_id", table.id()))) {
            throw ApiError.badRequest("Not all of the subnets use route table " + table.id());
        }
        leaving.forEach(subnet -> subnet.set("routetable_id", defaultId(state, vpcId)));
        joining.forEach(subnet -> subnet.set("routetable_id", table.id()));
        return table;
    }

    private static List<Obj> subnets(Call call, Obj table) {
        return VpcState.of(call).subnets.where("routetable_id", table.id());
    }

    private static Obj view(Call call, Obj table) {
        return table.without("project_id")
                .set(
                        "subnets",
                        subnets(call, table).stream()
                                .map(subnet -> subnet.pick("id"))
                                .toList());
    }
}
