package io.hwspring.cloud.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.RecordedRequest;
import io.hwspring.cloud.testing.Scenario;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.Subnet;
import io.hwspring.cloud.vpc.model.Vpc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The code that a new user writes first, under each way of logging in. */
class GettingStartedTest extends Scenario {

    private final HuaweiCloudEmulator emulator = emulated.emulator();

    GettingStartedTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void managesAServerWithAnAccessKey() {
        manageAServer(emulated.cloud());

        assertThat(emulator.requests("ecs")).isNotEmpty().allSatisfy(request -> {
            assertThat(request.header("Authorization")).startsWith("SDK-HMAC-SHA256 ");
            assertThat(request.header("X-Auth-Token")).isNull();
        });
    }

    @Test
    void managesAServerWithAToken() {
        manageAServer(emulated.open(
                builder -> builder.password(emulator.username(), emulator.password(), emulator.domainName())));

        assertThat(emulator.requests("ecs")).isNotEmpty().allSatisfy(request -> {
            assertThat(request.header("X-Auth-Token")).isNotBlank();
            assertThat(request.header("Authorization")).isNull();
        });
    }

    private void manageAServer(HuaweiCloud cloud) {
        EcsClient ecs = cloud.ecs();
        VpcClient vpc = cloud.vpc();
        String image = emulator.imageId();

        Vpc network = vpc.vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16"));
        Subnet subnet = vpc.subnets()
                .create(s ->
                        s.vpcId(network.id()).name("web").cidr("10.0.1.0/24").gatewayIp("10.0.1.1"));

        List<Server> created = ecs.servers()
                .create(s -> s.name("web")
                        .imageId(image)
                        .flavorId("s6.small.1")
                        .vpcId(network.id())
                        .addNic(n -> n.subnetId(subnet.id()))
                        .rootVolume(r -> r.type(VolumeType.SSD)))
                .await();
        assertThat(created).extracting(Server::status).containsExactly(ServerStatus.ACTIVE);
        String id = created.get(0).id();

        Server server = ecs.servers().get(id);
        assertThat(server.imageId()).isEqualTo(image);
        assertThat(server.addresses().get(network.id()).get(0).ipAddress()).startsWith("10.0.1.");
        Optional<Server> web = ecs.servers().find("web");
        assertThat(web).contains(server);
        List<Server> active = new ArrayList<>();
        for (Server s : ecs.servers().list(f -> f.status(ServerStatus.ACTIVE))) {
            active.add(s);
        }
        assertThat(active).containsExactly(server);

        ecs.servers().stop(id).await();
        assertThat(ecs.servers().get(id).status()).isEqualTo(ServerStatus.SHUTOFF);
        assertThat(ecs.servers().list(f -> f.status(ServerStatus.ACTIVE))).isEmpty();

        ecs.servers().delete(id).await();
        assertThatThrownBy(() -> ecs.servers().get(id)).isInstanceOf(NotFoundException.class);
        vpc.subnets().delete(network.id(), subnet.id());
        assertThat(vpc.vpcs().deleteIfExists(network.id())).isTrue();

        assertThat(emulator.requests("ecs"))
                .filteredOn(request -> request.method().equals("POST"))
                .first()
                .satisfies(this::isAVersionedCreateWithAClientToken);
    }

    private void isAVersionedCreateWithAClientToken(RecordedRequest request) {
        assertThat(request.path()).endsWith("/v1.1/" + emulator.projectId() + "/cloudservers");
        assertThat(request.header("X-Client-Token")).matches("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");
    }
}
