package com.example.shop;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.Subnet;
import io.hwspring.cloud.vpc.model.Vpc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** The life of one server. */
@Component
class Tour {

    @Autowired
    EcsClient ecs;

    @Autowired
    VpcClient vpc;

    /** Gives what it saw on the way. */
    String run(String image) {
        List<String> seen = new ArrayList<>();
        Vpc network = vpc.vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16"));
        Subnet subnet = vpc.subnets()
                .create(s -> s.vpcId(network.id())
                        .name("web")
                        .cidr("10.0.1.0/24")
                        .gatewayIp("10.0.1.1")
                        .dnsServers(vpc.subnets().getRegionalDns()));

        List<Server> created = ecs.servers()
                .create(s -> s.name("web")
                        .imageId(image)
                        .flavorId("s6.small.1")
                        .vpcId(network.id())
                        .addNic(n -> n.subnetId(subnet.id()))
                        .rootVolume(r -> r.type(VolumeType.SSD)))
                .await();
        String id = created.get(0).id();

        Server server = ecs.servers().get(id);
        Optional<Server> web = ecs.servers().find("web");
        seen.add(web.equals(Optional.of(server)) ? "found" : "not found");
        for (Server s : ecs.servers().list(f -> f.status(ServerStatus.ACTIVE))) {
            seen.add(s.name() + " " + s.status());
        }
        ecs.servers().stop(id).await();
        seen.add(String.valueOf(ecs.servers().get(id).status()));

        ecs.servers().delete(id).await();
        try {
            seen.add("still " + ecs.servers().get(id).status());
        } catch (NotFoundException e) {
            seen.add("gone");
        }
        vpc.subnets().delete(network.id(), subnet.id());
        seen.add(vpc.vpcs().deleteIfExists(network.id()) ? "network deleted" : "no network");
        return String.join(", ", seen);
    }
}
