package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.WaitTimeoutException;
import io.hwspring.cloud.core.loopback.CapturedLog;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.json.JsonMapper;

/** A job with a listener, as a future, and as JSON. */
@Timeout(120)
class JobWaitsTest {

    private static final Duration HOUR = Duration.ofHours(1);
    private static final String RUNNING = "{'status':'RUNNING'}";
    private static final String HALF =
            "{'status':'RUNNING','entities':{'sub_jobs_total':2,'sub_jobs':[{'status':'SUCCESS'}]}}";
    private static final String DONE = "{'status':'SUCCESS'}";
    private static final String FAILED = "{'status':'FAIL','error_code':'Ecs.0319','fail_reason':'No capacity'}";

    private final Set<Thread> callers = ConcurrentHashMap.newKeySet();

    @RegisterExtension
    final CannedCloud canned = new CannedCloud(cloud -> cloud.retry(retry -> retry.maxAttempts(1))
            .customizer(setup -> setup.interceptor((request, body, next) -> {
                callers.add(Thread.currentThread());
                return next.execute(request, body);
            })));

    private Job<Void> stop() {
        return canned.reply("{'job_id':'j1'}").cloud().ecs().servers().stop("s1");
    }

    private void always(int status, String singleQuoted) {
        canned.otherwise(request -> new Answer(status, singleQuoted.replace('\'', '"')));
    }

    @Test
    void aListenerHearsEachChangeOnceAndTheEnd() {
        Job<String> job = stop().map(nothing -> "stopped");
        canned.reply(RUNNING)
                .reply(RUNNING)
                .reply(503, "{}")
                .reply(HALF)
                .reply(HALF)
                .reply(DONE);
        List<JobProgress> heard = new ArrayList<>();

        assertThat(job.await(HOUR, heard::add)).isEqualTo("stopped");

        assertThat(heard).map(JobProgress::toString).containsExactly("RUNNING 0%", "RUNNING 50%", "SUCCEEDED 100%");
    }

    @Test
    void aListenerHearsOfAFailureBeforeItIsThrown() {
        Job<Void> job = stop();
        canned.reply(FAILED);
        List<JobProgress> heard = new ArrayList<>();

        assertThatThrownBy(() -> job.await(HOUR, heard::add)).isInstanceOf(JobFailedException.class);

        assertThat(heard).map(JobProgress::errorCode).containsExactly("Ecs.0319");
    }

    @Test
    void whatAListenerThrowsIsNotTakenForAFailedPoll() {
        Job<Void> job = stop();
        always(200, RUNNING);
        ForbiddenException own = new ForbiddenException("the listener's own call failed");

        assertThatThrownBy(() -> job.await(HOUR, progress -> {
                    throw own;
                }))
                .isSameAs(own);

        assertThat(canned.sent()).hasSize(2);
    }

    @Test
    void aLongWaitIsLoggedOnceAMinute() {
        Job<Void> job = stop();
        always(200, HALF);

        try (CapturedLog log = new CapturedLog()) {
            assertThatThrownBy(() -> job.await(Duration.ofSeconds(200))).isInstanceOf(WaitTimeoutException.class);

            assertThat(log.at("INFO"))
                    .hasSize(3)
                    .last()
                    .isEqualTo("Still waiting after 3 min for ecs servers.stop job j1, which was RUNNING 50%");
        }
    }

    @Test
    void aFutureOutlivesFailedPolls() throws Exception {
        Job<Void> job = stop();
        canned.reply(404, "{}").reply(503, "{}").reply(RUNNING).reply(DONE);

        assertThat(job.map(nothing -> "stopped").toFuture().get()).isEqualTo("stopped");
        assertThat(job.toFuture().get()).isNull();
    }

