package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.stream.Stream;

/** Peerings. One across two projects is the same row in both, and waits for the second project's answer. */
final class PeeringRoutes {

    private static final String REQUESTER = "request_vpc_info";
    private static final String ACCEPTER = "accept_vpc_info";

    private PeeringRoutes() {}

    static void register(Routes api) {
        Crud peerings = api.crud("/v2.0/vpc/peerings", "peering", "peerings", call -> VpcState.of(call).peerings)
                .required("name", REQUESTER + ":obj", ACCEPTER + ":obj")
                .editable("description")
                .updatable("name")
                .defaults("description", "")
                .timestamps(Times.SECONDS, "created_at", "updated_at")
                .onCreate(PeeringRoutes::connect)
                .onDelete(PeeringRoutes::disconnect)
                .filters("id", "name", "status")
                .filter("vpc_id", PeeringRoutes::joins)
                .filter("tenant_id", (peering, id) -> sides(peering).anyMatch(side -> side.is("tenant_id", id)))
                .paging(Paging.neutron())
                .statuses(201, 204)
                .all();
        api.put(peerings.itemPath() + "/accept", call -> answer(call, peerings.row(call), "ACTIVE"))
                .action("acceptVpcPeering");
        api.put(peerings.itemPath() + "/reject", call -> answer(call, peerings.row(call), "REJECTED"))
                .action("rejectVpcPeering");
    }

    static boolean joins(Obj peering, String vpcId) {
        return sides(peering).anyMatch(side -> side.is("vpc_id", vpcId));
    }

    private static Stream<Obj> sides(Obj peering) {
        return Stream.of(peering.obj(REQUESTER), peering.obj(ACCEPTER));
    }

    private static void connect(Call call, Obj peering) {
        VpcState here = VpcState.of(call);
        String peerId = peering.obj(ACCEPTER).str("tenant_id", call.projectId());
        VpcState there = call.account()
                .project(peerId)
                .filter(project -> project.region().equals(call.project().region()))
                .map(VpcState::of)
                .orElseThrow(() -> ApiError.badRequest("This region has no project " + peerId));
        String from = here.readyVpc(peering.obj(REQUESTER).str("vpc_id")).id();
        String to = there.readyVpc(peering.obj(ACCEPTER).str("vpc_id")).id();
        if (from.equals(to)) {
            throw ApiError.badRequest("A VPC cannot peer with itself");
        }
        if (here.peerings.stream()
                .anyMatch(other -> joins(other, from) && joins(other, to) && !other.is("status", "REJECTED"))) {
            throw ApiError.conflict("The two VPCs have a peering already");
        }
        boolean local = peerId.equals(call.projectId());
        peering.set(REQUESTER, Obj.of("vpc_id", from, "tenant_id", call.projectId()))
                .set(ACCEPTER, Obj.of("vpc_id", to, "tenant_id", peerId))
                .set("status", local ? "ACTIVE" : "PENDING_ACCEPTANCE");
        if (!local) {
            there.peerings.add(peering);
        }
    }

    /** The routes through a peering go with it. */
    private static void disconnect(Call call, Obj peering) {
        sides(peering)
                .flatMap(side -> call.account().project(side.str("tenant_id")).stream())
                .map(VpcState::of)
                .forEach(state -> {
                    state.peerings.remove(peering.id());
                    for (Obj table : state.routeTables) {
                        table.set(
                                "routes",
                                table.objs("routes").stream()
                                        .filter(route -> !route.is("nexthop", peering.id()))
                                        .toList());
                    }
                });
    }

    private static Obj answer(Call call, Obj peering, String status) {
        if (!peering.is("status", "PENDING_ACCEPTANCE")) {
            throw ApiError.conflict("The peering is " + peering.str("status") + ", and waits for no answer");
        }
        if (!peering.obj(ACCEPTER).is("tenant_id", call.projectId())) {
            throw ApiError.forbidden("PolicyNotAuthorized", "Only the project that was asked can answer");
        }
        return VpcState.of(call).touch(peering.set("status", status));
    }
}
