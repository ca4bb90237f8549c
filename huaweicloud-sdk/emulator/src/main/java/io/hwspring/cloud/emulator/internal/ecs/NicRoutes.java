package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.vpc.PublicIps;
import io.hwspring.cloud.emulator.internal.vpc.SecurityGroups;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.List;
import java.util.Optional;

/** Adding and removing network interfaces, in ECS and Nova. */
final class NicRoutes {

    private static final String ECS = CloudServers.SERVER + "/os-interface";
    private static final String NOVA = NovaServers.SERVER + "/os-interface";
    private static final String KEY = "interfaceAttachments";

    private NicRoutes() {}

    static void register(Routes api) {
        api.list(ECS, KEY, NicRoutes::ports)
                .view((call, port) -> Nics.ecsView(port))
                .finish((call, reply) -> reply.set("attachableQuantity", room(call)));
        api.list(ECS + "_extension", KEY, NicRoutes::ports)
                .view((call, port) -> Nics.ecsView(port))
                .finish((call, reply) ->
                        reply.set("attachableQuantity", room(call).merge(DiskRoutes.room(EcsState.server(call)))));
        api.command(
                "PUT",
                ECS + "/{port_id}",
                200,
                call -> Nics.deleteWithServer(
                        port(call), call.body("interface_attachment").bool("delete_on_termination")));
        api.post(CloudServers.SERVER + "/nics", NicRoutes::add).action("addNic");
        api.post(CloudServers.SERVER + "/nics/delete", NicRoutes::remove).action("deleteNic");
        api.post(CloudServers.SERVER + "/changevpc", NicRoutes::changeVpc).action("changeVpc");
        api.list(NOVA, KEY, NicRoutes::ports).view((call, port) -> Nics.novaView(port));
        api.get(NOVA + "/{port_id}", call -> Nics.novaView(port(call)).in("interfaceAttachment"));
        api.post(NOVA, NicRoutes::novaAdd).action("addNic");
        api.command("DELETE", NOVA + "/{port_id}", 202, call -> {
                    Nics nics = EcsState.of(call).nics;
                    Obj server = Transition.requireIdle(EcsState.server(call), Transition.STEADY);
                    nics.unplug(server, nics.secondary(server, call.path("port_id")));
                })
                .action("deleteNic");
        api.get(
                NovaServers.SERVER + "/ips",
                call -> ServerViews.plainAddresses(call, EcsState.server(call)).in("addresses"));
        api.get(NovaServers.SERVER + "/ips/{network_label}", call -> {
            Obj addresses =
                    ServerViews.plainAddresses(call, EcsState.server(call)).pick(call.path("network_label"));
            if (addresses.keys().isEmpty()) {
                throw ApiError.notFound("The server is not on network " + call.path("network_label"));
            }
            return addresses;
        });
    }

    private static Obj add(Call call) {
        EcsState ecs = EcsState.of(call);
        Obj server = EcsState.server(call);
        List<Obj> requests = call.body().objs("nics");
        ecs.nics.checkAdd(server, requests);
        Job job = call.startJob("attachServerNic");
        for (Obj request : requests) {
            List<String> groups = securityGroups(call, request);
            Job step = job.subJob("attachSingleNic").entities("server_id", server.id());
            step.onSuccess(() -> step.entities(
                    "nic_id",
                    ecs.nics.plug(ecs.servers.get(server.id()), request, groups).id()));
        }
        return Obj.of("job_id", job.id());
    }

    private static Obj remove(Call call) {
        Nics nics = EcsState.of(call).nics;
        Obj server = Transition.requireIdle(EcsState.server(call), Transition.STEADY);
        Job job = call.startJob("detachServerNic");
        for (Obj named : call.body().require("nics").objs("nics")) {
            Obj port = nics.secondary(server, named.id());
            job.subJob("detachSingleNic")
                    .entities("server_id", server.id(), "nic_id", port.id())
                    .onSuccess(() -> nics.unplug(server, nics.get(server, port.id())));
        }
        return Obj.of("job_id", job.id());
    }

    private static Obj changeVpc(Call call) {
        Nics nics = EcsState.of(call).nics;
        Obj server = EcsState.server(call);
        Obj request = call.body("nic");
        String vpcId = call.body().str("vpc_id");
        VpcState.of(call.project()).subnetIn(vpcId, nics.check(request, 1));
        if (nics.of(server).size() != 1) {
            throw ApiError.badRequest("Only a server with one network interface can change its VPC");
        }
        List<String> groups = securityGroups(call, request);
        Obj old = nics.primary(server);
        PublicIps publicIps = PublicIps.of(call.project());
        Job job = call.startJob("changeVpc");
        new Transition("changeVpc", "updating", Transition.STEADY, null, null).run(call, server, job, () -> {
            Obj port = nics.plug(server, request, groups);
            Optional<Obj> publicIp = nics.publicIp(old);
            nics.unplug(server, old);
            server.hidden().obj("system_metadata").set("vpc_id", vpcId);
            publicIp.ifPresent(ip -> {
                publicIps.unbind(ip.id());
                publicIps.bind(ip.id(), port.id());
            });
        });
        return Obj.of("job_id", job.id());
    }

    private static Obj novaAdd(Call call) {
        Nics nics = EcsState.of(call).nics;
        Obj server = EcsState.server(call);
        Obj given = call.body("interfaceAttachment");
        if (given.has("net_id") == given.has("port_id")) {
            throw ApiError.badRequest("Give either 'net_id' or 'port_id'");
        }
        Obj request = given.pick("port_id")
                .set("subnet_id", given.get("net_id"), "ip_address", given.at("fixed_ips.0.ip_address"));
        nics.checkAdd(server, List.of(request));
        return Nics.novaView(nics.plug(server, request, nics.securityGroupIds(server)))
                .in("interfaceAttachment");
    }

    private static List<String> securityGroups(Call call, Obj request) {
        return SecurityGroups.of(call.project())
                .resolve(request.objs("security_groups").stream().map(Obj::id).toList());
    }

    private static Obj room(Call call) {
        return Obj.of("free_nic", Nics.MAX - ports(call).size());
    }

    private static List<Obj> ports(Call call) {
        return EcsState.of(call).nics.of(EcsState.server(call));
    }

    private static Obj port(Call call) {
        return EcsState.of(call).nics.get(EcsState.server(call), call.path("port_id"));
    }
}
