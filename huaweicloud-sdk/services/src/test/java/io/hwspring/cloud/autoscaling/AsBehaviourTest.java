package io.hwspring.cloud.autoscaling;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static io.hwspring.cloud.testing.RefusedCall.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.autoscaling.model.LifecycleResult;
import io.hwspring.cloud.autoscaling.model.ScalingGroup;
import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.RefusedCall;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AsBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final AsClient scaling = canned.cloud().autoscaling();

    static Stream<RefusedCall> busy() {
        return Stream.of(
                refused(400, "AS.0003", c -> c.autoscaling().instances().add("g1", "s1")),
                refused(400, "AS.0003", c -> c.autoscaling().groups().resume("g1")),
                refused(400, "AS.2033", c -> c.autoscaling().instances().add("g1", "s1")),
                refused(400, "AS.2033", c -> c.autoscaling().instances().removeAll("g1", List.of("s1"))),
                refused(400, "AS.2047", c -> c.autoscaling().groups().update("g1", g -> g.name("web"))),
                refused(400, "AS.2054", c -> c.autoscaling().groups().update("g1", g -> g.name("web"))),
                refused(400, "AS.0034", c -> c.autoscaling().policies().execute("p1")));
    }

    @ParameterizedTest
    @MethodSource("busy")
    void aBusyResourceIsOutwaited(RefusedCall call) {
        call.assertIsOutwaited(canned, "{'scaling_group_id':'g1','scaling_group':{}}", ConflictException.class);
    }

    static Stream<RefusedCall> conflicts() {
        return Stream.of(
                refused(400, "AS.2033", c -> c.autoscaling().instances().add("g1", "s1"))
                        .saying("the AS group is in current [PAUSED] status"),
                refused(400, "AS.2020", c -> c.autoscaling().instances().add("g1", "s1")),
                refused(400, "AS.4023", c -> c.autoscaling().instances().add("g1", "s1")),
                refused(400, "AS.4027", c -> c.autoscaling().instances().add("g1", "s1")),
                refused(400, "AS.4015", c -> c.autoscaling().instances().remove("s1")),
                refused(400, "AS.1006", c -> c.autoscaling().configurations().delete("c1")),
                refused(400, "AS.2021", c -> c.autoscaling().groups().delete("g1")),
                refused(400, "AS.2030", c -> c.autoscaling().groups().update("g1", g -> g.addSecurityGroupId("sg1"))),
                refused(400, "AS.0026", c -> c.autoscaling().policies().execute("p1")),
                refused(400, "AS.3027", c -> c.autoscaling().policies().execute("p1")),
                refused(400, "AS.3038", c -> c.autoscaling().policies().execute("p1")),
                refused(400, "AS.3034", c -> c.autoscaling().policies().update("p1", p -> p.alarmId("a1"))));
    }

    @ParameterizedTest
    @MethodSource("conflicts")
    void aConflictIsThrownAtOnce(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ConflictException.class);
    }

    static Stream<RefusedCall> absences() {
        return Stream.of(
                refused(400, "AS.2007", c -> c.autoscaling().lifecycleHooks().delete("g1", "drain")),
                refused(
                        400,
                        "AS.2007",
                        c -> c.autoscaling().notifications().list("g1").toList()),
                refused(
                        400,
                        "AS.7042",
                        c -> c.autoscaling()
                                .lifecycleActions()
                                .respond(
                                        "g1",
                                        r -> r.result(LifecycleResult.CONTINUE).key("k1"))));
    }

    @ParameterizedTest
    @MethodSource("absences")
    void anAbsenceIsNotFound(RefusedCall call) {
        call.assertThrowsAtOnce(canned, NotFoundException.class);
    }

    static Stream<RefusedCall> denials() {
        return Stream.of(refused(400, "AS.0031", c -> c.autoscaling().groups().get("g1")));
    }

    @ParameterizedTest
    @MethodSource("denials")
    void aMissingPermissionIsForbidden(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ForbiddenException.class);
    }

    static Stream<RefusedCall> faults() {
        return Stream.of(
                refused(504, "APIGW.0203", c -> c.autoscaling().instances().remove("s1")),
                refused(504, "APIGW.0203", c -> c.autoscaling().instances().add("g1", "s1")));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void whatMayHaveBeenDoneIsNotSentAgain(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ServiceException.class);
    }

    @Test
    void plainTextIsRefusedWhereBase64Belongs() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> scaling.configurations().create(c -> c.name("web").userData("#!/bin/sh\necho hi")))
                .withMessageContaining("userDataText");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scaling.configurations()
                        .create(c ->
                                c.name("web").addFile(f -> f.path("/etc/motd").contents("hello, world"))))
                .withMessageContaining("contentsText");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void theTextMethodsEncode() {
        canned.reply("{'scaling_configuration_id':'c1'}").reply("{'scaling_configuration':{}}");

        scaling.configurations()
                .create(c -> c.name("web")
                        .userDataText("abc")
                        .addFile(f -> f.path("/etc/motd").contentsText("hi")));

        assertThat(Trees.at(canned.sent().get(0).json(), "instance_config"))
                .isEqualTo(json("{'user_data':'YWJj','personality':[{'path':'/etc/motd','content':'aGk='}]}"));
    }

    @Test
    void theTagsThatAReplyCanLeaveOutAreDeprecated() throws NoSuchMethodException {
        assertThat(ScalingGroup.class.getMethod("tags").isAnnotationPresent(Deprecated.class))
                .isTrue();
    }
}
