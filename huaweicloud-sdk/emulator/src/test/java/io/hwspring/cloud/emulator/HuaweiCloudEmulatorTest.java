package io.hwspring.cloud.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Network;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HuaweiCloudEmulatorTest {
    private static final String PROJECTS = "/v1.0/enterprise-projects";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    final HuaweiCloudEmulator emulator = cloud.emulator();
    final Client eps = cloud.client("eps");

    @Test
    void whatIsNotImplementedSaysSo() {
        assertThat(eps.get("/v9/nothing").expect(501).str("error_msg")).contains("does not implement GET /v9/nothing");
        assertThat(eps.get(PROJECTS + "?colour=red").expect(400).text())
                .contains("does not implement the query parameter 'colour'");
    }

    @Test
    void throttlesOnlyTheNextCallsOfTheService() {
        emulator.nextCalls("eps", 2).throttle(Duration.ofSeconds(3));

        cloud.client("iam").get("/v3/users").ok();
        assertThat(eps.get(PROJECTS).expect(429).errorCode()).isEqualTo("APIGW.0308");
        assertThat(eps.get(PROJECTS).expect(429).header("Retry-After")).isEqualTo("3");
        eps.get(PROJECTS).ok();
        assertThat(emulator.requests("eps")).extracting(RecordedRequest::status).containsExactly(429, 429, 200);
    }

    @Test
    void faultsAndRefusalsTellTheClientToRetryAtOnce() {
        emulator.nextCall("eps").throttle();
        emulator.nextCall("eps").fail(503);

        assertThat(eps.get(PROJECTS).expect(429).header("Retry-After")).isEqualTo("0");
        assertThat(eps.get(PROJECTS).expect(503).header("Retry-After")).isEqualTo("0");
        assertThat(eps.get(PROJECTS + "/nothing").expect(404).header("Retry-After"))
                .isEqualTo("0");
        assertThat(eps.get(PROJECTS).ok().header("Retry-After")).isNull();
    }

    @Test
    void aNetworkIsReadyByTheNextRequestHoweverLongJobsTake() {
        emulator.jobDuration(Duration.ofHours(1));
        Client vpc = cloud.client("vpc");
        Network network = new Network(vpc);

        String vpcId = network.newVpc();
        assertThat(vpc.get("/v1/{project_id}/vpcs/" + vpcId).str("vpc.status")).isEqualTo("OK");
        String subnetId = network.newSubnet(vpcId, "10.0.1.0/24").id();
        assertThat(vpc.get("/v1/{project_id}/subnets/" + subnetId).str("subnet.status"))
                .isEqualTo("ACTIVE");
    }

    @Test
    void failsAMatchingCallInTheServicesLayout() {
        emulator.nextCalls(1).matching("POST", "enterprise").fail(403, "EPS.0004", "denied");

        eps.get(PROJECTS).ok();
        assertThat(create("a").expect(403).str("error.error_code")).isEqualTo("EPS.0004");
        assertThat(names()).containsExactly("default");
    }

    @Test
    void aDroppedResponseTakesEffectAndADroppedConnectionDoesNot() {
        emulator.nextCall("eps").dropConnection();
        emulator.nextCall("eps").dropResponse();

        assertThatThrownBy(() -> create("lost")).isInstanceOf(UncheckedIOException.class);
        assertThatThrownBy(() -> create("made")).isInstanceOf(UncheckedIOException.class);

        assertThat(names()).containsExactly("made", "default");
    }

    @Test
    void aStalledCallBlocksNoOtherAndAResetAbandonsIt() {
        emulator.nextCall("eps").stall(Duration.ofHours(1));
        CompletableFuture<Response> stalled = CompletableFuture.supplyAsync(() -> create("late"));
        while (emulator.requests("eps").isEmpty() && !stalled.isDone()) {
            Thread.yield();
        }

        create("prompt").ok();
        assertThat(stalled).isNotDone();
        emulator.reset();

        assertThatThrownBy(stalled::join).hasCauseInstanceOf(UncheckedIOException.class);
        assertThat(names()).containsExactly("default");
    }

    @Test
    void expiredTokensCanBeReplaced() {
        emulator.expireTokens();

        assertThat(eps.get(PROJECTS).expect(401).errorCode()).isEqualTo("APIGW.0307");
        cloud.client("eps").get(PROJECTS).ok();
    }

    @Test
    void recordsARequest() {
        emulator.clearRequests();
        eps.withHeader("X-Note", "hello").post(PROJECTS, "{'name':'中文'}");

        assertThat(emulator.requests()).singleElement().satisfies(request -> {
            assertThat(request).hasToString("eps POST /v1.0/enterprise-projects -> 201");
            assertThat(request.header("x-NOTE")).isEqualTo("hello");
            assertThat(request.body()).isEqualTo("{\"name\":\"中文\"}");
            assertThat(request.responseBody()).contains("中文");
        });
    }

    @Test
    void theLogForgetsTheOldestRequestsWhenItIsFull() {
        for (int i = 0; i < 3; i++) {
            eps.send("POST", "/large/" + i, new byte[15 << 20]);
        }

        assertThat(emulator.requests()).extracting(RecordedRequest::path).containsExactly("/large/1", "/large/2");
        eps.send("POST", PROJECTS, new byte[17 << 20]).expect(413);
    }

    @Test
    void aResetForgetsEverythingButWhatClientsRemember() {
        Client elsewhere = cloud.client("vpc", "eu-west-0");
        create("a").ok();
        emulator.nextCall("eps").fail(500);
        emulator.advanceClock(Duration.ofDays(2));

        emulator.reset();

        assertThat(emulator.requests()).isEmpty();
        assertThat(names()).containsExactly("default");
        elsewhere.get("/v1/{project_id}/vpcs").ok();
    }

    @Test
    void concurrentCreatesOfOneNameHaveOneWinner() throws Exception {
        List<Callable<Integer>> calls = IntStream.range(0, 160)
                .<Callable<Integer>>mapToObj(i -> () -> create("p" + i / 8).status())
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<Integer> statuses = new ArrayList<>();
        try {
            for (Future<Integer> status : pool.invokeAll(calls)) {
                statuses.add(status.get());
            }
        } finally {
            pool.shutdown();
        }

        assertThat(statuses)
                .containsOnly(201, 409)
                .filteredOn(status -> status == 201)
                .hasSize(20);
        assertThat(names()).hasSize(21).doesNotHaveDuplicates();
    }

    @Test
    void mistakesInATestAreNamed() {
        assertThatThrownBy(() -> emulator.nextCall("ec2")).hasMessageContaining("no service 'ec2'");
        assertThatThrownBy(() -> emulator.nextCalls(0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> emulator.nextCalls(1).fail(200)).hasMessageContaining("400 to 599");
        assertThatThrownBy(() ->
                        HuaweiCloudEmulator.builder().port(emulator.port()).start())
                .hasMessageContaining("cannot listen on 127.0.0.1:" + emulator.port());
    }

    private Response create(String name) {
        return eps.post(PROJECTS, Obj.of("name", name));
    }

    private List<String> names() {
        return eps.get(PROJECTS).ok().each("enterprise_projects", "name");
    }
}
