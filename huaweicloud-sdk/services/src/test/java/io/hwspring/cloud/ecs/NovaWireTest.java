package io.hwspring.cloud.ecs;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.core.WaitTimeoutException;
import io.hwspring.cloud.ecs.model.NovaCreateServerRequest;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerAddress;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.testing.CannedCloud;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Nova's microversions, irregular bodies and hand-written methods. */
class NovaWireTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final EcsClient ecs = canned.cloud().ecs();
    private final NovaServers servers = ecs.nova().servers();
    private final NovaCreateServerRequest web =
            new Site("v1", "n1", "i1").novaServer("web").build();

    private String microversionOf(String reply, Runnable call) {
        canned.reply(reply);
        call.run();
        assertThat(canned.last().path()).startsWith("/v2.1/project1/");
        return canned.last().headers().getOrDefault("X-OpenStack-Nova-API-Version", "default");
    }

    @Test
    @SuppressWarnings("deprecation")
    void eachCallAsksForAMicroversionThatHasItsFields() {
        Nova nova = ecs.nova();
        String server = "{'server':{'id':'s1'}}";

        assertThat(microversionOf(server, () -> servers.get("s1"))).isEqualTo("2.26");
        assertThat(microversionOf(server, () -> servers.create(web))).isEqualTo("2.19");
        assertThat(microversionOf("{'tags':[]}", () -> servers.getTags("s1"))).isEqualTo("2.26");
        assertThat(microversionOf("{'image_id':'i2'}", () -> servers.createImage("s1", i -> i.name("golden"))))
                .isEqualTo("2.45");
        assertThat(microversionOf("{'remote_console':{}}", () -> nova.consoles().getVnc("s1")))
                .isEqualTo("2.6");
        assertThat(microversionOf("{'keypair':{}}", () -> ecs.keyPairs().get("k1")))
                .isEqualTo("2.10");
        assertThat(microversionOf(
                        "{'server_group':{}}", () -> nova.serverGroups().get("g1")))
                .isEqualTo("2.13");
        // Later microversions drop these two.
        assertThat(microversionOf("{'output':''}", () -> nova.consoles().getOutput("s1")))
                .isEqualTo("default");
        assertThat(microversionOf("", () -> servers.addFloatingIp("s1", "192.0.2.1")))
                .isEqualTo("default");
    }

    @Test
    void anActionWithoutOptionsIsItsKeyAlone() {
        canned.otherwise(request -> new CannedCloud.Answer(202, ""));

        servers.rescue("s1");
        servers.start("s1");
        servers.stop("s1");

        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::json)
                .containsExactly(json("{'rescue':null}"), json("{'os-start':{}}"), json("{'os-stop':{}}"));
    }

    @Test
    void theWholeConsoleLogIsReadByDefault() {
        canned.reply("{'output':'booted'}");

        assertThat(ecs.nova().consoles().getOutput("s1")).isEqualTo("booted");
        assertThat(canned.last().json()).isEqualTo(json("{'os-getConsoleOutput':{'length':-1}}"));
    }

    @Test
    void placementStandsBesideTheServer() {
        canned.reply("{'server':{'id':'s1'}}");

        servers.create(web.toBuilder().placement(p -> p.serverGroupId("g1")).build());

        assertThat(canned.last().json()).isEqualTo(json("""
                {'server':{'name':'web','imageRef':'i1','flavorRef':'s6.small.1','networks':[{'uuid':'n1'}]},
                 'os:scheduler_hints':{'group':'g1'}}"""));
    }

    @Test
    void createAndWaitPollsUntilTheServerRuns() {
        canned.reply("{'server':{'id':'s1'}}")
                .reply("{'server':{'id':'s1','status':'BUILD'}}")
                .reply("{'server':{'id':'s1','status':'ACTIVE'}}");

        Server server = servers.createAndWait(s -> s.name("web").flavorId("f1").addNic(n -> n.networkId("n1")));

        assertThat(server.status()).isEqualTo(ServerStatus.ACTIVE);
    }

    @Test
    void createAndWaitNamesAServerThatFailsOrIsLate() {
        canned.reply("{'server':{'id':'s1'}}").reply("{'server':{'id':'s1','status':'ERROR'}}");
        assertThatThrownBy(() -> servers.createAndWait(web))
                .isInstanceOf(WaitFailedException.class)
                .hasMessageContaining("s1");

        canned.otherwise(request -> new CannedCloud.Answer(200, "{\"server\":{\"id\":\"s2\",\"status\":\"BUILD\"}}"));
        assertThatThrownBy(() -> servers.createAndWait(web, Duration.ofSeconds(5)))
                .isInstanceOf(WaitTimeoutException.class)
                .hasMessageContaining("s2");
    }

    @Test
    void createAndWaitRefusesARequestThatGivesNoServerId() {
        NovaCreateServerRequest batch =
                web.toBuilder().returnReservationId(true).build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> servers.createAndWait(batch))
                .withMessageContaining("returnReservationId");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void addressesAreFlattened() {
        canned.reply("{'addresses':{'a':[{'addr':'10.0.0.1'},{'addr':'10.0.0.2'}],'b':[{'addr':'10.1.0.1'}]}}")
                .reply("{'b':[{'addr':'10.1.0.1','version':4}]}");

        assertThat(servers.getAddresses("s1"))
                .extracting(ServerAddress::ipAddress)
                .containsExactly("10.0.0.1", "10.0.0.2", "10.1.0.1");
        assertThat(servers.getAddresses("s1", "b"))
                .extracting(ServerAddress::ipAddress)
                .containsExactly("10.1.0.1");
        assertThat(canned.last().path()).endsWith("/servers/s1/ips/b");
    }

    @Test
    void aMetadataItemTravelsUnderItsKey() {
        canned.reply("{'meta':{'role':'front'}}").reply("{'meta':{'role':'front'}}");

        servers.setMetadataItem("s1", "role", "front");

        assertThat(canned.last().path()).endsWith("/servers/s1/metadata/role");
        assertThat(canned.last().json()).isEqualTo(json("{'meta':{'role':'front'}}"));
        assertThat(servers.getMetadataItem("s1", "role")).isEqualTo("front");
    }

    @Test
    void deletingMetadataItemsStopsAtTheFirstFailure() {
        canned.reply(204, "").reply(404, "{'itemNotFound':{'code':404,'message':'no such item'}}");

        assertThatThrownBy(() -> servers.deleteMetadataItems("s1", List.of("a", "b", "c")))
                .isInstanceOf(NotFoundException.class);

        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::path)
                .containsExactly("/v2.1/project1/servers/s1/metadata/a", "/v2.1/project1/servers/s1/metadata/b");
    }
}
