package io.hwspring.cloud.tms;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static io.hwspring.cloud.testing.RefusedCall.refused;
import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.RefusedCall;
import io.hwspring.cloud.tms.model.ResourceRef;
import io.hwspring.cloud.tms.model.TaggingFailure;
import io.hwspring.cloud.tms.model.TaggingResult;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TmsBehaviourTest {

    private static final List<ResourceRef> SERVERS = IntStream.range(0, 41)
            .mapToObj(index -> ResourceRef.builder().type("ecs").id("s" + index).build())
            .toList();

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final TaggedResources resources = canned.cloud().tms().resources();

    static Stream<RefusedCall> throttled() {
        return Stream.of(refused(403, "TMS.0006", c -> c.tms().predefinedTags().create(Map.of("env", "prod"))));
    }

    @ParameterizedTest
    @MethodSource("throttled")
    void throttlingIsOutwaited(RefusedCall call) {
        call.assertIsOutwaited(canned, "{}", ThrottledException.class);
    }

    static Stream<RefusedCall> absences() {
        return Stream.of(refused(400, "TMS.1002", c -> c.tms().predefinedTags().update("env", "test", "env", "prod")));
    }

    @ParameterizedTest
    @MethodSource("absences")
    void anAbsenceIsNotFound(RefusedCall call) {
        call.assertThrowsAtOnce(canned, NotFoundException.class);
    }

    static Stream<RefusedCall> conflicts() {
        return Stream.of(refused(400, "TMS.1003", c -> c.tms().predefinedTags().update("env", "test", "env", "prod")));
    }

    @ParameterizedTest
    @MethodSource("conflicts")
    void aConflictIsThrownAtOnce(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ConflictException.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void resourcesGoTwentyToACallAndTheirFailuresAreJoined(boolean add) {
        canned.reply("{'failed_resources':[{'resource_id':'s3'}]}")
                .reply("{'failed_resources':[]}")
                .reply("{'failed_resources':[{'resource_id':'s40'}]}");

        TaggingResult result = add
                ? resources.addTags(t -> t.resources(SERVERS).putTag("env", "prod"))
                : resources.removeTags(t -> t.resources(SERVERS).addKey("env"));

        assertThat(result.failures()).extracting(TaggingFailure::resourceId).containsExactly("s3", "s40");
        assertThat(canned.sent())
                .extracting(request -> Trees.list(request.json(), "resources").size())
                .containsExactly(20, 20, 1);
        assertThat(Trees.list(canned.last().json(), "resources"))
                .isEqualTo(json("[{'resource_id':'s40','resource_type':'ecs'}]"));
        assertThat(Trees.list(canned.last().json(), "tags")).hasSize(1);
    }

    @Test
    void globalResourcesStayOutsideTheProjectInEveryCall() {
        canned.otherwise(request -> new Answer(200, "{\"failed_resources\":[]}"));

        resources.addTags(t -> t.resources(SERVERS).putTag("env", "prod").clearProjectId());

        assertThat(canned.sent())
                .hasSize(3)
                .allSatisfy(request ->
                        assertThat(Trees.at(request.json(), "project_id")).isNull());
    }
}
