package io.hwspring.cloud.sample;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.vpc.VpcClient;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Service;

/** The project's servers, and what the console can do to them. */
@Service
class Fleet {

    private final EcsClient ecs;
    private final VpcClient vpc;

    Fleet(EcsClient ecs, VpcClient vpc) {
        this.ecs = ecs;
        this.vpc = vpc;
    }

    List<Server> servers() {
        return ecs.servers().list().stream()
                .filter(server -> !ServerStatus.DELETED.equals(server.status()))
                .sorted(Comparator.comparing(Server::name, Comparator.nullsLast(String.CASE_INSENSITIVE_ORDER)))
                .toList();
    }

    String nameOf(String serverId) {
        return Objects.requireNonNullElse(ecs.servers().get(serverId).name(), serverId);
    }

    Job<List<Server>> create(String name, String flavorId, String imageId, String subnetId) {
        String vpcId = Objects.requireNonNull(vpc.subnets().get(subnetId).vpcId());
        return ecs.servers()
                .create(s -> s.name(name)
                        .flavorId(flavorId)
                        .imageId(imageId)
                        .vpcId(vpcId)
                        .addNic(n -> n.subnetId(subnetId))
                        .rootVolume(r -> r.type(VolumeType.SSD)));
    }

    Job<?> start(String serverId) {
        return ecs.servers().start(serverId);
    }

    Job<?> stop(String serverId) {
        return ecs.servers().stop(serverId);
    }

    Job<?> delete(String serverId) {
        return ecs.servers().delete(serverId);
    }
}
