package io.hwspring.cloud.eps;

import static io.hwspring.cloud.testing.RefusedCall.refused;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.RefusedCall;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EpsBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    static Stream<RefusedCall> throttled() {
        return Stream.of(refused(
                403,
                "EPS.0006",
                c -> c.eps()
                        .enterpriseProjects()
                        .migrateResource("ep1", r -> r.resourceType("ecs").resourceId("s1"))));
    }

    @ParameterizedTest
    @MethodSource("throttled")
    void throttlingIsOutwaited(RefusedCall call) {
        call.assertIsOutwaited(canned, "{}", ThrottledException.class);
    }

    static Stream<RefusedCall> denials() {
        return Stream.of(
                refused(400, "EPS.0039", c -> c.eps().enterpriseProjects().get("ep1")));
    }

    @ParameterizedTest
    @MethodSource("denials")
    void aMissingPermissionIsForbidden(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ForbiddenException.class);
    }

    static Stream<RefusedCall> conflicts() {
        return Stream.of(
                refused(400, "EPS.0014", c -> c.eps().enterpriseProjects().update("ep1", p -> p.name("shop"))),
                refused(400, "EPS.0016", c -> c.eps().enterpriseProjects().disable("ep1")),
                refused(
                        400,
                        "EPS.0034",
                        c -> c.eps()
                                .enterpriseProjects()
                                .migrateResource(
                                        "ep1", r -> r.resourceType("ecs").resourceId("s1"))),
                refused(400, "EPS.0043", c -> c.eps().enterpriseProjects().create(p -> p.name("shop"))));
    }

    @ParameterizedTest
    @MethodSource("conflicts")
    void aConflictIsThrownAtOnce(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ConflictException.class);
    }

    static Stream<RefusedCall> faults() {
        return Stream.of(refused(
                500,
                "EPS.0000",
                c -> c.eps()
                        .enterpriseProjects()
                        .migrateResource("ep1", r -> r.resourceType("ecs").resourceId("s1"))));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void whatMayHaveBeenDoneIsNotSentAgain(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ServiceException.class);
    }
}
