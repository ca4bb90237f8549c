package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Lag;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.List;
import java.util.stream.Stream;

/** VPCs in v1 and v3, and what routers share with them. */
final class VpcRoutes {

    private static final Lag CREATING = new Lag(2);

    private VpcRoutes() {}

    static void register(Routes api) {
        shared(Family.v1(api, "vpcs", "vpc", "vpcs", state -> state.vpcs))
                .editable("cidr", "description", "enable_network_address_usage_metrics:bool")
                .accepts("enterprise_project_id", "block_service_endpoint_states")
                .updatable("routes:objs")
                .onCreate((call, vpc) -> Family.tagV1(vpc, call.body("vpc")))
                .afterCreate((call, vpc) -> {
                    vpc.set("status", "CREATING");
                    CREATING.thenOrAtOnce(call.world(), () -> vpc.set("status", "OK"));
                })
                .filters("enterprise_project_id")
                .view((call, vpc) ->
                        vpc.without("project_id", "extend_cidrs", "admin_state_up", "external_gateway_info"))
                .all();
        Crud v3 = shared(Family.v3(api, "vpcs", "vpc", "vpcs", state -> state.vpcs))
                .accepts("description", "cidr", "enterprise_project_id")
                .onCreate((call, vpc) -> Tags.put(vpc, call.body("vpc").objs("tags")))
                .filters("enterprise_project_id", "name", "description", "cidr")
                .view(VpcRoutes::v3)
                .list()
                .get()
                .delete();
        // Huawei's SDKs describe no VPC in the replies to a v3 create or update, so no caller may count on one.
        api.post("/v3/{project_id}/vpc/vpcs", call -> {
                    v3.insert(call, call.body("vpc"));
                    return Obj.of("request_id", call.requestId());
                })
                .status(201);
        api.put(v3.itemPath(), call -> {
            Family.refuseDryRun(call);
            change(call, v3.row(call), call.body("vpc").take("name", "description"));
            return Obj.of("request_id", call.requestId());
        });
        api.put(v3.itemPath() + "/add-extend-cidr", call -> v3.reply(call, extend(call, v3.row(call))))
                .action("addVpcExtendCidr");
        api.put(v3.itemPath() + "/remove-extend-cidr", call -> v3.reply(call, shrink(call, v3.row(call))))
                .action("removeVpcExtendCidr");
        api.tags("/v2.0/{project_id}/vpcs/{vpc_id}", call -> VpcState.of(call).vpcs)
                .all();
    }

    static Crud shared(Crud crud) {
        return crud.editable("name")
                .defaults("name", "", "description", "", "cidr", "", "status", "OK", "enterprise_project_id", "0")
                .defaults("routes", List.of(), "extend_cidrs", List.of(), "admin_state_up", true)
                .defaults(
                        "external_gateway_info",
                        Obj.of("network_id", VpcState.EXTERNAL_NETWORK_ID, "enable_snat", false))
                .filters("id")
                .onCreate((call, vpc) -> check(VpcState.of(call), vpc))
                .afterCreate((call, vpc) -> RouteTableRoutes.addDefault(VpcState.of(call), vpc))
                .onUpdate((call, vpc, changes) -> {
                    if (changes.has("routes")) {
                        changes.set("routes", staticRoutes(changes.objs("routes")));
                    }
                    check(VpcState.of(call), vpc.copy().merge(changes));
                })
                .guard(
                        (call, vpc) -> VpcState.of(call).subnets.any("vpc_id", vpc.id()),
                        "VPC.0104",
                        "The VPC still has subnets")
                .guard(
                        (call, vpc) -> VpcState.of(call).isUsedElsewhere(vpc.id()),
                        "VPC.0118",
                        "Another service still uses the VPC")
                .guard(
                        (call, vpc) -> VpcState.of(call)
                                        .routeTables
                                        .where("vpc_id", vpc.id())
                                        .size()
                                > 1,
                        "VPC.0120",
                        "The VPC still has custom route tables")
                .guard(
                        (call, vpc) -> VpcState.of(call).peerings.stream()
                                .anyMatch(peering -> PeeringRoutes.joins(peering, vpc.id())),
                        "VPC.0120",
                        "The VPC still has peerings")
                .onDelete((call, vpc) -> VpcState.of(call).routeTables.removeIf(table -> table.is("vpc_id", vpc.id())));
    }

