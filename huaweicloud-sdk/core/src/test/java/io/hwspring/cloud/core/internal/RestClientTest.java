package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.LoopbackServer;
import io.hwspring.cloud.core.loopback.Received;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.HttpExchange;
import org.springframework.web.service.annotation.PostExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

class RestClientTest extends LoopbackFixture {

    record Topic(String displayName) {}

    @HttpExchange("/v2/{project_id}/notifications/topics")
    interface Topics {

        @GetExchange("/{urn}")
        Topic get(@PathVariable String urn, @RequestParam String name);

        @PostExchange
        Topic create(@RequestBody Topic topic);
    }

    private final RestClient smn = withKey().build().restClient("notification");

    private Topics topics() {
        return HttpServiceProxyFactory.builderFor(RestClientAdapter.create(smn))
                .build()
                .createClient(Topics.class);
    }

    @Test
    void anHttpInterfaceIsSignedRetriedAndDecoded() {
        server.handle(request -> Answer.of(200, "{\"displayName\":\"通知\",\"more\":1}"));
        server.next(Answer.of(429, ""));
        assertThat(topics().create(new Topic("通知"))).isEqualTo(new Topic("通知"));
        assertThat(server.last().text()).isEqualTo("{\"displayName\":\"通知\"}");
        topics().get("urn:smn:a b", "a+b c&d=%2F");
        assertThat(server.last().target())
                .isEqualTo("/smn/v2/p1/notifications/topics/urn%3Asmn%3Aa%20b?name=a%2Bb%20c%26d%3D%252F");
        assertThat(server.requests()).hasSize(3).allMatch(request -> request.isSignedWith(AK, SK));
    }

    @Test
    void errorsAreOurOwn() {
        server.next(Answer.error(404, "SMN.0006", "no topic"), Answer.HANG_UP);
        assertThatThrownBy(() -> topics().get("t", "n"))
                .isInstanceOf(NotFoundException.class)
                .hasMessageContaining("SMN.0006");
        assertThatThrownBy(() -> topics().create(new Topic("t"))).isInstanceOf(TransportException.class);
    }

    @Test
    void theAccountsIdsAreFilledInHoweverTheUrlIsBuilt() {
        smn.get().uri("/{project_id}/{x}", "a").retrieve().toBodilessEntity();
        smn.get().uri("/{project_id}/{x}", "other", "a").retrieve().toBodilessEntity();
        smn.get()
                .uri(url -> url.path("/{project_id}").queryParam("q", "a b").build())
                .retrieve()
                .toBodilessEntity();
        smn.get().uri(server.url() + "/smn/{project_id}").retrieve().toBodilessEntity();
        smn.post().uri("v1/{domain_id}").body("{\"中\":1}").retrieve().toBodilessEntity();
        assertThat(server.requests())
                .extracting(Received::target)
                .containsExactly("/smn/p1/a", "/smn/other/a", "/smn/p1?q=a%20b", "/smn/p1", "/smn/v1/d1");
        assertThat(server.last().headers()).containsEntry("X-Domain-Id", "d1");
        assertThat(server.last().header("Content-Type")).startsWith("application/json");
        assertThat(server.last().text()).isEqualTo("{\"中\":1}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a/b", "..", ""})
    void anIdCannotChangeThePath(String id) {
        assertThatIllegalArgumentException().isThrownBy(() -> topics().get(id, "n"));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> smn.delete().uri("/topics/{urn}", id).retrieve().toBodilessEntity());
        assertThat(server.connections()).isZero();
    }

    @Test
    void credentialsGoToNoOtherHost() {
        try (LoopbackServer other = new LoopbackServer()) {
            for (String url : List.of(
                    other.url() + "/smn/x", "//127.0.0.1:" + other.port() + "/smn/x", server.url() + "/ecs/x")) {
                assertThatIllegalArgumentException()
                        .isThrownBy(
                                () -> smn.get().uri(URI.create(url)).retrieve().toBodilessEntity());
            }
            assertThat(other.connections() + server.connections()).isZero();
        }
    }

    @Test
    void aUrlFromABuilderGetsTheSameIdsAndChecks() {
        smn.get()
                .uri(url ->
                        url.path("/{project_id}/{id}").queryParam("q", "x&y z").build("7"))
                .retrieve()
                .toBodilessEntity();
        smn.get()
                .uri("/{project_id}/t", url -> url.queryParam("q", "{q}").build("a+b"))
                .retrieve()
                .toBodilessEntity();
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> smn.delete().uri(url -> url.path("/topics/{id}").build("")))
                .withMessage("id must not be blank");
        assertThat(server.requests())
                .extracting(Received::target)
                .containsExactly("/smn/p1/7?q=x%26y%20z", "/smn/p1/t?q=a%2Bb");
    }

    @Test
    void unsetFieldsAreNotSentAndAbsentOnesAreNoError() {
        record Policy(String name, int limit) {}
        server.next(Answer.of(200, "{\"name\":\"n\"}", "Content-Type: text/plain"));
        assertThat(smn.post().uri("/p").body(new Policy(null, 0)).retrieve().body(Policy.class))
                .isEqualTo(new Policy("n", 0));
        assertThat(server.last().text()).isEqualTo("{\"limit\":0}");
        smn.put()
                .uri("/p")
                .body(Collections.singletonMap("name", null))
                .retrieve()
                .toBodilessEntity();
        assertThat(server.last().text()).isEqualTo("{\"name\":null}");
    }
}