    @Test
    void aFutureFailsAsAwaitDoes() {
        Job<Void> failing = stop();
        canned.reply(FAILED);
        assertThatThrownBy(failing.toFuture()::get).hasCauseInstanceOf(JobFailedException.class);

        Job<Void> job = stop();
        always(403, "{}");
        assertThatThrownBy(job.map(nothing -> 1).toFuture()::get).hasCauseInstanceOf(ForbiddenException.class);

        always(200, RUNNING);
        Duration before = canned.time().slept();
        assertThatThrownBy(job.toFuture()::get).hasCauseInstanceOf(WaitTimeoutException.class);
        assertThat(canned.time().slept().minus(before)).isEqualTo(Duration.ofMinutes(30));
    }

    @Test
    void aFutureEndsWithItsClient() {
        Job<Void> job = stop();
        canned.cloud().close();

        assertThatThrownBy(job.toFuture()::get).hasCauseInstanceOf(IllegalStateException.class);
    }

    @Test
    void manyFuturesShareFourThreads() {
        Set<String> polled = ConcurrentHashMap.newKeySet();
        canned.otherwise(request -> new Answer(200, (polled.add(request.path()) ? RUNNING : DONE).replace('\'', '"')));

        IntStream.range(0, 200)
                .mapToObj(number ->
                        canned.cloud().ecs().jobs().follow("j" + number).toFuture())
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(canned.sent()).hasSize(400);
        assertThat(callers).hasSizeBetween(1, 4).allMatch(Thread::isDaemon);
    }

    @Test
    void callbacksThatBlockHoldUpNoPoll() throws Exception {
        CountDownLatch chained = new CountDownLatch(1);
        canned.otherwise(request -> {
            awaitQuietly(chained);
            return new Answer(200, DONE.replace('\'', '"'));
        });
        CountDownLatch allBlocked = new CountDownLatch(8);

        for (int i = 0; i < 8; i++) {
            canned.cloud().ecs().jobs().follow("j" + i).toFuture().thenRun(() -> {
                allBlocked.countDown();
                awaitQuietly(allBlocked);
            });
        }
        chained.countDown();

        assertThat(allBlocked.await(30, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void cancellingAFutureStopsItsPolls() throws Exception {
        CountDownLatch polling = new CountDownLatch(1);
        CountDownLatch cancelled = new CountDownLatch(1);
        canned.otherwise(request -> {
            polling.countDown();
            awaitQuietly(cancelled);
            return new Answer(200, RUNNING.replace('\'', '"'));
        });
        CompletableFuture<Integer> future =
                canned.cloud().ecs().jobs().follow("unwanted").map(List::size).toFuture();
        polling.await();

        future.cancel(true);
        cancelled.countDown();

        // Another wait of many polls gives the cancelled one every chance to go on.
        assertThatThrownBy(canned.cloud().ecs().jobs().follow("other").toFuture()::get)
                .hasCauseInstanceOf(WaitTimeoutException.class);
        assertThat(canned.sent())
                .filteredOn(request -> request.path().endsWith("unwanted"))
                .hasSize(1);
    }

    @Test
    void asJsonAJobIsItsIdsAndItsLastPoll() {
        JsonMapper mapper = new JsonMapper();
        Job<Void> job = stop();
        assertThat(mapper.writeValueAsString(job)).startsWith("{\"id\":\"j1\"").contains("\"state\":\"RUNNING\"");
        assertThat(canned.sent()).hasSize(1);

        canned.reply(FAILED);
        job.poll();

        assertThat(mapper.readValue(mapper.writeValueAsString(job.map(nothing -> 1)), Object.class))
                .isEqualTo(
                        CannedCloud.json("{'id':'j1','state':'FAILED','percent':100,'done':true,'errorCode':'Ecs.0319',"
                                + "'failureReason':'No capacity','orderId':null,'resourceIds':[]}"));
    }

    @Test
    void aJobThatWasPickedUpIsPolledOnceForItsJson() {
        Job<?> job = canned.reply(DONE).cloud().ecs().jobs().follow("j1");

        assertThat(new JsonMapper().writeValueAsString(job)).contains("\"state\":\"SUCCEEDED\"");
        assertThat(canned.sent()).hasSize(1);
    }

    private static void awaitQuietly(CountDownLatch latch) {
        try {
            latch.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
