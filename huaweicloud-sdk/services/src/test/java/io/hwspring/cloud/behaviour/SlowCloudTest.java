package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.core.WaitTimeoutException;
import io.hwspring.cloud.rds.model.DbInstance;
import io.hwspring.cloud.rds.model.InstanceStatus;
import io.hwspring.cloud.rds.model.VolumeType;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.vpc.model.PublicIpStatus;
import io.hwspring.cloud.vpc.model.SubnetStatus;
import io.hwspring.cloud.vpc.model.Vpc;
import io.hwspring.cloud.vpc.model.VpcStatus;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Things take time to show, and a job ends when what it made is ready. */
class SlowCloudTest {

    private static final String ORDERED = "{'order_id':'CS1','instance':{'id':'db1'}}";
    private static final Answer CLOSED = answer(200, "{'order_info':{'status':5}}");
    private static final Answer FORBIDDEN = answer(403, "{'error_code':'CBC.0151','error_msg':'no right'}");
    private static final Answer UNKNOWN_JOB = answer(400, "{'error_code':'DBS.200543','error_msg':'no such job'}");
    private static final Answer COMPLETED = answer(200, "{'job':{'status':'Completed','instance':{'id':'db1'}}}");

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private static Answer answer(int status, String singleQuoted) {
        return new Answer(status, singleQuoted.replace('\'', '"'));
    }

    private static Answer instance(String status, String flavor, int sizeGb) {
        return answer(
                200,
                "{'instances':[{'id':'db1','status':'" + status + "','flavor_ref':'" + flavor + "','volume':{'size':"
                        + sizeGb + "}}]}");
    }

    private static Answer instance(String status) {
        return instance(status, "small", 40);
    }

    private long seconds() {
        return canned.time().slept().toSeconds();
    }

    private void serve(Answer order, Supplier<Answer> instance) {
        canned.otherwise(request -> request.service().equals("bss") ? order : instance.get());
    }

    private Job<DbInstance> create(String reply) {
        return canned.reply(reply)
                .cloud()
                .rds()
                .instances()
                .createReplica(r -> r.primaryInstanceId("db0")
                        .name("copy")
                        .flavorId("small")
                        .availabilityZone("az1")
                        .volume(v -> v.type(VolumeType.ULTRAHIGH)));
    }

