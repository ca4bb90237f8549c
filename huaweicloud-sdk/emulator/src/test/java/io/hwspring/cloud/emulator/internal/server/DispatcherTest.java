package io.hwspring.cloud.emulator.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.emulator.internal.gateway.UriText;
import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.identity.Session;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Change;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Incoming;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.World;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The kit's behaviour, on a made-up resource. */
class DispatcherTest {
    private static final String THINGS = "/v1/{project_id}/things";
    private static final String PROJECT = "0123456789abcdef0123456789abcdef";

    final World world = new World(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC), "d", "account", "r-1", PROJECT, false);
    final Table things = new Table("Thing", "Ecs.0114");
    final Routes api = new Routes("ecs");
    final Sessions sessions = new Sessions();
    final Map<String, List<String>> headers = new HashMap<>();

    @BeforeEach
    void logIn() {
        Obj user = Directory.of(world.account()).addUser("u", "tester");
        Session session = Session.start(user, PROJECT, null, List.of(), Instant.EPOCH, Duration.ofDays(1));
        headers.put("x-auth-token", List.of(sessions.issueToken(session)));
    }

    @Test
    void aLiteralBeatsAPlaceholderAndABodyChoosesTheVariant() {
        api.get("/v1|v2/things/{id}", call -> Obj.of("is", call.path("id")));
        api.get("/v1/things/detail", call -> Obj.of("is", "literal"));
        api.post("/v1/things", call -> Obj.of("is", "fallback"));
        api.post("/v1/things", call -> Obj.of("is", "stop")).when("action=stop");
        api.post("/v1/action", call -> new Obj()).when("start");

        assertThat(call("GET", "/v1/things/detail", "").str("is")).isEqualTo("literal");
        assertThat(call("GET", "/v2/things/detail", "").str("is")).isEqualTo("detail");
        assertThat(call("POST", "/v1/things", "{'action':'stop'}").str("is")).isEqualTo("stop");
        assertThat(call("POST", "/v1/things", "{}").str("is")).isEqualTo("fallback");
        assertThat(call("POST", "/v1/action", "{'jump':{}}").str("error_msg")).endsWith("It implements: start");
    }

    @Test
    void aRefusedCreateStoresNothingAndAChangeIsLogged() {
        api.crud(THINGS, "thing", "things", call -> things)
                .required("name")
                .accepts("size:int")
                .reference("name", call -> things)
                .all();
        things.add(Obj.of("id", "known"));

        for (String body : List.of(
                "",
                "{",
                "[]",
                "{'thing':1}",
                "{'thing':{}}",
                "{'thing':{'name':1}}",
                "{'thing':{'name':'unknown'}}",
                "{'thing':{'name':'known','size':1.5}}")) {
            assertThat(call("POST", THINGS, body).integer("$status")).as(body).isEqualTo(400);
        }
        String id =
                call("POST", THINGS, "{'thing':{'name':'known'}}").obj("thing").id();

        assertThat(things.size()).isEqualTo(2);
        assertThat(world.account().changes())
                .extracting(Change::action, Change::resourceId, Change::userName)
                .containsExactly(tuple("createThing", id, "tester"));
    }

    @Test
    void eachPagingStyleCountsInItsOwnWay() {
        Stream.of("a", "b", "c", "d", "e").forEach(id -> things.add(Obj.of("id", id)));
        api.list("/marker", "things", call -> things).paging(Paging.v3().links());
        api.list("/rows", "things", call -> things).paging(Paging.offset(10, 10));
        api.list("/pages", "things", call -> things).paging(Paging.pages("offset", "limit", 10, 10));

        assertThat(ids("/marker?limit=2&marker=b")).isEqualTo("cd");
        assertThat(ids("/marker?limit=2&marker=d&page_reverse=true")).isEqualTo("bc");
        assertThat(call("GET", "/marker?limit=2", "").at("things_links.0.href"))
                .isEqualTo("/ecs/marker?limit=2&marker=b");
        assertThat(call("GET", "/marker?limit=2&marker=c", "").obj("page_info").keys())
                .doesNotContain("next_marker");
        assertThat(ids("/rows?limit=2&offset=3")).isEqualTo("de");
        assertThat(ids("/pages?limit=2&offset=3")).isEqualTo("e");
        assertThat(ids("/pages?limit=2&offset=0")).isEqualTo("ab");
        assertThat(ids("/pages?limit=10&offset=2147483647")).isEmpty();
        for (String target :
                List.of("/marker?marker=z", "/rows?limit=11", "/rows?offset=-1", "/rows?limit=x", "/rows?colour=red")) {
            assertThat(call("GET", target, "").integer("$status")).as(target).isEqualTo(400);
        }
        world.pageSizeCap(1);
        assertThat(ids("/rows?limit=2")).isEqualTo("a");
    }

    @Test
    void aJobTakesEffectWhenTheClockReachesItsEnd() {
        jobRoutes();
        world.jobs().pace(Duration.ofMinutes(2));
        String job = "/jobs/" + call("POST", THINGS, "").str("job_id");

        world.advanceClock(Duration.ofMinutes(1));
        assertThat(call("GET", job, "").str("status")).isEqualTo("RUNNING");
        assertThat(things.any("status", "BUILD")).isTrue();
        world.advanceClock(Duration.ofMinutes(1));
        assertThat(call("GET", job, "").at("entities.sub_jobs.0.status")).isEqualTo("SUCCESS");
        assertThat(things.any("status", "ACTIVE")).isTrue();
    }

    @Test
    void onlyTheNextJobFailsAndItIsRolledBack() {
        jobRoutes();
        world.jobs().failNext(ApiError.badRequest("Ecs.0001", "no room"));

        Obj failed = call("GET", "/jobs/" + call("POST", THINGS, "").str("job_id"), "");
        call("POST", THINGS, "");

        assertThat(failed.pick("status", "error_code", "fail_reason"))
                .isEqualTo(Obj.of("status", "FAIL", "error_code", "Ecs.0001", "fail_reason", "no room"));
        assertThat(things.all()).extracting(thing -> thing.str("status")).containsExactly("ACTIVE");
    }

    @Test
    void aJobWaitsForItsOrder() {
        jobRoutes();
        String paid = "/jobs/" + call("POST", THINGS, "{'prepaid':true}").str("job_id");
        String cancelled = "/jobs/" + call("POST", THINGS, "{'prepaid':true}").str("job_id");
        assertThat(call("GET", paid, "").str("status")).isEqualTo("PENDING_PAYMENT");

        world.account().orders().get(0).pay();
        world.account().orders().get(1).cancel();

        assertThat(call("GET", paid, "").str("status")).isEqualTo("SUCCESS");
        assertThat(call("GET", cancelled, "").str("status")).isEqualTo("PENDING_PAYMENT");
        assertThat(things.size()).isEqualTo(1);
    }

    @Test
    void aRepeatedClientTokenMakesNothingTwice() {
        jobRoutes();
        headers.put("x-client-token", List.of(Ids.uuid()));

        assertThat(call("POST", THINGS, "{}")).isEqualTo(call("POST", THINGS, "{}"));
        assertThat(call("POST", THINGS, "{'other':1}").at("error.code")).isEqualTo("Ecs.0122");
        world.advanceClock(Duration.ofHours(9));
        assertThat(call("POST", THINGS, "{}").at("error.code")).isEqualTo("Ecs.0124");
        headers.put("x-client-token", List.of("short"));
        assertThat(call("POST", THINGS, "{}").at("error.code")).isEqualTo("Ecs.0123");
        assertThat(things.size()).isEqualTo(1);
    }

    private void jobRoutes() {
        api.get("/jobs/{id}", call -> call.job(call.path("id"), "Ecs.0114").view("sub_jobs"));
        api.post(THINGS, call -> {
                    Obj thing = things.add(Obj.of("status", "BUILD"));
                    Job job = call.startJob("make");
                    job.subJob("makeOne")
                            .onSuccess(() -> thing.set("status", "ACTIVE"))
                            .onFailure(() -> things.remove(thing.id()));
                    if (call.body().has("prepaid")) {
                        job.awaiting(call.placeOrder());
                    }
                    return Obj.of("job_id", job.id());
                })
                .idempotent();
    }

    private String ids(String target) {
        return call("GET", target, "").require("things").objs("things").stream()
                .map(Obj::id)
                .collect(Collectors.joining());
    }

    /** The reply's body, with its status under {@code $status}. */
    private Obj call(String method, String target, String body) {
        String[] parts = (target.replace("{project_id}", PROJECT) + "?").split("\\?", -1);
        byte[] bytes = body.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        Incoming request = new Incoming(
                "ecs",
                method,
                "",
                parts[0],
                List.of(parts[0].substring(1).split("/")),
                UriText.query(parts[1]),
                headers,
                bytes,
                bytes.length,
                body,
                "",
                "");
        Answer answer = new Dispatcher(world, sessions, name -> api).answer(request, "id");
        return ((Obj) Json.read(answer.body())).set("$status", answer.status());
    }
}
