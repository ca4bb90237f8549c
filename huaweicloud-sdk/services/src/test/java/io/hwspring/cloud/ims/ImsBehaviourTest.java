package io.hwspring.cloud.ims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Deletes that always succeed, and patches that need the other operation. */
class ImsBehaviourTest {

    private static final String WRONG_ACTION = "{'error':{'code':'IMG.0035','message':'attribute conflict'}}";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final ImsClient ims = canned.cloud().ims();

    @Test
    void anAbsentImageIsNotReportedAsDeleted() {
        canned.otherwise(request -> request.method().equals("DELETE") ? new Answer(204, "") : new Answer(404, "{}"));

        assertThat(ims.images().deleteIfExists("i1")).isFalse();
        assertThat(ims.glance().images().deleteIfExists("i1")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"active, true", "deleted, false", "pending_delete, false"})
    void onlyAnImageThatIsThereIsDeleted(String status, boolean deleted) {
        canned.reply("{'id':'i1','status':'" + status + "'}").reply(204, "");

        assertThat(ims.images().deleteIfExists("i1")).isEqualTo(deleted);
    }

    @ParameterizedTest
    @CsvSource({"saving, RUNNING", "active, SUCCEEDED", "killed, FAILED"})
    void anImageIsMadeWhenItIsActive(String status, JobState state) {
        canned.reply("{'job_id':'j1'}")
                .reply("{'status':'SUCCESS','entities':{'image_id':'i1'}}")
                .reply("{'id':'i1','status':'" + status + "'}");

        assertThat(ims.images()
                        .createFromServer(i -> i.serverId("s1").name("golden"))
                        .poll()
                        .state())
                .isEqualTo(state);
    }

    @Test
    void aRefusedChangeIsTriedWithTheOtherOperation() {
        canned.reply(400, WRONG_ACTION)
                .reply("{'id':'i1'}")
                .reply(400, WRONG_ACTION)
                .reply("{'id':'i1'}");

        ims.images().update("i1", i -> i.description("new"));
        ims.images().update("i1", i -> i.minRamMb(1024));

        assertThat(steps())
                .containsExactly("add /__description", "replace /__description", "replace /min_ram", "add /min_ram");
    }

    @Test
    void ofSeveralChangesOnlyTheRefusedOneIsTurned() {
        canned.reply(400, WRONG_ACTION)
                .reply("{}")
                .reply("{}")
                .reply(400, WRONG_ACTION)
                .reply("{'id':'i1','name':'b'}");

        assertThat(ims.images()
                        .update("i1", i -> i.name("b").description("new").clearMaxRamMb())
                        .name())
                .isEqualTo("b");

        assertThat(steps())
                .endsWith("remove /max_ram", "replace /name", "add /__description", "replace /__description");
    }

    @Test
    void aChangeThatNoOperationMakesIsAConflict() {
        canned.reply(400, WRONG_ACTION).reply(400, WRONG_ACTION).reply(400, WRONG_ACTION);

        assertThatThrownBy(() -> ims.images().update("i1", i -> i.description("new")))
                .isInstanceOf(ConflictException.class);
        assertThatThrownBy(() -> ims.images().update("i1", i -> i.clearDescription()))
                .isInstanceOf(ConflictException.class);
        assertThat(steps()).containsExactly("add /__description", "replace /__description", "remove /__description");
    }

    private List<String> steps() {
        return canned.sent().stream()
                .flatMap(request -> ((List<?>) request.json()).stream())
                .map(step -> Trees.text(step, "op") + " " + Trees.text(step, "path"))
                .toList();
    }

    static Stream<Named<Consumer<ImsClient>>> oneTimeChanges() {
        return Stream.of(
                named("images.unshare", client -> client.images().unshare("i1", "p2")),
                named("images.acceptShared", client -> client.images().acceptShared("i1")),
                named("images.rejectShared", client -> client.images().rejectShared("i1")));
    }

    @ParameterizedTest
    @MethodSource("oneTimeChanges")
    void aChangeThatMayHaveBegunIsNotSentAgain(Consumer<ImsClient> call) {
        canned.otherwise(request -> new Answer(504, "{}"));

        assertThatThrownBy(() -> call.accept(ims)).isInstanceOf(ServiceException.class);
        assertThat(canned.sent()).hasSize(1);
    }
}
