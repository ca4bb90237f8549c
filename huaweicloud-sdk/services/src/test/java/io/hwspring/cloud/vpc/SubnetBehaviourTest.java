package io.hwspring.cloud.vpc;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import io.hwspring.cloud.testing.EmulatedCloud;
import io.hwspring.cloud.testing.Network;
import io.hwspring.cloud.vpc.model.Subnet;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubnetBehaviourTest {

    private static final String MADE = "{'subnet':{'id':'s1','status':'ACTIVE'}}";
    private static final Answer FORBIDDEN = new Answer(403, "{}");

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    @RegisterExtension
    final CannedCloud elsewhere = new CannedCloud(cloud -> cloud.region("ap-southeast-4"));

    @RegisterExtension
    final EmulatedCloud emulated = new EmulatedCloud(true);

    private final Subnets subnets = canned.cloud().vpc().subnets();

    @Test
    void thePublishedNameServersGoIntoASubnetInOneCall() {
        canned.reply(MADE);

        subnets.create(s -> s.vpcId("v1")
                .name("web")
                .cidr("10.0.1.0/24")
                .gatewayIp("10.0.1.1")
                .dnsServers(subnets.getRegionalDns()));

        assertThat(canned.sent())
                .extracting(request -> Trees.at(request.json(), "subnet/dnsList"))
                .containsExactly(json("['100.125.1.250','100.125.129.250']"));
    }

    @Test
    void anotherRegionIsAskedForItsNameServers() {
        elsewhere.reply("{'nameservers':[{'region':'other','ns_records':[{'address':'100.125.9.9','priority':1}]},"
                + "{'region':'ap-southeast-4','ns_records':[{'address':'100.125.0.2','priority':2},"
                + "{'address':'100.125.0.1','priority':1}]}]}");

        assertThat(elsewhere.cloud().vpc().subnets().getRegionalDns()).containsExactly("100.125.0.1", "100.125.0.2");
        Sent question = elsewhere.last();
        assertThat(question.service() + question.path()).isEqualTo("dns/v2/nameservers");
        assertThat(question.query()).isEqualTo(Map.of("type", "private", "region", "ap-southeast-4"));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 403, 404})
    void unknownNameServersAreAnErrorAndNeverAnEmptyList(int status) {
        elsewhere.reply(status, "{'nameservers':[]}");

        assertThatThrownBy(() -> elsewhere.cloud().vpc().subnets().getRegionalDns())
                .isExactlyInstanceOf(HuaweiCloudException.class)
                .hasMessageContainingAll("ap-southeast-4", "dnsServers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cn-north-4", "ap-southeast-4"})
    void theEmulatorHasNameServersInAnyRegion(String region) {
        HuaweiCloud cloud = emulated.open(builder -> builder.region(region)
                .accessKey(emulated.emulator().accessKey(), emulated.emulator().secretKey()));
        Network old = Network.create(cloud, "shop");
        Subnets real = cloud.vpc().subnets();

        Subnet made = real.create(s -> s.vpcId(old.vpcId())
                .name("web")
                .cidr("10.0.2.0/24")
                .gatewayIp("10.0.2.1")
                .dnsServers(real.getRegionalDns()));
        real.update(old.vpcId(), old.subnetId(), s -> s.name("shop").dnsServers(real.getRegionalDns()));

        assertThat(made.dnsServers()).startsWith("100.125.1.250");
        assertThat(real.get(old.subnetId()).dnsServers()).startsWith("100.125.1.250");
    }

    @Test
    void findInAVpcNeedsNoRightBeyondThatVpc() {
        canned.otherwise(request -> !"v1".equals(request.query().get("vpc_id"))
                ? FORBIDDEN
                : new Answer(
                        200,
                        request.query().containsKey("marker")
                                ? "{\"subnets\":[]}"
                                : "{\"subnets\":[{\"id\":\"s1\",\"name\":\"web\"}]}"));

        assertThat(subnets.find("v1", "web")).map(Subnet::id).contains("s1");
        assertThat(subnets.find("v1", "s1")).map(Subnet::name).contains("web");
        assertThat(subnets.find("v1", "data")).isEmpty();
        assertThatThrownBy(() -> subnets.find("web")).isInstanceOf(ForbiddenException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> subnets.find(" ", "web"));
    }

    @Test
    void aRefusedDeleteIsAnAbsenceOnlyIfAReadAgrees() {
        String refusal = "{'code':'VPC.0207','message':'Subnet does not belong to the VPC.'}";
        canned.reply(400, refusal).reply(404, "{}").reply(400, refusal).reply(MADE);

        assertThat(subnets.deleteIfExists("v1", "s1")).isFalse();
        assertThatThrownBy(() -> subnets.deleteIfExists("v1", "s1")).hasMessageContaining("VPC.0207");
    }

    @Test
    void aDeletedSubnetMayBeForbiddenBeforeItIsGone() {
        canned.otherwise(request -> canned.time().slept().toSeconds() < 45 ? FORBIDDEN : new Answer(404, "{}"));

        subnets.waitUntilDeleted("s1");

        assertThat(canned.time().slept().toSeconds()).isBetween(45L, 55L);
    }

    @Test
    void aLastingRefusalEndsTheWaitForADelete() {
        canned.otherwise(request -> FORBIDDEN);

        assertThatThrownBy(() -> subnets.waitUntilDeleted("s1")).isInstanceOf(ForbiddenException.class);
        assertThat(canned.time().slept().toSeconds()).isBetween(60L, 110L);
    }

    @Test
    void aRefusalThatNamesItsPauseIsBelievedQuickly() {
        canned.otherwise(request -> new Answer(403, "{}", Map.of("Retry-After", "0")));

        assertThatThrownBy(() -> subnets.waitUntilDeleted("s1")).isInstanceOf(ForbiddenException.class);
        assertThat(canned.time().slept()).isLessThan(Duration.ofSeconds(2));
    }
}
