package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicMetricsTest {

    private static List<String> breaksAfter(String meter) {
        return PublicMetrics.of(List.of(meter)).breaksSince(PublicMetrics.of(List.of("calls TIMER status=200")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "requests TIMER status=200",
                "calls COUNTER status=200",
                "calls TIMER code=200",
                "calls TIMER status=OK"
            })
    void aNewNameTypeTagOrValueIsABreak(String meter) {
        assertThat(breaksAfter(meter)).containsExactly("calls TIMER status=200: no longer recorded");
    }

    @Test
    void aFurtherTagIsNone() {
        assertThat(breaksAfter("calls TIMER region=r status=200")).isEmpty();
    }
}
