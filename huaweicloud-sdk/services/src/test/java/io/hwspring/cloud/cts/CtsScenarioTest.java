package io.hwspring.cloud.cts;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.cts.model.DataEvent;
import io.hwspring.cloud.cts.model.Notification;
import io.hwspring.cloud.cts.model.NotificationScope;
import io.hwspring.cloud.cts.model.NotificationStatus;
import io.hwspring.cloud.cts.model.NotificationType;
import io.hwspring.cloud.cts.model.Quota;
import io.hwspring.cloud.cts.model.Trace;
import io.hwspring.cloud.cts.model.TraceRating;
import io.hwspring.cloud.cts.model.TracedService;
import io.hwspring.cloud.cts.model.TracedUser;
import io.hwspring.cloud.cts.model.Tracker;
import io.hwspring.cloud.cts.model.TrackerStatus;
import io.hwspring.cloud.cts.model.TrackerType;
import io.hwspring.cloud.testing.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Trackers, notifications and traces, on the emulator. */
class CtsScenarioTest extends Scenario {

    private final CtsClient cts = emulated.cloud().cts();

    private Tracker dataTracker(String name) {
        return cts.trackers()
                .create(t -> t.name(name)
                        .type(TrackerType.DATA)
                        .trackedBucket(b -> b.name(name + "-bucket").addEvent(DataEvent.WRITE)));
    }

    CtsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void aTrackerIsCreatedChangedAndDeletedAlone() {
        Tracker tracker = dataTracker("uploads");
        dataTracker("other");

        assertThat(cts.trackers().find(tracker.id())).contains(tracker);
        assertThat(cts.trackers().disable("uploads").status()).isEqualTo(TrackerStatus.DISABLED);
        assertThat(cts.trackers().enable("uploads").status()).isEqualTo(TrackerStatus.ENABLED);
        Tracker changed =
                cts.trackers().update("uploads", t -> t.logDeliveryEnabled(true).delivery(d -> d.bucketName("audit")));
        assertThat(changed.logDelivery().enabled()).isTrue();
        assertThat(changed.delivery().bucketName()).isEqualTo("audit");
        cts.trackers().addTags(tracker.id(), Map.of("env", "test"));
        cts.trackers().removeTags(tracker.id(), "env");

        assertThat(cts.trackers().deleteIfExists("uploads")).isTrue();
        assertThat(cts.trackers().deleteIfExists("uploads")).isFalse();
        assertThat(cts.trackers().list(f -> f.type(TrackerType.DATA)))
                .extracting(Tracker::name)
                .containsExactly("other");
        assertThat(cts.quotas().list())
                .filteredOn(quota -> "data_tracker".equals(quota.type()))
                .extracting(Quota::used)
                .containsExactly(1);
    }

    @Test
    @SuppressWarnings("deprecation")
    void changesLeaveTracesNewestFirst() {
        Instant start = emulated.emulator().now().minus(Duration.ofHours(2));
        List.of("a", "b", "c").forEach(this::dataTracker);

        List<Trace> traces = cts.traces().list(f -> f.from(start)).pageSize(2).toList();

        assertThat(traces).extracting(Trace::resourceName).containsExactly("c", "b", "a");
        assertThat(cts.traces().get(traces.get(1).id())).isEqualTo(traces.get(1));
        assertThat(cts.traces().list(f -> f.to(start))).isEmpty();
        assertThat(cts.traces().listUsers())
                .extracting(TracedUser::name)
                .containsExactly(traces.get(0).user().name());
        assertThat(cts.traces().listResourceTypes())
                .extracting(TracedService::serviceType)
                .containsExactly("CTS");
        assertThat(cts.v2().traces().list("system", f -> f.from(start).resourceName("b")))
                .extracting(Trace::rating)
                .containsExactly(TraceRating.NORMAL);
    }

    @Test
    void aNotificationIsCreatedChangedAndDeleted() {
        Notification created = cts.notifications()
                .create(n -> n.name("deletions")
                        .scope(NotificationScope.SELECTED)
                        .targetUrn("urn:smn:r:p:ops")
                        .addOperation(
                                o -> o.serviceType("ECS").resourceType("ecs").addTraceName("deleteServer")));

        cts.notifications()
                .update(
                        created.id(),
                        n -> n.name("all")
                                .scope(NotificationScope.ALL)
                                .targetUrn("urn:smn:r:p:ops")
                                .status(NotificationStatus.DISABLED));

        assertThat(cts.notifications().find(NotificationType.TOPIC, "all").map(Notification::status))
                .contains(NotificationStatus.DISABLED);
        assertThat(cts.notifications().deleteIfExists(created.id())).isTrue();
        assertThat(cts.notifications().deleteIfExists(created.id())).isFalse();
    }

    @Test
    @SuppressWarnings("deprecation")
    void theRetiredCallsManageTheManagementTracker() {
        V1Trackers old = cts.v1().trackers();
        cts.trackers().deleteIfExists("system");

        old.create(t -> t.bucketName("audit"));
        old.update("system", t -> t.bucketName("audit").status(TrackerStatus.DISABLED));

        assertThat(old.list()).containsExactly(old.get("system"));
        assertThat(cts.trackers().get("system").status()).isEqualTo(TrackerStatus.DISABLED);
        old.delete("system");
        assertThat(old.list()).isEmpty();
    }
}
