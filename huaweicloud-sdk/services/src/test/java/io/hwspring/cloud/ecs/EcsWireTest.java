package io.hwspring.cloud.ecs;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.ecs.model.MarketType;
import io.hwspring.cloud.ecs.model.PeriodType;
import io.hwspring.cloud.ecs.model.PowerMode;
import io.hwspring.cloud.ecs.model.RemoteConsole;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.StopMode;
import io.hwspring.cloud.ecs.model.Tenancy;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.testing.CannedCloud;
import java.math.BigDecimal;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The requests and replies of ECS whose wire form is far from their Java form. */
class EcsWireTest {

    private static final String JOB = "{'job_id':'j1'}";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud(builder -> builder.enterpriseProjectId("ep1"));

    private final EcsClient ecs = canned.cloud().ecs();

    @Test
    void aCreateUsesTheServicesIrregularNamesAndTypes() {
        canned.reply(JOB);

        ecs.servers()
                .create(new Site("v1", "n1", "i1")
                        .server("web")
                        .addSecurityGroupId("g1")
                        .putTag("env", "prod")
                        .addDataVolume(d -> d.type(VolumeType.SAS)
                                .sizeGb(10)
                                .encryption(e -> e.encrypted(true).kmsKeyId("k1")))
                        .options(o -> o.marketType(MarketType.SPOT)
                                .spotPrice(new BigDecimal("0.10"))
                                .autoPay(false))
                        .serialConsoleEnabled(true)
                        .dryRun(true)
                        .build());

        assertThat(canned.last().json()).isEqualTo(json("""
                {'dry_run':true,'server':{'name':'web','imageRef':'i1','flavorRef':'s6.small.1','vpcid':'v1',
                 'nics':[{'subnet_id':'n1'}],'root_volume':{'volumetype':'SSD'},'security_groups':[{'id':'g1'}],
                 'server_tags':[{'key':'env','value':'prod'}],'serial_console_options':{'enabled':true},
                 'data_volumes':[{'volumetype':'SAS','size':10,
                                  'metadata':{'__system__encrypted':'1','__system__cmkid':'k1'}}],
                 'extendparam':{'marketType':'spot','spotPrice':'0.10','isAutoPay':'false',
                                'enterprise_project_id':'ep1'}}}"""));
    }

    @Test
    void aServerIsReadFromNumbersAndBooleansInText() {
        canned.reply("""
                {'server':{'id':'s1','image':'','config_drive':'','auto_terminate_time':'','tags':['env=prod','old'],
                 'flavor':{'id':'f1','vcpus':'2','ram':'4096'},'OS-EXT-SRV-ATTR:user_data':'c2VjcmV0',
                 'OS-SRV-USG:launched_at':'2018-08-13T13:46:46.000000','os:scheduler_hints':{'tenancy':['dedicated']},
                 'os-extended-volumes:volumes_attached':[{'id':'d1','bootIndex':'0','delete_on_termination':'false'}],
                 'network_interfaces':[{'association':{'public_ip_address':'192.0.2.1'}}]}}""");

        Server server = ecs.servers().get("s1");

        assertThat(server.imageId()).isNull();
        assertThat(server.tags()).containsOnly(entry("env", "prod"), entry("old", ""));
        assertThat(server.flavor().ramMb()).isEqualTo(4096);
        assertThat(server.launchedAt()).isEqualTo("2018-08-13T13:46:46Z");
        assertThat(server.placement().tenancies()).containsExactly(Tenancy.DEDICATED);
        assertThat(server.volumes().get(0).deleteOnTermination()).isFalse();
        assertThat(server.nics().get(0).publicIpAddress()).isEqualTo("192.0.2.1");
        assertThat(server.extras()).isEmpty();
        assertThat(server.toString()).doesNotContain("c2VjcmV0");
    }

    @Test
    void aFlavorIsPickedByItsIdEvenIfTheFilterIsIgnored() {
        String all = "{'flavors':[{'id':'f1','vcpus':'1'},{'id':'f2','vcpus':'2'}]}";
        canned.reply(all).reply(all);

        assertThat(ecs.flavors().get("f2").vcpus()).isEqualTo(2);
        assertThat(canned.last().query()).containsOnly(entry("flavor_id", "f2"));
        assertThatThrownBy(() -> ecs.flavors().get("f3"))
                .isInstanceOf(NotFoundException.class)
                .hasMessageContaining("f3");
    }

