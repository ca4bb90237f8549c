package io.hwspring.cloud.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.junit.jupiter.api.Test;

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
}
