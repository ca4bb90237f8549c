package io.hwspring.cloud.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.ecs.model.Nic;
import io.hwspring.cloud.ecs.model.NovaAvailabilityZone;
import io.hwspring.cloud.ecs.model.NovaBlockDestination;
import io.hwspring.cloud.ecs.model.NovaBlockSource;
import io.hwspring.cloud.ecs.model.NovaFloatingIp;
import io.hwspring.cloud.ecs.model.NovaImageStatus;
import io.hwspring.cloud.ecs.model.NovaIpProtocol;
import io.hwspring.cloud.ecs.model.NovaSecurityGroupRule;
import io.hwspring.cloud.ecs.model.NovaServerAction;
import io.hwspring.cloud.ecs.model.NovaSummary;
import io.hwspring.cloud.ecs.model.SecurityGroupRef;
import io.hwspring.cloud.ecs.model.ServerAddress;
import io.hwspring.cloud.ecs.model.ServerGroup;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.evs.model.VolumeStatus;
import io.hwspring.cloud.testing.Scenario;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class NovaScenarioTest extends Scenario {

    private final EcsClient ecs = emulated.cloud().ecs();
    private final Nova nova = ecs.nova();
    private final NovaServers servers = nova.servers();
    private final Site site = Site.create(emulated, "shop");

    private String launch(String name) {
        return servers.createAndWait(site.novaServer(name).build()).id();
    }

    private void assertLeadsTo(String id, Consumer<String> action, ServerStatus status) {
        action.accept(id);
        assertThat(servers.waitUntil(id, status).taskState()).isNull();
    }

    NovaScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void aServerGoesThroughItsStates() {
        String id = launch("web");

        assertLeadsTo(id, servers::stop, ServerStatus.SHUTOFF);
        assertLeadsTo(id, servers::start, ServerStatus.ACTIVE);
        assertLeadsTo(id, servers::reboot, ServerStatus.ACTIVE);
        assertLeadsTo(id, servers::pause, ServerStatus.PAUSED);
        assertLeadsTo(id, servers::unpause, ServerStatus.ACTIVE);
        assertLeadsTo(id, servers::suspend, ServerStatus.SUSPENDED);
        assertLeadsTo(id, servers::resume, ServerStatus.ACTIVE);
        assertLeadsTo(id, servers::shelve, ServerStatus.SHELVED);
        assertLeadsTo(id, servers::shelveOffload, ServerStatus.SHELVED_OFFLOADED);
        assertLeadsTo(id, servers::unshelve, ServerStatus.ACTIVE);
        assertLeadsTo(id, each -> servers.resize(each, "s6.large.2"), ServerStatus.VERIFY_RESIZE);
        assertLeadsTo(id, servers::revertResize, ServerStatus.ACTIVE);
        assertThat(servers.get(id).flavor().id()).isEqualTo("s6.small.1");
        assertLeadsTo(id, each -> servers.resize(each, "s6.large.2"), ServerStatus.VERIFY_RESIZE);
        assertLeadsTo(id, servers::confirmResize, ServerStatus.ACTIVE);
        assertThat(ecs.servers().get(id).flavor().id()).isEqualTo("s6.large.2");

        NovaServerAction latest = nova.serverActions().list(id).toList().get(0);
        assertThat(nova.serverActions().get(id, latest.requestId()).action()).isEqualTo("confirmResize");

        servers.lock(id);
        assertThat(servers.get(id).locked()).isTrue();
        assertThatThrownBy(() -> servers.delete(id)).isInstanceOf(ConflictException.class);
        servers.unlock(id);
        servers.forceDelete(id);
        servers.waitUntilDeleted(id);
        assertThat(servers.deleteIfExists(id)).isFalse();
    }

    @Test
    void aBatchIsListedByItsReservation() {
        launch("other");

        String reservationId = servers.createFromVolume(site.novaServer("web")
                        .addBlockDevice(b -> b.sourceType(NovaBlockSource.IMAGE)
                                .sourceId(site.imageId())
                                .destinationType(NovaBlockDestination.VOLUME)
                                .bootIndex(0)
                                .sizeGb(40))
                        .minCount(3)
                        .returnReservationId(true)
                        .build())
                .reservationId();

        assertThat(servers.listSummaries(f -> f.reservationId(reservationId)).pageSize(2))
                .extracting(NovaSummary::name)
                .containsExactlyInAnyOrder("web-0001", "web-0002", "web-0003");
        assertThat(servers.list().pageSize(2))
                .hasSize(4)
                .allSatisfy(each -> assertThat(each.extras()).isEmpty());
    }

    @Test
    void metadataAndTagsAreSharedWithEcs() {
        String id = launch("web");

        assertThat(servers.update(id, u -> u.description("front")).description())
                .isEqualTo("front");
        servers.replaceMetadata(id, Map.of("a", "1", "b", "2"));
        servers.updateMetadata(id, Map.of("c", "3"));
        servers.setMetadataItem(id, "d", "4");
        servers.deleteMetadataItems(id, List.of("a", "b"));
        assertThat(servers.getMetadata(id)).containsOnly(entry("c", "3"), entry("d", "4"));
        assertThat(servers.getMetadataItem(id, "d")).isEqualTo("4");

        servers.replaceTags(id, Map.of("env", "prod"));
        servers.addTag(id, "canary");
        assertThat(ecs.servers().getTags(id)).containsOnly(entry("env", "prod"), entry("canary", ""));
        assertThat(servers.get(id).tags()).isEqualTo(ecs.servers().getTags(id));
        assertThat(servers.hasTag(id, "env")).isTrue();
        servers.removeTag(id, "env");
        assertThat(servers.hasTag(id, "env")).isFalse();
        servers.removeAllTags(id);
        assertThat(servers.getTags(id)).isEmpty();
    }

    @Test
    void interfacesAndDisksComeAndGo() {
        String id = servers.createAndWait(site.novaServer("web")
                        .addBlockDevice(b -> b.sourceType(NovaBlockSource.BLANK).sizeGb(10))
                        .build())
                .id();

        Nic nic = nova.nics().attach(id, n -> n.networkId(site.subnetId()).addIpAddress("10.0.1.77"));
        assertThat(nova.nics().get(id, nic.id()).macAddress()).isEqualTo(nic.macAddress());
        assertThat(servers.getAddresses(id, site.vpcId()))
                .isEqualTo(servers.getAddresses(id))
                .extracting(ServerAddress::ipAddress)
                .contains("10.0.1.77");
        nova.nics().detach(id, nic.id());
        assertThat(nova.nics().list(id)).hasSize(1);

        String volumeId = nova.volumeAttachments().list(id).toList().get(1).volumeId();
        nova.volumeAttachments().detach(id, volumeId);
        emulated.cloud().evs().volumes().waitUntil(volumeId, VolumeStatus.AVAILABLE);
        assertThat(nova.volumeAttachments().list(id)).hasSize(1);
        nova.volumeAttachments().attach(id, volumeId, o -> o.device("/dev/vdd"));
        assertThat(nova.volumeAttachments().get(id, volumeId).device()).isEqualTo("/dev/vdd");
    }

    @Test
    void flavorsGroupsAndQuotasAreRead() {
        assertThat(nova.flavors().list(f -> f.minRamMb(8192)).pageSize(2))
                .isNotEmpty()
                .allMatch(flavor -> flavor.ramMb() >= 8192);
        assertThat(nova.flavors().listSummaries()).extracting(NovaSummary::id).contains("s6.small.1");
        assertThat(nova.flavors().get("s6.large.2").vcpus()).isEqualTo(2);
        assertThat(nova.flavors().getExtraSpecs("s6.large.2").generation()).isEqualTo("s6");

        ServerGroup group = nova.serverGroups().create(g -> g.name("spread"));
        assertThat(nova.serverGroups().find("spread")).contains(group);
        assertThat(nova.quotas().get().resources().usedServerGroups()).isEqualTo(1);
        nova.serverGroups().delete(group.id());
        assertThat(nova.serverGroups().list()).isEmpty();

        String projectId = emulated.emulator().projectId();
        assertThat(nova.quotas().getForProject(projectId).maxServers())
                .isEqualTo(ecs.quotas().get().maxServers());
        assertThat(nova.quotas().getDefaults(projectId).projectId()).isEqualTo(projectId);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theRetiredProxiesReachImagesAddressesAndSecurityGroups() {
        String id = launch("web");

        String imageId = servers.createImage(id, i -> i.name("golden"));
        assertThat(nova.images().waitUntil(imageId, NovaImageStatus.ACTIVE).name())
                .isEqualTo("golden");
        servers.rebuild(id, r -> r.imageId(imageId));
        assertThat(servers.waitUntil(id, ServerStatus.ACTIVE).imageId()).isEqualTo(imageId);
        nova.images().delete(imageId);
        assertThat(nova.images().find("golden")).isEmpty();

        String pool = nova.floatingIps().listPools().toList().get(0).name();
        NovaFloatingIp ip = nova.floatingIps().create(o -> o.pool(pool));
        servers.addFloatingIp(id, ip.ipAddress());
        assertThat(nova.floatingIps().find(ip.ipAddress()).orElseThrow().serverId())
                .isEqualTo(id);
        servers.removeFloatingIp(id, ip.ipAddress());
        nova.floatingIps().delete(ip.id());
        assertThat(nova.floatingIps().list()).isEmpty();

        String groupId = nova.securityGroups().create(g -> g.name("web")).id();
        NovaSecurityGroupRule rule = nova.securityGroupRules()
                .create(r -> r.securityGroupId(groupId)
                        .protocol(NovaIpProtocol.TCP)
                        .fromPort(443)
                        .toPort(443)
                        .remoteCidr("10.0.0.0/8"));
        assertThat(rule.remoteRange().cidr()).isEqualTo("10.0.0.0/8");
        assertThat(nova.securityGroups().update(groupId, g -> g.name("https")).rules())
                .contains(rule);
        servers.addSecurityGroup(id, "https");
        assertThat(servers.get(id).securityGroups())
                .extracting(SecurityGroupRef::name)
                .contains("https");
        servers.removeSecurityGroup(id, "https");
        nova.securityGroupRules().delete(rule.id());
        nova.securityGroups().delete(groupId);
        assertThat(nova.securityGroups().find("https")).isEmpty();

        assertThat(nova.availabilityZones().list()).isNotEmpty().allMatch(NovaAvailabilityZone::available);
    }
}
