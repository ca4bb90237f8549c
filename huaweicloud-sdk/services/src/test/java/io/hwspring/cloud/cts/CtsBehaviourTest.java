package io.hwspring.cloud.cts;

import static io.hwspring.cloud.testing.RefusedCall.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.cts.model.NotificationScope;
import io.hwspring.cloud.cts.model.TrackerType;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.RefusedCall;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CtsBehaviourTest {

    private static final String NO_PERMISSION = "{'error_code':'CTS.0013','error_msg':'No permission'}";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final Trackers trackers = canned.cloud().cts().trackers();

    static Stream<RefusedCall> conflicts() {
        return Stream.of(
                refused(
                        400,
                        "CTS.0201",
                        c -> c.cts().trackers().create(t -> t.name("system").type(TrackerType.SYSTEM))),
                refused(
                        400,
                        "CTS.0208",
                        c -> c.cts().trackers().create(t -> t.name("system").type(TrackerType.SYSTEM))),
                refused(
                        400,
                        "CTS.0209",
                        c -> c.cts().trackers().create(t -> t.name("system").type(TrackerType.SYSTEM))),
                refused(
                        400,
                        "CTS.0229",
                        c -> c.cts().trackers().create(t -> t.name("system").type(TrackerType.SYSTEM))),
                refused(
                        400,
                        "CTS.0400",
                        c -> c.cts().notifications().create(n -> n.name("audit").scope(NotificationScope.ALL))));
    }

    @ParameterizedTest
    @MethodSource("conflicts")
    void aConflictIsThrownAtOnce(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ConflictException.class);
    }

    @Test
    void aRefusedDeleteOfAnAbsentTrackerIsNotFound() {
        canned.reply(403, NO_PERMISSION).reply("{'trackers':[]}");

        assertThatThrownBy(() -> trackers.delete("audit")).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aRefusedDeleteStaysForbiddenIfTheTrackerIsThereOrUnreadable() {
        canned.reply(403, NO_PERMISSION).reply("{'trackers':[{'tracker_name':'audit'}]}");
        assertThatThrownBy(() -> trackers.delete("audit")).isInstanceOf(ForbiddenException.class);

        canned.reply(403, NO_PERMISSION).reply(403, NO_PERMISSION);
        assertThatThrownBy(() -> trackers.delete("audit"))
                .isInstanceOf(ForbiddenException.class)
                .hasMessageContaining("trackers.delete");
    }

    @Test
    void theTracesOfAllEnterpriseProjectsAreThoseOfNoFilter() {
        try (CannedCloud filtered = new CannedCloud(cloud -> cloud.enterpriseProjectFilter("all_granted_eps"))) {
            filtered.reply("{'traces':[]}");

            assertThat(filtered.cloud().cts().traces().list().toList()).isEmpty();
            assertThat(filtered.last().query()).doesNotContainKey("enterprise_project_id");
        }
    }
}
