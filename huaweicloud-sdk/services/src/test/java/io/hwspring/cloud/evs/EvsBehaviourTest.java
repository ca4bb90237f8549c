package io.hwspring.cloud.evs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.evs.model.VolumeType;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Deletes without a job, orders, and volumes that are at other work. */
class EvsBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final EvsClient evs = canned.cloud().evs();

    private static String error(String code) {
        return "{'error':{'code':'" + code + "','message':'refused'}}";
    }

    private static String volume(String status, int sizeGb) {
        return "{'volume':{'id':'v1','status':'" + status + "','size':" + sizeGb + "}}";
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{}", "{'job_id':''}"})
    void aDeleteWithoutAJobEndsWhenTheVolumeIsGone(String reply) {
        canned.reply(202, reply)
                .reply(volume("deleting", 10))
                .reply(volume("deleting", 10))
                .otherwise(request -> new Answer(404, "{}"));

        Job<?> job = evs.volumes().delete("v1");

        assertThat(job.poll().state()).isEqualTo(JobState.RUNNING);
        job.await();
        assertThat(canned.sent()).hasSize(4);
        assertThat(job.poll().state()).isEqualTo(JobState.SUCCEEDED);
    }

    @Test
    void aDeleteWithoutAJobFailsWithItsVolume() {
        canned.reply("{}").reply(volume("error_deleting", 10)).reply(volume("error_deleting", 10));

        Job<?> job = evs.volumes().delete("v1");

        assertThat(job.poll().state()).isEqualTo(JobState.FAILED);
        assertThatThrownBy(job::await)
                .isInstanceOf(JobFailedException.class)
                .hasMessageContaining("v1 is error_deleting");
    }

    @Test
    void aVolumeThatIsBeingDeletedIsNotDeletedAgain() {
        canned.reply(volume("deleting", 10)).reply(404, "{}");

        assertThat(evs.volumes().deleteIfExists("v1").await()).isTrue();
        assertThat(canned.sent()).extracting(Sent::method).containsExactly("GET", "GET");
    }

    @ParameterizedTest
    @CsvSource({
        "creating, RUNNING",
        "downloading, RUNNING",
        "restoring-backup, RUNNING",
        "attaching, RUNNING",
        "available, SUCCEEDED",
        "in-use, SUCCEEDED",
        "error, FAILED"
    })
    void anOrderedVolumeIsMadeWhenItCanBeUsed(String status, JobState state) {
        canned.reply("{'order_id':'CS1','volume_ids':['v1']}")
                .reply("{'order_info':{'status':5}}")
                .reply(volume(status, 10));

        Job<?> job = evs.volumes()
                .create(v -> v.availabilityZone("az1").type(VolumeType.SSD).sizeGb(10));

        assertThat(job.poll().state()).isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource({
        "in-use, 10, RUNNING",
        "extending, 20, RUNNING",
        "detaching, 20, RUNNING",
        "backing-up, 20, RUNNING",
        "rollbacking, 20, RUNNING",
        "uploading, 20, RUNNING",
        "in-use, 20, SUCCEEDED",
        "error_extending, 10, FAILED"
    })
    void anOrderedExtensionEndsWhenTheVolumeHasGrown(String status, int sizeGb, JobState state) {
        canned.reply("{'order_id':'CS1'}").reply("{'order_info':{'status':5}}").reply(volume(status, sizeGb));

        assertThat(evs.volumes().extend("v1", 20).poll().state()).isEqualTo(state);
    }

    @Test
    void aSnapshotWaitsForTheOneBeforeIt() {
        canned.reply(409, error("EVS.2409"))
                .reply("{'snapshot':{'id':'s1'}}")
                .reply(409, error("EVS.2409"))
                .reply("{'snapshot':{'id':'s2'}}");

        assertThat(evs.snapshots().create(s -> s.volumeId("v1")).id()).isEqualTo("s1");
        assertThat(evs.cinder().snapshots().create(s -> s.volumeId("v1")).id()).isEqualTo("s2");
    }

    @ParameterizedTest
    @CsvSource({
        "delete, EVS.1046",
        "delete, EVS.2130",
        "extend, EVS.1048",
        "extend, EVS.1064",
        "extend, EVS.1065",
        "deleteSnapshot, EVS.1047",
        "deleteSnapshot, EVS.2130"
    })
    void theWrongStatusIsAConflictAtOnce(String verb, String code) {
        Map<String, Runnable> calls = Map.of(
                "delete",
                () -> evs.volumes().delete("v1"),
                "extend",
                () -> evs.volumes().extend("v1", 20),
                "deleteSnapshot",
                () -> evs.snapshots().delete("s1"));
        canned.reply(400, error(code));

        assertThatThrownBy(calls.get(verb)::run).isInstanceOf(ConflictException.class);
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void aJobThatIsNotKnownYetIsRunning() {
        canned.reply(400, error("Common.0011"));

        assertThat(evs.jobs().follow("j1").poll().state()).isEqualTo(JobState.RUNNING);
    }

    @Test
    void tooManyVolumesAreNotUnsubscribed() {
        assertThatThrownBy(() -> evs.volumes().unsubscribe(Collections.nCopies(61, "v1")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("60 volumes at most");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void aRegionThatIgnoresPagingGivesEachTransferOnce() {
        canned.otherwise(request -> new Answer(200, "{\"transfers\":[{\"id\":\"t1\"}]}"));

        assertThat(evs.transfers().list().toList()).hasSize(1);
        assertThat(evs.transfers().listSummaries().toList()).hasSize(1);
    }

    static Stream<Named<Consumer<EvsClient>>> oneTimeChanges() {
        return Stream.of(
                named("volumes.delete", client -> client.volumes().delete("v1")),
                named("volumes.updateQos", client -> client.volumes().updateQos("v1", q -> q.iops(3000))));
    }

    @ParameterizedTest
    @MethodSource("oneTimeChanges")
    void aChangeThatMayHaveBegunIsNotSentAgain(Consumer<EvsClient> call) {
        canned.otherwise(request -> new Answer(504, "{}"));

        assertThatThrownBy(() -> call.accept(evs)).isInstanceOf(ServiceException.class);
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void aJobThatWaitsForItsUnpaidOrderSaysSo() {
        canned.reply("{'job_id':'j1','order_id':'CS1'}")
                .reply("{'status':'INIT'}")
                .reply("{'order_info':{'status':6}}");

        assertThatThrownBy(() -> evs.volumes().extend("v1", 20).await()).isInstanceOf(UnpaidOrderException.class);
    }
}
