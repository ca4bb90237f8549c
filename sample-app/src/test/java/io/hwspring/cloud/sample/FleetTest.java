package io.hwspring.cloud.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.RecordedRequest;
import io.hwspring.cloud.test.HuaweiCloudTest;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.Vpc;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@HuaweiCloudTest(Fleet.class)
class FleetTest {

    @Autowired
    Fleet fleet;

    @Autowired
    HuaweiCloudEmulator emulator;

    private String subnetId;

    @BeforeEach
    void makeANetwork(@Autowired VpcClient vpc) {
        Vpc network = vpc.vpcs().create(v -> v.name("test").cidr("10.0.0.0/16"));
        subnetId = vpc.subnets()
                .create(s ->
                        s.vpcId(network.id()).name("test").cidr("10.0.1.0/24").gatewayIp("10.0.1.1"))
                .id();
    }

    private Job<List<Server>> create() {
        return fleet.create("web", emulator.flavorId(), emulator.imageId(), subnetId);
    }

    @Test
    void takesAServerThroughItsLife() {
        String id = create().await().get(0).id();
        fleet.stop(id).await();
        assertThat(fleet.servers()).extracting(Server::status).containsExactly(ServerStatus.SHUTOFF);
        fleet.start(id).await();
        assertThat(fleet.servers()).extracting(Server::status).containsExactly(ServerStatus.ACTIVE);
        fleet.delete(id).await();
        assertThat(fleet.servers()).isEmpty();
    }

    @Test
    void ridesOutThrottling() {
        emulator.nextCalls("ecs", 2).throttle();

        assertThat(create().await()).hasSize(1);
        assertThat(emulator.requests("ecs")).extracting(RecordedRequest::status).startsWith(429, 429, 200);
    }

    @Test
    void reportsAFailedJob() {
        emulator.failNextJob("Ecs.0319", "Insufficient capacity");

        assertThatThrownBy(create()::await)
                .isInstanceOf(JobFailedException.class)
                .hasMessageContaining("Insufficient capacity");
    }
}