    /** A VPC without a block, as a router is, holds any subnet. */
    static boolean holds(Obj vpc, Obj subnet) {
        Cidr block = Cidr.parse(subnet.str("cidr"));
        return vpc.is("cidr", "") || blocks(vpc).stream().anyMatch(outer -> outer.contains(block));
    }

    /** Checks a list of {@code destination} and {@code nexthop}. */
    static List<Obj> staticRoutes(List<Obj> given) {
        for (Obj route : given) {
            Cidr.parse(route.str("destination"));
            Cidr.address(route.str("nexthop"));
        }
        return given.stream().map(route -> route.pick("destination", "nexthop")).toList();
    }

    private static void check(VpcState state, Obj vpc) {
        if (vpc.str("name").length() > 64) {
            throw ApiError.badRequest("VPC.0101", "'name' must have at most 64 characters");
        }
        if (!vpc.is("name", "")
                && state.vpcs.where("name", vpc.str("name")).stream().anyMatch(other -> !other.is("id", vpc.id()))) {
            throw ApiError.badRequest("VPC.0115", "A VPC named " + vpc.str("name") + " exists already");
        }
        List<Cidr> blocks = blocks(vpc);
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i).prefix() < 8 || blocks.get(i).prefix() > 28) {
                throw ApiError.badRequest("VPC.0101", "A VPC's prefix length must be from 8 to 28");
            }
            if (blocks.subList(0, i).stream().anyMatch(blocks.get(i)::overlaps)) {
                throw ApiError.badRequest("VPC.0101", "The blocks of a VPC must not overlap");
            }
        }
        if (!state.subnets.where("vpc_id", vpc.id()).stream().allMatch(subnet -> holds(vpc, subnet))) {
            throw ApiError.badRequest("VPC.0117", "The VPC's blocks must hold all its subnets");
        }
    }

    private static List<Cidr> blocks(Obj vpc) {
        return Stream.concat(
                        Stream.of(vpc.str("cidr")).filter(cidr -> !cidr.isEmpty()),
                        vpc.strings("extend_cidrs").stream())
                .map(Cidr::parse)
                .toList();
    }

    private static Obj extend(Call call, Obj vpc) {
        List<String> blocks = vpc.strings("extend_cidrs");
        blocks.addAll(call.body("vpc").require("extend_cidrs").strings("extend_cidrs"));
        return setExtensions(call, vpc, blocks);
    }

    private static Obj shrink(Call call, Obj vpc) {
        List<String> blocks = vpc.strings("extend_cidrs");
        for (String block : call.body("vpc").require("extend_cidrs").strings("extend_cidrs")) {
            if (!blocks.remove(block)) {
                throw ApiError.badRequest("VPC.0101", block + " is not a secondary block of the VPC");
            }
        }
        return setExtensions(call, vpc, blocks);
    }

    private static Obj setExtensions(Call call, Obj vpc, List<String> blocks) {
        Family.refuseDryRun(call);
        return change(call, vpc, Obj.of("extend_cidrs", blocks));
    }

    private static Obj change(Call call, Obj vpc, Obj changes) {
        check(VpcState.of(call), vpc.copy().merge(changes));
        return Family.changed(call, "vpc", VpcState.of(call).touch(vpc.merge(changes)));
    }

    private static Obj v3(Call call, Obj vpc) {
        VpcState state = VpcState.of(call);
        List<Obj> resources = Stream.of(
                        Obj.of(
                                "resource_type",
                                "routetable",
                                "resource_count",
                                state.routeTables.where("vpc_id", vpc.id()).size()),
                        Obj.of(
                                "resource_type",
                                "virsubnet",
                                "resource_count",
                                state.subnets.where("vpc_id", vpc.id()).size()))
                .filter(resource -> !resource.is("resource_count", 0))
                .toList();
        return Family.v3View(vpc, "name", "description", "cidr", "extend_cidrs", "project_id", "enterprise_project_id")
                .merge(vpc.pick("block_service_endpoint_states", "enable_network_address_usage_metrics"))
                .set(
                        "status",
                        vpc.is("status", "OK") ? "ACTIVE" : "PENDING",
                        "cloud_resources",
                        resources,
                        "tags",
                        Tags.list(vpc));
    }
}