    static Stream<Answer> orders() {
        return Stream.of(CLOSED, FORBIDDEN);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 30})
    void aJobThatIsNotReadableYetIsRunning(int lag) {
        Job<DbInstance> job = create("{'job_id':'j1'}");
        canned.otherwise(request ->
                seconds() < lag ? UNKNOWN_JOB : request.path().endsWith("/jobs") ? COMPLETED : instance("ACTIVE"));

        assertThat(job.poll().state()).isEqualTo(JobState.RUNNING);
        assertThat(job.await().id()).isEqualTo("db1");
    }

    @Test
    void aJobThatStaysUnknownFailsAfterAboutAMinute() {
        canned.otherwise(request -> UNKNOWN_JOB);
        Job<?> job = canned.cloud().rds().jobs().follow("j1");
        job.poll();

        assertThatThrownBy(job::await).isInstanceOf(NotFoundException.class).hasMessageContaining("DBS.200543");
        assertThat(seconds()).isBetween(60L, 71L);
        assertThatThrownBy(job::poll).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aServerThatNamesItsPauseIsBelievedAtOnce() {
        canned.otherwise(request -> new Answer(404, "{}", Map.of("Retry-After", "0")));
        Job<?> job = canned.cloud().ecs().jobs().follow("j1");

        assertThatThrownBy(job::poll).isInstanceOf(NotFoundException.class);
        assertThatThrownBy(job::await).isInstanceOf(NotFoundException.class);
        assertThat(seconds()).isZero();
    }

    @Test
    void aResourceThatShowsLateIsWaitedFor() {
        canned.otherwise(request ->
                seconds() < 30 ? answer(404, "{}") : answer(200, "{'publicip':{'id':'ip1','status':'DOWN'}}"));

        assertThat(canned.cloud()
                        .vpc()
                        .publicIps()
                        .waitUntil("ip1", PublicIpStatus.DOWN)
                        .id())
                .isEqualTo("ip1");
    }

    @ParameterizedTest
    @MethodSource("orders")
    void anOrderEndsWhenItsInstanceIsReady(Answer order) {
        Job<DbInstance> job = create(ORDERED);
        serve(
                order,
                () -> seconds() < 20
                        ? answer(200, "{'instances':[]}")
                        : instance(seconds() < 300 ? "BUILD" : "ACTIVE"));

        assertThat(job.poll().state()).isEqualTo(JobState.RUNNING);
        assertThat(job.await().status()).isEqualTo(InstanceStatus.ACTIVE);
        assertThat(job.poll().state()).isEqualTo(JobState.SUCCEEDED);
    }

    @ParameterizedTest
    @MethodSource("orders")
    void anInstanceThatFailsAfterItsOrderFailsTheJob(Answer order) {
        Job<DbInstance> job = create(ORDERED);
        serve(order, () -> instance(seconds() < 100 ? "BUILD" : "FAILED"));

        JobFailedException failure = catchThrowableOfType(JobFailedException.class, job::await);

        assertThat(failure).hasMessageContaining("db1 is FAILED");
        assertThat(failure.resourceIds()).containsExactly("db1");
    }

    @Test
    void aCompletedJobWhoseInstanceFailedHasFailed() {
        Job<DbInstance> job = create("{'job_id':'j1'}");
        canned.reply(COMPLETED).reply(instance("FAILED"));

        assertThat(job.poll().state()).isEqualTo(JobState.FAILED);
    }

    @Test
    void aJobWhoseResultMayNotBeReadHasSucceededAllTheSame() {
        Job<DbInstance> job = create("{'job_id':'j1'}");
        canned.reply(COMPLETED).otherwise(request -> answer(403, "{}"));

        assertThat(job.poll().state()).isEqualTo(JobState.SUCCEEDED);
        assertThatThrownBy(job::await).isInstanceOf(ForbiddenException.class);
    }

    @ParameterizedTest
    @MethodSource("orders")
    void anOrderedResizeEndsWhenTheInstanceHasItsNewFlavor(Answer order) {
        Job<?> job =
                canned.reply("{'order_id':'CS1'}").cloud().rds().instances().resize("db1", "large");
        serve(
                order,
                () -> seconds() < 30
                        ? instance("ACTIVE")
                        : instance(seconds() < 200 ? "MODIFYING INSTANCE TYPE" : "ACTIVE", "large", 40));

        job.await();

        assertThat(seconds()).isBetween(200L, 210L);
    }

    @ParameterizedTest
    @MethodSource("orders")
    void anOrderedExtensionEndsWhenTheStorageHasGrown(Answer order) {
        Job<?> job =
                canned.reply("{'order_id':'CS1'}").cloud().rds().instances().extendVolume("db1", 200);
        serve(order, () -> instance("ACTIVE", "small", seconds() < 90 ? 40 : 200));

        job.await();

        assertThat(seconds()).isBetween(90L, 100L);
    }

    @Test
    void aWaitThatCannotReadItsOrderSaysSoWhenTimeRunsOut() {
        Job<DbInstance> job = create(ORDERED);
        serve(FORBIDDEN, () -> answer(200, "{'instances':[]}"));

        assertThatThrownBy(() -> job.await(Duration.ofMinutes(3)))
                .isInstanceOf(WaitTimeoutException.class)
                .hasMessageContaining("could be unpaid");
    }

    @Test
    void aNewVpcAndSubnetComeBackReady() {
        canned.reply("{'vpc':{'id':'v1','status':'CREATING'}}")
                .reply(404, "{}")
                .reply("{'vpc':{'id':'v1','status':'CREATING'}}")
                .reply("{'vpc':{'id':'v1','status':'OK'}}")
                .reply("{'subnet':{'id':'s1','status':'UNKNOWN'}}")
                .reply("{'subnet':{'id':'s1','status':'ACTIVE'}}");

        assertThat(createVpc().status()).isEqualTo(VpcStatus.OK);
        assertThat(canned.cloud()
                        .vpc()
                        .subnets()
                        .create(s ->
                                s.vpcId("v1").name("web").cidr("10.0.1.0/24").gatewayIp("10.0.1.1"))
                        .status())
                .isEqualTo(SubnetStatus.ACTIVE);
    }

    @ParameterizedTest
    @ValueSource(ints = {403, 404, 503})
    void aNewVpcThatCannotBeReadIsReturnedAsItWasMade(int status) {
        canned.reply("{'vpc':{'id':'v1','status':'CREATING'}}").otherwise(request -> answer(status, "{}"));

        assertThat(createVpc().id()).isEqualTo("v1");
        assertThat(canned.sent())
                .filteredOn(request -> request.method().equals("POST"))
                .hasSize(1);
    }

    @Test
    void aNewVpcThatFailsIsNamed() {
        canned.reply("{'vpc':{'id':'v1','status':'CREATING'}}").reply("{'vpc':{'id':'v1','status':'ERROR'}}");

        assertThatThrownBy(this::createVpc)
                .isInstanceOf(WaitFailedException.class)
                .hasMessageContaining("v1 was created, but is ERROR");
    }

    private Vpc createVpc() {
        return canned.cloud().vpc().vpcs().create(v -> v.name("shop"));
    }
}
