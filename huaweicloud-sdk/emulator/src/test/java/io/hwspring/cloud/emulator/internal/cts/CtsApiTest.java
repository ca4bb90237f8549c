package io.hwspring.cloud.emulator.internal.cts;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CtsApiTest {
    private static final String V3 = "/v3/{project_id}";
    private static final String V1 = "/v1.0/{project_id}/tracker";
    private static final String TRACES = V3 + "/traces?trace_type=system&service_type=CTS";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client cts = cloud.client("cts");

    @Test
    void theManagementTrackerIsOneInBothVersions() {
        cts.post(V1, "{'bucket_name':'audit'}").expect(201);
        assertThat(cts.post(V3 + "/tracker", "{'tracker_type':'system','tracker_name':'system'}")
                        .expect(400)
                        .errorCode())
                .isEqualTo("CTS.0201");
        cts.put(V3 + "/tracker", "{'tracker_type':'system','tracker_name':'system','status':'disabled'}")
                .ok();
        assertThat(cts.get(V1 + "?tracker_name=system").ok().str("status")).isEqualTo("disabled");
        cts.put(V1 + "/system", "{'bucket_name':'other'}").ok();
        assertThat(cts.get(V3 + "/trackers").ok().str("trackers.0.obs_info.bucket_name"))
                .isEqualTo("other");
        cts.delete(V1 + "?tracker_name=system").expect(204);
        assertThat(cts.get(V1).ok().objs("items")).isEmpty();
    }

    @Test
    void dataTrackersAreCountedTaggedAndDeleted() {
        String id = dataTracker("reads");
        cts.post(V3 + "/tracker", "{'tracker_type':'data','tracker_name':'bare'}")
                .expect(400);
        cts.post(V3 + "/cts-tracker/" + id + "/tags/create", "{'tags':[{'key':'team','value':'a'}]}")
                .ok();
        cts.delete(V3 + "/cts-tracker/" + id + "/tags/delete", "{'tags':[{'key':'team'}]}")
                .ok();
        assertThat(cts.get(V3 + "/quotas").ok().each("resources", "used")).containsExactly("1", "0");
        cts.delete(V3 + "/trackers").expect(204);
        cts.delete(V3 + "/trackers?tracker_name=reads").expect(404);
    }

    @Test
    void aNotificationIsEnabledOnlyWithATopic() {
        Response created = cts.post(V3 + "/notifications", "{'notification_name':'all','operation_type':'complete'}")
                .expect(201);
        assertThat(created.str("status")).isEqualTo("disabled");
        String id = created.str("notification_id");
        String update =
                "{'notification_id':'%s','notification_name':'all','operation_type':'complete','status':'enabled','topic_id':'%s'}";
        cts.put(V3 + "/notifications", update, id, "").expect(400);
        cts.put(V3 + "/notifications", update, id, "urn:smn:r:p:ops").ok();
        assertThat(cts.get(V3 + "/notifications/smn").ok().each("notifications", "status"))
                .containsExactly("enabled");
        cts.delete(V3 + "/notifications?notification_id=" + id).expect(204);
        assertThat(cts.get(V3 + "/notifications/smn").ok().objs("notifications"))
                .isEmpty();
    }

    @Test
    void tracesAreTheProjectsOwnChangesNewestFirst() {
        dataTracker("first");
        dataTracker("second");

        Response page = cts.get(TRACES + "&limit=1").ok();
        assertThat(page.each("traces", "resource_name")).containsExactly("second");
        Response last = cts.get(TRACES + "&limit=1&next=" + page.str("meta_data.marker"))
                .ok();
        assertThat(last.each("traces", "resource_name")).containsExactly("first");
        assertThat(last.obj("meta_data").has("marker")).isFalse();
        assertThat(cts.get("/v2.0/{project_id}/system/trace?resource_name=first")
                        .ok()
                        .each("traces", "trace_name"))
                .containsExactly("createTracker");
        assertThat(cts.get(V3 + "/user-resources").ok().each("users", "name"))
                .containsExactly(page.str("traces.0.user.name"));
        assertThat(cts.get("/v3/{domain_id}/resources").ok().each("resources", "service_type"))
                .contains("CTS");
        assertThat(cloud.client("cts", "eu-west-0").get(TRACES).ok().objs("traces"))
                .isEmpty();
    }

    @Test
    void olderTracesNeedARange() {
        dataTracker("old");
        cloud.emulator().advanceClock(Duration.ofHours(2));

        assertThat(cts.get(TRACES).ok().objs("traces")).isEmpty();
        assertThat(cts.get(TRACES + "&from=0&to=4102416000000").ok().objs("traces"))
                .hasSize(1);
        cts.get(TRACES + "&from=0").expect(400);
        cts.get(TRACES + "&access_key_id=x").expect(400);
    }

    private String dataTracker(String name) {
        return cts.post(
                        V3 + "/tracker",
                        "{'tracker_type':'data','tracker_name':'%s','data_bucket':{'data_bucket_name':'b','data_event':['READ']}}",
                        name)
                .expect(201)
                .str("id");
    }
}
