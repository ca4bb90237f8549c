package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.UnpaidOrderException;
import io.hwspring.cloud.core.WaitTimeoutException;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.rds.model.DbInstance;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobTest {

    private static final String RUNNING = "{'status':'RUNNING','entities':{'sub_jobs_total':2,'sub_jobs':["
            + "{'status':'SUCCESS','entities':{'server_id':'s1'}},{'status':'RUNNING','entities':{}}]}}";
    private static final String DONE = "{'status':'SUCCESS','error_code':null,'entities':{'sub_jobs':["
            + "{'status':'SUCCESS','entities':{'server_id':'s1'}},{'status':'SUCCESS','entities':{'server_id':'s2'}}]}}";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud(cloud -> cloud.retry(retry -> retry.maxAttempts(1)));

    private Job<List<Server>> create(String reply) {
        return canned.reply(reply)
                .cloud()
                .ecs()
                .servers()
                .create(s -> s.name("web")
                        .imageId("image")
                        .flavorId("flavor")
                        .vpcId("vpc")
                        .addNic(n -> n.subnetId("subnet"))
                        .rootVolume(r -> r.type(VolumeType.SSD)));
    }

    private void replyWithBothServers() {
        canned.reply(DONE).reply("{'server':{'id':'s1'}}").reply("{'server':{'id':'s2'}}");
    }

    @Test
    void aJobReportsProgressAndReturnsWhatItMade() {
        Job<List<Server>> job = create("{'job_id':'j1'}");
        canned.reply(RUNNING);

        assertThat(job.id()).isEqualTo("j1");
        assertThat(job.poll()).isEqualTo(JobProgress.of(JobState.RUNNING, 50));
        assertThat(canned.last().path()).isEqualTo("/v1/project1/jobs/j1");
        replyWithBothServers();
        assertThat(job.await()).extracting(Server::id).containsExactly("s1", "s2");
    }

    @Test
    void awaitOutlivesFailedPollsAndUnknownStates() {
        Job<List<Server>> job = create("{'job_id':'j1'}");
        canned.reply(404, "{}")
                .reply(503, "{}")
                .reply("<html>")
                .reply("{'status':'WARMING_UP'}")
                .reply(429, "{}");
        replyWithBothServers();

        assertThat(job.await()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"FAIL", "SUCCESS"})
    void aFailedSubJobGivesItsReasonAndTheServersThatExist(String overall) {
        Job<List<Server>> job = create("{'job_id':'j1'}");
        canned.reply("{'status':'" + overall
                + "','entities':{'sub_jobs':[{'status':'SUCCESS','entities':{'server_id':'s1'}},"
                + "{'status':'FAIL','error_code':'Ecs.0319','fail_reason':'No capacity','entities':{}}]}}");

        assertThatExceptionOfType(JobFailedException.class)
                .isThrownBy(job::await)
                .withMessageContainingAll("servers.create", "j1", "Ecs.0319", "No capacity")
                .satisfies(failure -> assertThat(failure.resourceIds()).containsExactly("s1"));
    }

    @Test
    void awaitBacksOffAndGivesUpAfterThirtyMinutes() {
        Job<List<Server>> job = create("{'job_id':'j1'}");
        canned.otherwise(request -> new Answer(200, "{\"status\":\"RUNNING\"}"));

        assertThatExceptionOfType(WaitTimeoutException.class)
                .isThrownBy(job::await)
                .withMessageContaining("j1");
        assertThat(canned.time().slept()).isEqualTo(Duration.ofMinutes(30));
        assertThat(canned.sent()).hasSizeLessThan(200);
    }

    @Test
    void anInterruptEndsTheWaitAndStaysSet() {
        Job<List<Server>> job = create("{'job_id':'j1'}");
        Thread.currentThread().interrupt();

        assertThatExceptionOfType(HuaweiCloudException.class)
                .isThrownBy(job::await)
                .withCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anUnpaidOrderIsReportedAtOnceAndCanBeAwaitedAfterPayment() {
        Job<List<Server>> job = create("{'job_id':'j1','order_id':'CS1','serverIds':['s1','s2']}");
        canned.reply("{'status':'PENDING_PAYMENT'}");

        assertThat(job.resourceIds()).containsExactly("s1", "s2");
        assertThatExceptionOfType(UnpaidOrderException.class)
                .isThrownBy(job::await)
                .withMessageContaining("CS1");
        assertThat(canned.time().slept()).isZero();
        replyWithBothServers();
        assertThat(job.await()).hasSize(2);
    }

    @Test
    void anOrderWithoutAJobIsFollowedUntilItsResourcesAreListed() {
        Job<List<Server>> job = create("{'order_id':'CS1'}");
        canned.reply("{'order_info':{'status':3}}")
                .reply("{'order_info':{'status':5}}")
                .reply("{'data':[],'total_count':0}")
                .reply("{'order_info':{'status':5}}")
                .reply("{'data':[{'resource_id':'s1'}],'total_count':1}")
                .reply("{'server':{'id':'s1'}}");

        assertThat(job.await()).extracting(Server::id).containsExactly("s1");
        assertThat(canned.sent()).extracting(Sent::path).noneMatch(path -> path.endsWith("/pay"));
    }

    @Test
    void aCancelledOrderFailsTheJob() {
        Job<List<Server>> job = create("{'order_id':'CS1'}");
        canned.reply("{'order_info':{'status':4}}");

        assertThatExceptionOfType(JobFailedException.class)
                .isThrownBy(job::await)
                .withMessageContaining("cancelled");
    }

    @Test
    void evsAndImsJobsNameTheirOwnResourcesOnTheirOwnHosts() {
        canned.reply("{'status':'SUCCESS','entities':{'volume_id':'v1'}}");
        assertThat(canned.cloud().evs().jobs().follow("j1").await()).containsExactly("v1");
        assertThat(canned.last().service()).isEqualTo("evs");

        canned.reply(
                "{'status':'SUCCESS','entities':{'sub_jobs_result':[{'status':'SUCCESS','entities':{'image_id':'i1'}}]}}");
        assertThat(canned.cloud().ims().jobs().follow("j2").await()).containsExactly("i1");
        assertThat(canned.last().service()).isEqualTo("ims");
    }

    @Test
    void anRdsJobHasItsOwnPathAndWords() {
        Job<List<String>> job = canned.cloud().rds().jobs().follow("j1");
        canned.reply("{'job':{'status':'Running','process':'40%'}}")
                .reply("{'job':{'status':'Failed','fail_reason':'Disk full','instance':{'id':'db1'}}}");

        assertThat(job.poll().percent()).isEqualTo(40);
        assertThatExceptionOfType(JobFailedException.class)
                .isThrownBy(job::await)
                .withMessageContaining("Disk full");
        assertThat(canned.last().uri()).hasToString("/rds/v3/project1/jobs?id=j1");
    }

    @Test
    void anRdsJobPreviewsItsInstance() {
        canned.reply("{'job_id':'j1','instance':{'id':'db2','port':'3306'},'novel':1}");

        Job<DbInstance> job = canned.cloud()
                .rds()
                .instances()
                .createReplica(r -> r.primaryInstanceId("db1")
                        .name("copy")
                        .flavorId("f")
                        .availabilityZone("az1")
                        .volume(v -> v.type(io.hwspring.cloud.rds.model.VolumeType.ULTRAHIGH)));

        assertThat(job.preview()).map(DbInstance::port).hasValue(3306);
        assertThat(job.resourceIds()).containsExactly("db2");
        assertThat(job.extras()).isEqualTo(Map.of("novel", 1));
    }

    @Test
    void aCdnTaskThatIsDoneWithFailedUrlsHasFailed() {
        canned.reply("{'status':'task_inprocess','total':2,'succeed':1}")
                .reply("{'status':'task_done','total':2,'succeed':1,'failed':1,'urls':["
                        + "{'url':'https://a.example/x','status':'failed','fail_desc':'Origin down'}]}");

        assertThatExceptionOfType(JobFailedException.class)
                .isThrownBy(() -> canned.cloud().cdn().tasks().follow("t1").await())
                .withMessageContainingAll("1 of 2", "https://a.example/x", "Origin down");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{}", "{'job_id':''}"})
    void aReplyWithNothingToFollowIsNotTakenForFinishedWork(String reply) {
        assertThatExceptionOfType(ServiceException.class)
                .isThrownBy(() -> canned.reply(reply).cloud().ecs().servers().stop("s1"))
                .withMessageContaining("neither a job nor an order");
    }
}
