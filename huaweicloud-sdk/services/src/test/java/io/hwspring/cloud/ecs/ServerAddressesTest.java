package io.hwspring.cloud.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.testing.CannedCloud;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ServerAddressesTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private Server with(String addresses) {
        String json = addresses.replace("'type'", "'OS-EXT-IPS:type'").replace("'port'", "'OS-EXT-IPS:port_id'");
        return canned.reply("{'server':{'id':'s1','addresses':{" + json + "}}}")
                .cloud()
                .ecs()
                .servers()
                .get("s1");
    }

    @Test
    void thePrimaryInterfaceAndIpv4ComeFirst() {
        Server server = with("""
                'v1':[{'addr':'10.0.2.5','type':'fixed','port':'p2'},{'addr':'203.0.113.2','type':'floating','port':'p2'}],
                'v2':[{'addr':'2001:db8::5','type':'fixed','port':'p1','primary':true},
                  {'addr':'203.0.113.1','type':'floating','port':'p1'},{'addr':'10.0.1.5','type':'fixed','port':'p1','primary':true}]""");

        assertThat(server.privateIp()).contains("10.0.1.5");
        assertThat(server.publicIp()).contains("203.0.113.1");
    }

    @Test
    void withoutMarksTheFirstAddressIsThePrivateOne() {
        Server server = with("'v1':[{'addr':''},{'addr':'10.0.1.5'},{'addr':'10.0.1.6'}]");

        assertThat(server.privateIp()).contains("10.0.1.5");
        assertThat(server.publicIp()).isEmpty();
    }

    @Test
    void aServerThatIsBeingBuiltHasNone() {
        assertThat(with("").privateIp()).isEmpty();
        assertThat(Server.builder().build().publicIp()).isEmpty();
    }
}
