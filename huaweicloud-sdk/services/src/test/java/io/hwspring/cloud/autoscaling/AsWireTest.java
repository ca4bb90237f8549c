package io.hwspring.cloud.autoscaling;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.autoscaling.model.BandwidthShareType;
import io.hwspring.cloud.autoscaling.model.PolicyType;
import io.hwspring.cloud.autoscaling.model.PublicIpType;
import io.hwspring.cloud.autoscaling.model.ScalingConfiguration;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.testing.CannedCloud;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AsWireTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final AsClient autoScaling = canned.cloud().autoscaling();

    @Test
    void aFailedReadBackKeepsTheNewId() {
        List<Runnable> creates = List.of(
                () -> autoScaling.groups().create(g -> g.name("web").vpcId("v").addNic(n -> n.subnetId("s"))),
                () -> autoScaling.configurations().create(c -> c.name("web").sourceServerId("s")),
                () -> autoScaling
                        .policies()
                        .create(p -> p.groupId("g").name("up").type(PolicyType.ALARM)));
        for (Runnable create : creates) {
            canned.reply("{'scaling_group_id':'new1','scaling_configuration_id':'new1','scaling_policy_id':'new1'}")
                    .reply(403, "{'error':{'code':'AS.0011','message':'no'}}");

            assertThatExceptionOfType(ReadBackException.class)
                    .isThrownBy(create::run)
                    .withMessageContaining("new1 was created")
                    .withCauseInstanceOf(ForbiddenException.class)
                    .satisfies(e -> assertThat(e.resourceId()).isEqualTo("new1"));
        }
        assertThat(canned.sent()).hasSize(6);
    }

    @Test
    void settingTheDesiredCountSendsNothingElse() {
        canned.reply("{'scaling_group_id':'g'}")
                .reply("{'scaling_group':{'scaling_group_id':'g','desire_instance_number':0}}");

        assertThat(autoScaling.groups().setDesiredCount("g", 0).desiredCount()).isZero();
        assertThat(canned.sent().get(0).json()).isEqualTo(json("{'desire_instance_number':0}"));
    }

    @Test
    void aConfigurationNestsAllButItsNameAndHidesItsPassword() {
        String template = "{'metadata':{'admin_pass':'Hidden-1'},'cpu_options':{'hw_cpu_threads':1},"
                + "'public_ip':{'eip':{'ip_type':'5_bgp','bandwidth':{'share_type':'WHOLE','id':'b'}}}}";
        canned.reply("{'scaling_configuration_id':'c'}")
                .reply("{'scaling_configuration':{'scaling_configuration_id':'c','instance_config':" + template + "}}");

        ScalingConfiguration made = autoScaling
                .configurations()
                .create(c -> c.name("web")
                        .metadata(Map.of("admin_pass", "Hidden-1"))
                        .threadsPerCore(1)
                        .publicIp(p -> p.type(PublicIpType.DYNAMIC_BGP)
                                .bandwidth(b ->
                                        b.shareType(BandwidthShareType.SHARED).id("b"))));

        assertThat(canned.sent().get(0).json())
                .isEqualTo(json("{'scaling_configuration_name':'web','instance_config':" + template + "}"));
        assertThat(made.template().publicIp().bandwidth().id()).isEqualTo("b");
        assertThat(made.toString()).doesNotContain("Hidden-1");
    }

    @Test
    void switchesAreSpeltYesAndNo() {
        canned.reply(204, "").reply(204, "");

        autoScaling.groups().delete("g", o -> o.force(true));
        assertThat(canned.last().query()).isEqualTo(Map.of("force_delete", "yes"));
        autoScaling.instances().remove("i", o -> o.deleteServer(false));
        assertThat(canned.last().query()).isEqualTo(Map.of("instance_delete", "no"));
    }

    @Test
    void aScheduleIsSentToTheMinute() {
        canned.reply("{'scaling_policy_id':'p'}").reply("{'scaling_policy':{'scaling_policy_id':'p'}}");

        autoScaling
                .policies()
                .update(
                        "p",
                        p -> p.schedule(s ->
                                s.launchTime("16:00").days(List.of(1, 3)).to(Instant.parse("2030-12-14T03:34:56Z"))));

        assertThat(canned.sent().get(0).json())
                .isEqualTo(json("{'scheduled_policy':"
                        + "{'launch_time':'16:00','recurrence_value':'1,3','end_time':'2030-12-14T03:34Z'}}"));
    }
}
