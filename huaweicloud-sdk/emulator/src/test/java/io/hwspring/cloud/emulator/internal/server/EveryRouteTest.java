package io.hwspring.cloud.emulator.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EveryRouteTest {
    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    @Test
    void unknownIdsAndEmptyBodiesNeverBreakARoute() {
        Map<String, Client> clients = new HashMap<>();
        List<String> broken = new ArrayList<>();
        for (Route route : Services.routes()) {
            String path = route.paths().get(0).replaceAll("\\{(?!project_id|domain_id)\\w+}", "unknown1");
            Obj body = new Obj();
            String[] variant = route.variant().split("=", 2);
            if (!route.variant().isEmpty()) {
                body.set(variant[0], variant.length == 2 ? variant[1] : new Obj());
            }
            Response response = clients.computeIfAbsent(route.service(), cloud::client)
                    .send(route.method(), path, Json.write(body));
            if (response.status() == 500 || response.status() == 401) {
                broken.add(response.toString());
            }
        }

        assertThat(clients).containsKeys("iam", "tms", "eps");
        assertThat(broken).isEmpty();
    }
}
