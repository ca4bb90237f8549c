package io.hwspring.cloud.rds;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.rds.model.BackupDownload;
import io.hwspring.cloud.rds.model.BackupFile;
import io.hwspring.cloud.rds.model.CreateInstanceRequest;
import io.hwspring.cloud.rds.model.DbInstance;
import io.hwspring.cloud.rds.model.Engine;
import io.hwspring.cloud.rds.model.ErrorLogEntry;
import io.hwspring.cloud.rds.model.ParameterTemplateSummary;
import io.hwspring.cloud.rds.model.RestoreType;
import io.hwspring.cloud.rds.model.VolumeType;
import io.hwspring.cloud.testing.CannedCloud;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RdsWireTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final RdsClient rds = canned.cloud().rds();

    @Test
    void aCreateNamesTheClientsRegionAndSendsThePortAsText() {
        canned.reply("{'job_id':'j'}").reply("{'job_id':'j'}");

        RdsClient elsewhere =
                canned.cloud().inRegion("ap-southeast-3").inProject("p2").rds();
        elsewhere.instances().create(request(Engine.MYSQL).port(8635).build());
        assertThat(canned.last().json())
                .isEqualTo(json("{'name':'shop','datastore':{'type':'MySQL','version':'8'},'flavor_ref':'f',"
                        + "'volume':{'type':'ESSD','size':40},'region':'ap-southeast-3','availability_zone':'z',"
                        + "'vpc_id':'v','subnet_id':'s','security_group_id':'g','port':'8635'}"));
        rds.instances().create(request(Engine.MYSQL).regionId("other").build());
        assertThat(Trees.text(canned.last().json(), "region")).isEqualTo("other");
    }

    @Test
    void onlyMysqlGetsAClientToken() {
        canned.reply("{'job_id':'j'}").reply("{'job_id':'j'}");

        rds.instances().create(request(Engine.MYSQL).build());
        assertThat(canned.last().headers()).containsKey("X-Client-Token");
        rds.instances().create(request(Engine.POSTGRESQL).build());
        assertThat(canned.last().headers()).doesNotContainKey("X-Client-Token");
    }

    @Test
    void aPrepaidJobIsFollowedWithoutTheRightToReadItsOrder() {
        String running = "{'job':{'status':'Running'}}";
        canned.reply("{'job_id':'j','order_id':'o'}")
                .reply(running)
                .reply(403, "{'error_code':'CBC.0151','error_msg':'denied'}")
                .reply(running)
                .reply("{'job':{'status':'Completed'}}");

        rds.instances().extendVolume("i", 100, o -> o.autoPay(true)).await();

        assertThat(canned.sent()).extracting(sent -> sent.service()).containsExactly("rds", "rds", "bss", "rds", "rds");
    }

    @Test
    void anIdIsNeverAPattern() {
        String other = "{'instances':[{'id':'abc','name':'shop'}],'total_count':1}";
        canned.reply(other).reply(other).reply(other);

        assertThatExceptionOfType(NotFoundException.class)
                .isThrownBy(() -> rds.instances().get("*b"));
        assertThat(rds.instances().find("*b")).isEmpty();
    }

    @Test
    void aRestoreGivesItsTargetWhicheverInstanceTheJobNames() {
        canned.reply("{'job_id':'j'}")
                .reply("{'job':{'status':'Completed','instance':{'id':'a'}}}")
                .reply("{'instances':[{'id':'b'}]}");

        DbInstance restored = rds.instances()
                .restore(
                        "b",
                        r -> r.sourceInstanceId("a")
                                .type(RestoreType.POINT_IN_TIME)
                                .time(Instant.ofEpochMilli(1500)))
                .await();

        assertThat(canned.sent().get(0).json())
                .isEqualTo(json("{'source':{'instance_id':'a','type':'timestamp','restore_time':1500},"
                        + "'target':{'instance_id':'b'}}"));
        assertThat(canned.last().query()).isEqualTo(Map.of("id", "b"));
        assertThat(restored.id()).isEqualTo("b");
    }

    @Test
    void aLogsOffsetCountsPages() {
        canned.reply("{'error_log_list':[{'content':'a'},{'content':'b'}],'total_record':3}")
                .reply("{'error_log_list':[{'content':'c'}],'total_record':3}");
        Instant from = Instant.parse("2030-01-31T08:00:00Z");

        assertThat(rds.logs()
                        .listErrors("i", from, from.plusSeconds(60))
                        .pageSize(2)
                        .toList())
                .extracting(ErrorLogEntry::message)
                .containsExactly("a", "b", "c");
        assertThat(canned.sent()).extracting(sent -> sent.query().get("offset")).containsExactly("1", "2");
        assertThat(canned.last().query())
                .containsEntry("start_date", "2030-01-31T08:00:00+0000")
                .containsEntry("end_date", "2030-01-31T08:01:00+0000");
    }

    @Test
    void tagsAreOneQueryParameter() {
        canned.reply("{'instances':[],'total_count':0}");

        rds.instances()
                .list(f -> f.tags(new TreeMap<>(Map.of("env", "test", "team", ""))))
                .toList();

        assertThat(canned.last().query()).containsEntry("tags", "env=test,team");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        rds.instances().list(f -> f.tags(Map.of("env", "a,b"))).toList());
    }

    @Test
    void anEngineIsReadInAnyCaseAndAnUnknownOneAsItCame() {
        canned.reply("{'configurations':[{'datastore_name':'sqlserver'},{'datastore_name':'NewSql'}]}");

        assertThat(rds.parameterTemplates().list().toList())
                .extracting(ParameterTemplateSummary::engine)
                .containsExactly(Engine.SQL_SERVER, Engine.of("NewSql"));
    }

    @Test
    void aTemplateUpdateNeedsNoReply() {
        canned.reply("");

        assertThat(rds.parameterTemplates().update("t", t -> t.name("busy")).ignoredParameters())
                .isEmpty();
    }

    @Test
    void aDownloadLinkIsASecret() {
        canned.reply("{'bucket':'b','files':[{'name':'f','download_link':'https://obs.example/f?key=1'}]}");

        BackupDownload download = rds.backups().getDownload("backup1");

        assertThat(canned.last().query()).isEqualTo(Map.of("backup_id", "backup1"));
        assertThat(download.files()).extracting(BackupFile::url).containsExactly("https://obs.example/f?key=1");
        assertThat(download.toString()).doesNotContain("key=1");
    }

    private static CreateInstanceRequest.Builder request(Engine engine) {
        return CreateInstanceRequest.builder()
                .name("shop")
                .datastore(d -> d.type(engine).version("8"))
                .flavorId("f")
                .volume(v -> v.type(VolumeType.ESSD).sizeGb(40))
                .availabilityZone("z")
                .vpcId("v")
                .subnetId("s")
                .securityGroupId("g");
    }
}
