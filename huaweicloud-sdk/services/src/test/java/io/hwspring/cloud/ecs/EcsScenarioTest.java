package io.hwspring.cloud.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.ecs.model.AddressType;
import io.hwspring.cloud.ecs.model.AvailabilityZone;
import io.hwspring.cloud.ecs.model.BandwidthShareType;
import io.hwspring.cloud.ecs.model.ChargingMode;
import io.hwspring.cloud.ecs.model.CreateServerOptions;
import io.hwspring.cloud.ecs.model.CreateServerRequest;
import io.hwspring.cloud.ecs.model.Flavor;
import io.hwspring.cloud.ecs.model.FlavorCapacity;
import io.hwspring.cloud.ecs.model.FlavorSaleStatus;
import io.hwspring.cloud.ecs.model.JobDetail;
import io.hwspring.cloud.ecs.model.JobStatus;
import io.hwspring.cloud.ecs.model.KeyPair;
import io.hwspring.cloud.ecs.model.PeriodType;
import io.hwspring.cloud.ecs.model.PowerMode;
import io.hwspring.cloud.ecs.model.PowerState;
import io.hwspring.cloud.ecs.model.PublicIpType;
import io.hwspring.cloud.ecs.model.SellMode;
import io.hwspring.cloud.ecs.model.SellPolicy;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerAddress;
import io.hwspring.cloud.ecs.model.ServerField;
import io.hwspring.cloud.ecs.model.ServerGroup;
import io.hwspring.cloud.ecs.model.ServerResult;
import io.hwspring.cloud.ecs.model.ServerVolume;
import io.hwspring.cloud.ecs.model.StopMode;
import io.hwspring.cloud.ecs.model.VmState;
import io.hwspring.cloud.ecs.model.VolumeAttachment;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.ims.model.ImageStatus;
import io.hwspring.cloud.testing.Scenario;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EcsScenarioTest extends Scenario {

    private static final String PASSWORD = "Corr3ct-horse";

    private final HuaweiCloudEmulator emulator = emulated.emulator();
    private final EcsClient ecs = emulated.cloud().ecs();
    private final Servers servers = ecs.servers();
    private final Site site = Site.create(emulated, "shop");

    private String launch(CreateServerRequest.Builder request) {
        return servers.create(request.build()).await().get(0).id();
    }

    private List<String> launchSeveral(int count) {
        return servers.create(site.server("web").count(count).build()).await().stream()
                .map(Server::id)
                .toList();
    }

    EcsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void fiveServersAtPageSizeTwoTakePageNumbersOneToThree() {
        List<String> ids = launchSeveral(5);
        emulator.clearRequests();

        List<Server> listed = servers.list().pageSize(2).toList();

        assertThat(listed).extracting(Server::id).hasSize(5).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(emulator.requests("ecs"))
                .extracting(request -> request.query("offset") + " by " + request.query("limit"))
                .containsExactly("1 by 2", "2 by 2", "3 by 2");
    }

    @Test
    void aNameFilterArrivesUnchangedWithAValidSignature() {
        String name = "a+b c*~{x}%2F&=中文";
        String id = launch(site.server(name));
        launch(site.server("other"));
        emulator.clearRequests();

        assertThat(servers.list(f -> f.name(name)).toList())
                .extracting(Server::id)
                .containsExactly(id);

        assertThat(emulator.requests("ecs")).singleElement().satisfies(request -> {
            assertThat(request.query("name")).isEqualTo(name);
            assertThat(request.header("Authorization")).startsWith("SDK-HMAC-SHA256 ");
            assertThat(request.status()).isEqualTo(200);
        });
    }

    @Test
    void aServerHasWhatItWasCreatedWith() {
        KeyPair key = ecs.keyPairs().create(k -> k.name("deploy"));
        ServerGroup group = ecs.serverGroups().create(g -> g.name("spread"));

        Server server = servers.get(launch(site.server("web")
                .keyPairName("deploy")
                .putTag("env", "prod")
                .putMetadata("role", "front")
                .placement(p -> p.serverGroupId(group.id()))
                .addDataVolume(d -> d.type(VolumeType.SAS).sizeGb(100))
                .publicIp(p -> p.allocate(a -> a.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(
                                b -> b.shareType(BandwidthShareType.DEDICATED).sizeMbps(5))))));

        assertThat(server.keyPairName()).isEqualTo("deploy");
        assertThat(server.tags()).containsOnly(entry("env", "prod"));
        assertThat(server.metadata()).containsEntry("role", "front");
        assertThat(server.flavor().ramMb()).isEqualTo(1024);
        assertThat(server.powerState()).isEqualTo(PowerState.RUNNING);
        assertThat(server.vmState()).isEqualTo(VmState.ACTIVE);
        assertThat(server.volumes()).extracting(ServerVolume::bootIndex).containsExactly(0, null);
        assertThat(server.addresses().get(site.vpcId()))
                .extracting(ServerAddress::type)
                .containsExactly(AddressType.FIXED, AddressType.FLOATING);
        assertThat(server.extras()).isEmpty();
        assertThat(ecs.serverGroups().get(group.id()).serverIds()).containsExactly(server.id());
        assertThat(ecs.quotas().get().usedRamMb()).isEqualTo(1024);
        assertThat(key.privateKey()).contains("PRIVATE KEY");
        assertThat(key.toString()).doesNotContain("PRIVATE KEY");

        servers.delete(server.id(), o -> o.deletePublicIp(true).deleteVolumes(true))
                .await();
        assertThat(emulated.cloud().vpc().publicIps().list()).isEmpty();
        assertThat(servers.deleteIfExists(server.id()).await()).isFalse();
    }

    @Test
    void serversAreRestartedResizedAndReinstalled() {
        List<String> ids = launchSeveral(2);
        String id = ids.get(0);

        launch(site.server("bystander"));
        assertThat(servers.list(f -> f.ids(ids))).hasSize(2);
        servers.reboot(ids).await();
        servers.stop(ids, o -> o.type(PowerMode.HARD)).await();
        assertThat(ecs.flavors().listResizeTargets(f -> f.serverId(id)))
                .extracting(Flavor::id)
                .contains("s6.large.2")
                .doesNotContain("s6.small.1");
        servers.resize(id, r -> r.flavorId("s6.large.2")).await();
        assertThat(servers.get(id).flavor().vcpus()).isEqualTo(2);
        String host = servers.get(id).hostId();
        servers.migrate(id).await();
        assertThat(servers.get(id).hostId()).isNotEqualTo(host);

        servers.start(ids).await();
        servers.resizeAll(ids, r -> r.flavorId("c7.xlarge.2").stopMode(StopMode.STOP_FIRST))
                .await();
        assertThat(servers.list(f -> f.ids(ids)))
                .extracting(each -> each.flavor().id())
                .containsOnly("c7.xlarge.2");

        ecs.keyPairs().create(k -> k.name("new"));
        servers.reinstallOs(id, o -> o.keyPairName("new").stopMode(StopMode.STOP_FIRST))
                .await();
        assertThat(servers.get(id).keyPairName()).isEqualTo("new");
        String image = ecs.nova().servers().createImage(id, i -> i.name("golden"));
        emulated.cloud().ims().images().waitUntil(image, ImageStatus.ACTIVE);
        servers.changeOs(id, r -> r.imageId(image).adminPassword(PASSWORD).stopMode(StopMode.STOP_FIRST))
                .await();
        assertThat(servers.get(id).imageId()).isEqualTo(image);
        servers.changeOsAll(ids, r -> r.imageId(site.imageId()).stopMode(StopMode.STOP_FIRST))
                .await();
        assertThat(servers.list()).extracting(Server::imageId).containsOnly(site.imageId());
    }

    @Test
    void aServerIsRenamedTaggedAndConfigured() {
        List<String> ids = launchSeveral(2);
        String id = ids.get(0);

        assertThat(servers.renameAll(ids, "app")).isEqualTo(ids);
        assertThat(servers.update(id, u -> u.description("front")).name()).isEqualTo("app-0001");

        servers.addTags(id, Map.of("env", "prod", "team", "web"));
        servers.removeTags(id, "team");
        assertThat(servers.getTags(id)).containsOnly(entry("env", "prod"));
        assertThat(servers.listTags()).extracting(tag -> tag.key()).containsExactly("env");
        assertThat(servers.list(f -> f.tag("env=prod"))).extracting(Server::id).containsExactly(id);

        assertThat(servers.updateMetadata(id, Map.of("a", "1", "b", "2"))).containsEntry("a", "1");
        servers.deleteMetadataItem(id, "a");
        assertThat(servers.listSummaries(f -> f.metadataKey("b").addField(ServerField.METADATA)))
                .singleElement()
                .satisfies(summary -> {
                    assertThat(summary.metadata()).containsEntry("b", "2").doesNotContainKey("a");
                    assertThat(summary.description()).isEqualTo("front");
                    assertThat(summary.extras()).isEmpty();
                });

        assertThat(servers.getMetadataOptions(id).enabled()).isTrue();
        servers.updateMetadataOptions(id, o -> o.enabled(false));
        assertThat(servers.getMetadataOptions(id).enabled()).isFalse();

        assertThat(ecs.passwords().canReset(id)).isTrue();
        assertThat(ecs.passwords().resetAll(ids, PASSWORD)).isEqualTo(ids);
        assertThatThrownBy(() -> ecs.passwords().reset(id, "weak", o -> o.checkStrength(true)))
                .isInstanceOfSatisfying(
                        ServiceException.class, e -> assertThat(e.status()).isEqualTo(400));
    }

    @Test
    void aDiskMovesBetweenServers() {
        VolumeAttachments attachments = ecs.volumeAttachments();
        String first = launch(site.server("first")
                .addDataVolume(d -> d.type(VolumeType.SSD).sizeGb(20).shared(true)));
        String second = launch(site.server("second"));
        String volumeId = servers.get(first).volumes().get(1).id();
        int room = attachments.getCapacity(second).freeVolumes();

        attachments.detach(first, volumeId).await();
        attachments.attach(second, volumeId, o -> o.device("/dev/vdc")).await();
        attachments.setDeleteOnTermination(second, volumeId, true);

        assertThat(attachments.listSummaries(first)).hasSize(1);
        assertThat(attachments.get(second, volumeId).sizeGb()).isEqualTo(20);
        assertThat(attachments.list(second))
                .extracting(VolumeAttachment::device)
                .contains("/dev/vdc");
        assertThat(attachments.getCapacity(second).freeVolumes()).isEqualTo(room - 1);
        assertThat(servers.get(second).volumes().get(1).deleteOnTermination()).isTrue();

        attachments.forceDetach(second, volumeId).await();
        attachments
                .attachAll(volumeId, r -> r.addServer(s -> s.serverId(first)).addServer(s -> s.serverId(second)))
                .await();
        assertThat(servers.list()).extracting(each -> each.volumes().size()).containsExactly(2, 2);
        attachments.detachAll(volumeId, List.of(first, second)).await();
        assertThat(servers.list()).extracting(each -> each.volumes().size()).containsExactly(1, 1);
    }

    @Test
    void aServerGainsAndLosesAnInterfaceThenChangesItsVpc() {
        String id = launch(site.server("web"));

        List<String> added = ecs.nics()
                .attach(id, r -> r.addNic(n -> n.subnetId(site.subnetId()).ipAddress("10.0.1.77")))
                .await();
        ecs.nics().setDeleteOnTermination(id, added.get(0), false);

        assertThat(ecs.nics().list(id)).hasSize(2).last().satisfies(nic -> {
            assertThat(added).containsExactly(nic.id());
            assertThat(nic.fixedIps().get(0).ipAddress()).isEqualTo("10.0.1.77");
            assertThat(nic.deleteOnTermination()).isFalse();
        });
        int room = ecs.nics().getCapacity(id).freeNics();
        ecs.nics().detach(id, added).await();
        assertThat(ecs.nics().getCapacity(id).freeNics()).isEqualTo(room + 1);
        assertThat(ecs.nics().getCapacity(id).nics()).hasSize(1);

        Site other = Site.create(emulated, "other");
        servers.changeVpc(id, r -> r.vpcId(other.vpcId()).nic(n -> n.subnetId(other.subnetId())))
                .await();
        assertThat(servers.get(id).addresses()).containsOnlyKeys(other.vpcId());
    }

    @Test
    void serversJoinAndLeaveAGroup() {
        List<String> ids = launchSeveral(2);
        ServerGroups groups = ecs.serverGroups();
        String groupId = groups.create(g -> g.name("spread")).id();

        groups.addServer(groupId, ids.get(0));
        assertThat(groups.addServers(groupId, ids).servers())
                .filteredOn(result -> result.failureReason() != null)
                .extracting(ServerResult::serverId)
                .containsExactly(ids.get(0));
        groups.removeServer(groupId, ids.get(0));
        assertThat(groups.find("spread").orElseThrow().serverIds()).containsExactly(ids.get(1));
        groups.removeServers(groupId, List.of(ids.get(1)));
        assertThat(groups.get(groupId).serverIds()).isEmpty();

        groups.delete(groupId);
        assertThat(groups.list()).isEmpty();
    }

    @Test
    void keyPairsGoByTheirNames() {
        KeyPair made = ecs.keyPairs().create(k -> k.name("made"));
        KeyPair imported = ecs.keyPairs().create(k -> k.name("imported").publicKey(made.publicKey()));

        assertThat(imported.privateKey()).isNull();
        assertThat(ecs.keyPairs().find("imported").orElseThrow().fingerprint())
                .isNotBlank()
                .isEqualTo(made.fingerprint());
        assertThat(ecs.keyPairs().deleteIfExists("made")).isTrue();
        assertThat(ecs.keyPairs().find("made")).isEmpty();
        assertThat(ecs.keyPairs().list()).extracting(KeyPair::name).containsExactly("imported");
    }

    @Test
    void flavorsAndZonesCanBeBrowsed() {
        String zone = emulator.availabilityZone();

        assertThat(ecs.availabilityZones().list())
                .extracting(AvailabilityZone::id)
                .contains(zone);
        assertThat(ecs.flavors().list(f -> f.availabilityZone(zone)).pageSize(3))
                .extracting(Flavor::id)
                .doesNotHaveDuplicates()
                .hasSizeGreaterThan(3);
        Flavor flavor = ecs.flavors().get("s6.large.2");
        assertThat(flavor.ramMb()).isEqualTo(4096);
        assertThat(flavor.extraSpecs().saleStatus()).isEqualTo(FlavorSaleStatus.NORMAL);
        assertThat(ecs.flavors().find("no.such.flavor")).isEmpty();
        assertThat(ecs.flavors()
                        .listSellPolicies(f -> f.flavorId(flavor.id()).availabilityZone(zone))
                        .pageSize(2))
                .extracting(SellPolicy::mode)
                .containsExactlyInAnyOrder(SellMode.PREPAID, SellMode.POSTPAID, SellMode.SPOT);
        assertThat(ecs.flavors().listCapacity(flavor.id()))
                .extracting(FlavorCapacity::availabilityZone)
                .contains(zone);
    }

    @Test
    void aPrepaidOrderIsPaidOnlyWhenAsked() {
        CreateServerOptions monthly = CreateServerOptions.builder()
                .chargingMode(ChargingMode.PREPAID)
                .periodType(PeriodType.MONTH)
                .periodCount(1)
                .build();

        Job<List<Server>> unpaid =
                servers.create(site.server("unpaid").options(monthly).build());
        assertThatThrownBy(unpaid::await).isInstanceOf(UnpaidOrderException.class);
        assertThat(ecs.jobs().get(unpaid.id()).status()).isEqualTo(JobStatus.PENDING_PAYMENT);

        launch(site.server("paid").options(monthly.toBuilder().autoPay(true).build()));
        servers.changeToPrepaid(
                        launch(site.server("changed")),
                        r -> r.periodType(PeriodType.YEAR).periodCount(1).autoPay(true))
                .await();
        assertThat(servers.listSummaries(f -> f.addField(ServerField.BILLING)))
                .extracting(summary -> summary.name() + " " + summary.billing().chargingMode())
                .containsExactlyInAnyOrder("paid prepaid", "changed prepaid");
    }

    @Test
    void aJobCanBeReadAndFollowedByItsId() {
        Job<List<Server>> job = servers.create(site.server("web").count(2).build());

        List<String> ids = ecs.jobs().follow(job.id()).await();

        assertThat(ids).hasSize(2).isEqualTo(job.resourceIds());
        JobDetail detail = ecs.jobs().get(job.id());
        assertThat(detail.status()).isEqualTo(JobStatus.SUCCESS);
        assertThat(detail.entities().subJobs())
                .extracting(part -> part.entities().serverId())
                .isEqualTo(ids);
    }

    @Test
    void aDryRunMakesNothing() {
        servers.create(site.server("web").dryRun(true).build());

        assertThat(servers.list()).isEmpty();
    }

    @Test
    void versionOneCreatesResizesAndReinstalls() {
        V1Servers v1 = ecs.v1().servers();
        String id = v1.create(s -> s.name("old")
                        .imageId(site.imageId())
                        .flavorId("s6.small.1")
                        .vpcId(site.vpcId())
                        .addNic(n -> n.subnetId(site.subnetId()))
                        .rootVolume(r -> r.type(VolumeType.SAS)))
                .await()
                .get(0)
                .id();
        ecs.keyPairs().create(k -> k.name("deploy"));

        v1.resize(id, r -> r.flavorId("s6.large.2").stopMode(StopMode.STOP_FIRST))
                .await();
        v1.changeOs(id, r -> r.imageId(site.imageId()).stopMode(StopMode.STOP_FIRST))
                .await();
        v1.reinstallOs(id, o -> o.keyPairName("deploy").stopMode(StopMode.STOP_FIRST))
                .await();

        assertThat(servers.get(id).flavor().id()).isEqualTo("s6.large.2");
        assertThat(servers.get(id).keyPairName()).isEqualTo("deploy");
    }
}
