package io.hwspring.cloud.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** The pagers and jobs that users make for their own tests. */
class TestDoublesTest {

    @Test
    void aFixedPagerPagesAndResumes() {
        Pager<String> pager = Pager.of("a", "b", "c", "d").pageSize(2);

        assertThat(pager.pages()).extracting(Page::items).containsExactly(List.of("a", "b"), List.of("c", "d"));
        assertThat(pager.firstPage().total()).hasValue(4);
        assertThat(pager.resumeFrom(pager.firstPage().nextCursor().orElseThrow())
                        .toList())
                .containsExactly("c", "d");
    }

    @Test
    void anEmptyPagerHasOneEmptyPage() {
        assertThat(Pager.of().firstPage().items()).isEmpty();
        assertThat(Pager.of(List.of()).iterator()).isExhausted();
    }

    @Test
    void aCompletedJobGivesItsResult() {
        Job<Integer> job = Job.completed("made").map(String::length);

        assertThat(job.poll().state()).isEqualTo(JobState.SUCCEEDED);
        assertThat(job.await()).isEqualTo(4);
    }

    @Test
    void aFailedJobThrowsOnlyWhenAwaited() {
        Job<String> job = Job.failed("Ecs.0319", "Sold out");

        assertThat(job.poll().failureReason()).isEqualTo("Sold out");
        assertThatExceptionOfType(JobFailedException.class)
                .isThrownBy(job::await)
                .satisfies(failure -> assertThat(failure.errorCode()).isEqualTo("Ecs.0319"));
    }

    @Test
    void aFinishedJobIsAFinishedFutureAndShowsItsState() {
        assertThat(Job.completed("made").toFuture()).isCompletedWithValue("made");
        assertThat(Job.failed("Sold out").map(made -> 1).toFuture()).isCompletedExceptionally();
        assertThat(new JsonMapper().writeValueAsString(Job.completed("made")))
                .contains("\"id\":\"finished\"", "\"state\":\"SUCCEEDED\"");
    }

    @Test
    void anApplicationsOwnJobHasAListenerAndAFutureToo() throws Exception {
        List<JobProgress> heard = new ArrayList<>();

        assertThat(new OwnJob(new AtomicInteger()).await(Duration.ofMinutes(1), heard::add))
                .isEqualTo("after 2 polls");
        assertThat(heard).map(JobProgress::percent).containsExactly(50, 100);
        assertThat(new OwnJob(new AtomicInteger()).toFuture().get(1, TimeUnit.MINUTES))
                .isEqualTo("after 2 polls");
    }

    /** Has only the methods that must be written. */
    private record OwnJob(AtomicInteger polls) implements Job<String> {

        @Override
        public String id() {
            return "own";
        }

        @Override
        public Optional<String> orderId() {
            return Optional.empty();
        }

        @Override
        public List<String> resourceIds() {
            return List.of();
        }

        @Override
        public Map<String, Object> extras() {
            return Map.of();
        }

        @Override
        public JobProgress poll() {
            return polls.incrementAndGet() < 2
                    ? JobProgress.of(JobState.RUNNING, 50)
                    : JobProgress.of(JobState.SUCCEEDED, 100);
        }

        @Override
        public String await(Duration timeout) {
            return "after " + polls + " polls";
        }
    }
}
