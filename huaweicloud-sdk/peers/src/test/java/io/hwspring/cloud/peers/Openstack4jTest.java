package io.hwspring.cloud.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.huawei.openstack4j.api.OSClient.OSClientV3;
import com.huawei.openstack4j.api.exceptions.AuthenticationException;
import com.huawei.openstack4j.api.identity.EndpointURLResolver;
import com.huawei.openstack4j.core.transport.Config;
import com.huawei.openstack4j.model.common.Identifier;
import com.huawei.openstack4j.model.compute.Server;
import com.huawei.openstack4j.model.identity.URLResolverParams;
import com.huawei.openstack4j.model.identity.v3.Service;
import com.huawei.openstack4j.openstack.OSFactory;
import com.huawei.openstack4j.openstack.identity.internal.DefaultEndpointURLResolver;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The SDK of Huawei's developer guide, which finds its endpoints in the token's catalog. */
class Openstack4jTest {

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final HuaweiCloudEmulator emulator = sdk.emulator();

    @Test
    void logsInWithAPasswordAndReadsTheCatalog() {
        OSClientV3 os = logIn(emulator.password());

        assertThat(os.getToken().getProject().getId()).isEqualTo(emulator.projectId());
        assertThat(os.getToken().getExpires()).isAfter(emulator.now().plus(Duration.ofHours(1)));
        assertThat(os.getToken().getCatalog())
                .extracting(Service::getType)
                .contains("identity", "compute", "network", "volumev2", "image");
        assertThat(os.getToken().getCatalog().stream().flatMap(service -> service.getEndpoints().stream()))
                .isNotEmpty()
                .allSatisfy(endpoint -> onLoopback(endpoint.getUrl().toString()));
    }

    @Test
    void listsServersThreeAtATime() {
        Network network = Network.create(sdk);
        List<String> ids = network.launch(network.server("web").withCount(5)).getServerIds();
        OSClientV3 os = logIn(emulator.password());

        List<Server> servers = new ArrayList<>(os.compute().servers().list(Map.of("limit", "3")));
        assertThat(servers).hasSize(3);
        servers.addAll(os.compute()
                .servers()
                .list(Map.of("limit", "3", "marker", servers.get(2).getId())));

        assertThat(servers).extracting(Server::getId).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(servers).allSatisfy(server -> {
            assertThat(server.getStatus()).isEqualTo(Server.Status.ACTIVE);
            assertThat(server.getFlavorId()).isEqualTo(emulator.flavorId());
        });
    }

    @Test
    void aWrongPasswordIsRefused() {
        assertThatThrownBy(() -> logIn("wrong")).isInstanceOf(AuthenticationException.class);
    }

    private OSClientV3 logIn(String password) {
        Identifier domain = Identifier.byId(emulator.domainId());
        return OSFactory.builderV3()
                .withConfig(Config.newConfig().withEndpointURLResolver(new LoopbackResolver()))
                .endpoint(emulator.endpoint("iam") + "/v3")
                .credentials(emulator.username(), password, domain)
                .scopeToProject(Identifier.byId(emulator.projectId()), domain)
                .authenticate();
    }

    private String onLoopback(String url) {
        assertThat(url).startsWith("http://127.0.0.1:" + emulator.port() + "/");
        return url;
    }

    /** Resolves as the SDK does, and fails before a request could go anywhere but to the emulator. */
    private final class LoopbackResolver implements EndpointURLResolver {

        private final EndpointURLResolver catalog = new DefaultEndpointURLResolver();

        @Override
        public String findURLV2(URLResolverParams params) {
            return onLoopback(catalog.findURLV2(params));
        }

        @Override
        public String findURLV3(URLResolverParams params) {
            return onLoopback(catalog.findURLV3(params));
        }

        @Override
        public String resolve(URLResolverParams params) {
            return onLoopback(catalog.resolve(params));
        }
    }
}
