package io.hwspring.cloud.rds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.rds.model.Backup;
import io.hwspring.cloud.rds.model.BackupStatus;
import io.hwspring.cloud.rds.model.BackupType;
import io.hwspring.cloud.rds.model.BillingSpec;
import io.hwspring.cloud.rds.model.ChargingMode;
import io.hwspring.cloud.rds.model.CreateInstanceRequest;
import io.hwspring.cloud.rds.model.Database;
import io.hwspring.cloud.rds.model.DatabaseAccess;
import io.hwspring.cloud.rds.model.Datastore;
import io.hwspring.cloud.rds.model.DbInstance;
import io.hwspring.cloud.rds.model.Engine;
import io.hwspring.cloud.rds.model.EngineVersion;
import io.hwspring.cloud.rds.model.Flavor;
import io.hwspring.cloud.rds.model.InstanceStatus;
import io.hwspring.cloud.rds.model.JobStatus;
import io.hwspring.cloud.rds.model.Node;
import io.hwspring.cloud.rds.model.NodeRole;
import io.hwspring.cloud.rds.model.PeriodType;
import io.hwspring.cloud.rds.model.RelatedInstance;
import io.hwspring.cloud.rds.model.Relation;
import io.hwspring.cloud.rds.model.RestoreType;
import io.hwspring.cloud.rds.model.StorageType;
import io.hwspring.cloud.rds.model.Volume;
import io.hwspring.cloud.rds.model.VolumeType;
import io.hwspring.cloud.testing.Network;
import io.hwspring.cloud.testing.Scenario;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RdsScenarioTest extends Scenario {

    private static final String FLAVOR = "rds.mysql.n1.large.2";
    private static final String PASSWORD = "Example-Pass1";
    private static final Datastore MYSQL =
            Datastore.builder().type(Engine.MYSQL).version("8.0").build();
    private static final Volume STORAGE =
            Volume.builder().type(VolumeType.CLOUDSSD).sizeGb(40).build();

    private final HuaweiCloud cloud = emulated.cloud();
    private final RdsClient rds = cloud.rds();
    private final Instances instances = rds.instances();

    RdsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void anInstanceIsCreatedChangedAndDeleted() {
        Job<DbInstance> creation = instances.create(
                request().tags(Map.of("env", "test", "team", "shop")).build());
        DbInstance instance = creation.await();
        String id = instance.id();
        assertThat(instance.status()).isEqualTo(InstanceStatus.ACTIVE);
        assertThat(instance.chargingMode()).isEqualTo(ChargingMode.POSTPAID);
        assertThat(instance.extras()).isEmpty();
        assertThat(rds.jobs().get(creation.id()).status()).isEqualTo(JobStatus.COMPLETED);
        assertThat(rds.jobs().follow(creation.id()).await()).containsExactly(id);
        assertThat(instances.find("shop")).contains(instance);
        assertThat(instances.list(f -> f.tags(Map.of("env", "test", "team", "shop"))))
                .hasSize(1);
        assertThat(instances.list(f -> f.engine(Engine.POSTGRESQL))).isEmpty();

        instances.extendVolume(id, 100).await();
        instances.resize(id, "rds.mysql.n1.xlarge.2").await();
        instances.addStandby(id, zones().get(1)).await();
        instances.restart(id);
        DbInstance changed = instances.waitUntil(id, InstanceStatus.ACTIVE);
        assertThat(changed.volume().sizeGb()).isEqualTo(100);
        assertThat(changed.vcpus()).isEqualTo(4);
        assertThat(changed.nodes()).extracting(Node::role).containsExactly(NodeRole.PRIMARY, NodeRole.STANDBY);

        DbInstance replica = instances
                .createReplica(r -> r.primaryInstanceId(id)
                        .name("reports")
                        .flavorId(FLAVOR + ".rr")
                        .volume(v -> v.type(VolumeType.CLOUDSSD))
                        .availabilityZone(zones().get(0)))
                .await();
        assertThat(replica.relatedInstances())
                .extracting(RelatedInstance::relation)
                .containsExactly(Relation.PRIMARY);
        assertThat(replica.volume().sizeGb()).isEqualTo(100);

        instances.delete(replica.id()).await();
        assertThat(instances.deleteIfExists(id).await()).isTrue();
        assertThat(instances.deleteIfExists(id).await()).isFalse();
    }

    @Test
    void aPrepaidInstanceIsPaidOnlyWhenAsked() {
        CreateInstanceRequest.Builder request = request();
        BillingSpec monthly = BillingSpec.builder()
                .chargingMode(ChargingMode.PREPAID)
                .periodType(PeriodType.MONTH)
                .periodCount(1)
                .build();

        Job<DbInstance> unpaid = instances.create(request.billing(monthly).build());
        Job<DbInstance> paid = instances.create(
                request.billing(monthly.toBuilder().autoPay(true).build()).build());

        assertThat(paid.await().chargingMode()).isEqualTo(ChargingMode.PREPAID);
        assertThatExceptionOfType(UnpaidOrderException.class).isThrownBy(unpaid::await);
    }

    @Test
    void usersAreGivenDatabases() {
        String id = instances.create(request().build()).await().id();
        for (String name : List.of("orders", "stock", "carts")) {
            rds.databases().create(id, d -> d.name(name).characterSet("utf8mb4"));
        }
        rds.users().create(id, u -> u.name("app").password(PASSWORD).addDatabase(d -> d.name("stock")));

        rds.databases().grant(id, "orders", g -> g.addUser(u -> u.name("app").readOnly(true)));
        rds.databases().revoke(id, "stock", r -> r.addUser(u -> u.name("app")));

        assertThat(rds.databases().list(id).pageSize(1))
                .extracting(Database::name)
                .containsExactly("orders", "stock", "carts");
        assertThat(rds.users().find(id, "app").orElseThrow().databases())
                .containsExactly(
                        DatabaseAccess.builder().name("orders").readOnly(true).build());
        assertThat(rds.users().deleteIfExists(id, "app")).isTrue();
        assertThat(rds.users().deleteIfExists(id, "app")).isFalse();
        assertThat(rds.databases().deleteIfExists(id, "carts")).isTrue();
        assertThat(rds.databases().deleteIfExists(id, "carts")).isFalse();
    }

    @Test
    void aBackupBringsADatabaseBack() {
        String id = instances.create(request().build()).await().id();
        Backups backups = rds.backups();
        backups.setPolicy(id, p -> p.retentionDays(3).window("01:00-02:00").days(List.of(1, 7)));
        assertThat(backups.getPolicy(id).days()).containsExactly(1, 7);
        assertThat(backups.listRestoreWindows(id)).isNotEmpty();
        rds.databases().create(id, d -> d.name("orders").characterSet("utf8mb4"));
        String backupId = backups.create(id, b -> b.name("before")).id();
        backups.waitUntil(id, backupId, BackupStatus.COMPLETED);
        rds.databases().delete(id, "orders");

        DbInstance copy = instances
                .restoreToNew(r -> r.name("copy")
                        .flavorId(FLAVOR)
                        .volume(STORAGE)
                        .availabilityZone(zones().get(0))
                        .restorePoint(p ->
                                p.sourceInstanceId(id).type(RestoreType.BACKUP).backupId(backupId)))
                .await();
        instances
                .restore(
                        id, r -> r.sourceInstanceId(id).type(RestoreType.BACKUP).backupId(backupId))
                .await();

        assertThat(rds.databases().list(copy.id())).extracting(Database::name).containsExactly("orders");
        assertThat(rds.databases().list(id)).extracting(Database::name).containsExactly("orders");
        assertThat(backups.find(id, "before")).map(Backup::type).contains(BackupType.MANUAL);
        backups.delete(backupId);
        assertThat(backups.list(id)).isEmpty();
    }

    @Test
    void aTemplateSetsAnInstancesParameters() {
        String id = instances.create(request().build()).await().id();
        ParameterTemplates templates = rds.parameterTemplates();
        String templateId =
                templates.create(t -> t.name("busy").datastore(MYSQL)).id();
        templates.update(templateId, t -> t.values(Map.of("max_connections", "3000")));
        assertThat(templates.get(templateId).engine()).isEqualTo(Engine.MYSQL);

        assertThat(templates.apply(templateId, id).succeeded()).isTrue();
        assertThat(instances.updateParameters(id, Map.of("back_log", "900")).restartRequired())
                .isTrue();

        assertThat(instances.getParameters(id).parameters())
                .extracting(parameter -> parameter.name() + "=" + parameter.value())
                .contains("max_connections=3000", "back_log=900");
        templates.delete(templateId);
        assertThat(templates.find("busy")).isEmpty();
    }

    @Test
    void theCatalogNamesWhatCreateTakes() {
        assertThat(rds.engineVersions().list(Engine.MYSQL))
                .extracting(EngineVersion::name)
                .contains("8.0");
        assertThat(rds.flavors().list(Engine.MYSQL)).extracting(Flavor::id).contains(FLAVOR);
        assertThat(rds.storageTypes().list(Engine.MYSQL, "8.0"))
                .extracting(StorageType::type)
                .contains(VolumeType.CLOUDSSD);
    }

    private List<String> zones() {
        Flavor flavor =
                rds.flavors().list(Engine.MYSQL, f -> f.id(FLAVOR)).toList().get(0);
        return List.copyOf(flavor.zones().keySet());
    }

    private CreateInstanceRequest.Builder request() {
        Network network = Network.create(cloud, "shop");
        return CreateInstanceRequest.builder()
                .name("shop")
                .datastore(MYSQL)
                .flavorId(FLAVOR)
                .volume(STORAGE)
                .availabilityZone(zones().get(0))
                .vpcId(network.vpcId())
                .subnetId(network.subnetId())
                .securityGroupId(
                        cloud.vpc().securityGroups().create(g -> g.name("data")).id())
                .adminPassword(PASSWORD);
    }
}