    @Test
    void aRebootIsSoftUnlessToldOtherwise() {
        canned.reply(JOB).reply(JOB);

        ecs.servers().reboot("s1");
        assertThat(canned.last().json()).isEqualTo(json("{'reboot':{'type':'SOFT','servers':[{'id':'s1'}]}}"));
        ecs.servers().reboot("s1", o -> o.type(PowerMode.HARD));
        assertThat(canned.last().json()).isEqualTo(json("{'reboot':{'type':'HARD','servers':[{'id':'s1'}]}}"));
    }

    @Test
    void aResizeAsksForPaymentAsText() {
        canned.reply(JOB);

        ecs.servers().resize("s1", r -> r.flavorId("f2").autoPay(true).stopMode(StopMode.STOP_FIRST));

        assertThat(canned.last().json())
                .isEqualTo(json(
                        "{'resize':{'flavorRef':'f2','mode':'withStopServer','extendparam':{'isAutoPay':'true'}}}"));
    }

    @Test
    void aChangeToPrepaidWaitsWhileItsOrderPaysItself() {
        canned.reply("{'order_id':'o1'}").reply("{'order_info':{'status':6}}").reply("{'order_info':{'status':5}}");

        ecs.servers()
                .changeToPrepaid(
                        "s1", r -> r.periodType(PeriodType.MONTH).periodCount(1).autoPay(true))
                .await();

        assertThat(canned.sent()).hasSize(3);
        assertThat(canned.sent().get(0).json()).isEqualTo(json("""
                {'server_ids':['s1'],'charge_mode':'prePaid',
                 'prepaid_options':{'period_type':'month','period_num':'1','auto_pay':true}}"""));
    }

    @Test
    void emptyTextCancelsADeletionAndUnbindsAVirtualIp() {
        canned.reply("").reply("").reply("{'port_id':'p1'}");

        ecs.servers().scheduleDeletion("s1", Instant.parse("2030-09-25T12:05:00.123Z"));
        assertThat(canned.last().json()).isEqualTo(json("{'auto_terminate_time':'2030-09-25T12:05:00Z'}"));
        ecs.servers().cancelScheduledDeletion("s1");
        assertThat(canned.last().json()).isEqualTo(json("{'auto_terminate_time':''}"));
        assertThat(ecs.nics().disassociateVirtualIp("p1")).isEqualTo("p1");
        assertThat(canned.last().json()).isEqualTo(json("{'nic':{'subnet_id':'','ip_address':''}}"));
    }

    @Test
    @SuppressWarnings("deprecation")
    void autoRecoveryTravelsAsText() {
        canned.reply(204, "").reply("{'support_auto_recovery':'true'}");

        ecs.servers().setAutoRecovery("s1", true);

        assertThat(canned.last().json()).isEqualTo(json("{'support_auto_recovery':'true'}"));
        assertThat(ecs.servers().getAutoRecovery("s1")).isTrue();
    }

    @Test
    void onlyAForcedDetachSendsTheFlag() {
        canned.otherwise(request -> new CannedCloud.Answer(200, "{\"job_id\":\"j1\"}"));

        ecs.volumeAttachments().detach("s1", "d1");
        ecs.volumeAttachments().forceDetach("s1", "d1");
        ecs.nova().volumeAttachments().detach("s1", "d1");
        ecs.nova().volumeAttachments().forceDetach("s1", "d1");

        assertThat(canned.sent())
                .extracting(request -> request.query().get("delete_flag"))
                .containsExactly(null, "1", null, "1");
    }

    @Test
    void aConsoleLinkStaysOutOfLogs() {
        canned.reply("{'remote_console':{'type':'novnc','protocol':'vnc','url':'https://example.com/?token=t0k3n'}}");

        RemoteConsole console = ecs.consoles().getVnc("s1");

        assertThat(canned.last().json()).isEqualTo(json("{'remote_console':{'protocol':'vnc','type':'novnc'}}"));
        assertThat(console.url()).endsWith("t0k3n");
        assertThat(console.toString()).doesNotContain("t0k3n");
    }
}
