package io.hwspring.cloud.ces;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.ces.model.Aggregation;
import io.hwspring.cloud.ces.model.DataPoint;
import io.hwspring.cloud.ces.model.MetricData;
import io.hwspring.cloud.ces.model.MetricPeriod;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CesBehaviourTest {

    private static final Instant MIDNIGHT = Instant.parse("2025-01-01T00:00:00Z");

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final CesClient ces = canned.cloud().ces();

    /** Gives a point at each step, but moves {@code from} up as the cloud does. */
    private static Answer points(Sent request, Duration step, Duration cap) {
        long to = Objects.requireNonNull(Trees.number(request.json(), "to"));
        long from = Math.max(Objects.requireNonNull(Trees.number(request.json(), "from")), to - cap.toMillis());
        List<String> points = new ArrayList<>();
        for (long time = from + Math.floorMod(-from, step.toMillis()); time < to; time += step.toMillis()) {
            points.add("{\"timestamp\":" + time + ",\"average\":1}");
        }
        return new Answer(200, "{\"metrics\":[{\"metric_name\":\"cpu_util\",\"datapoints\":" + points + "}]}");
    }

    @ParameterizedTest
    @CsvSource({
        "1, PT4H, 480",
        "300, P1D, 576",
        "1200, P3D, 432",
        "3600, P10D, 480",
        "14400, P30D, 360",
        "86400, P180D, 360"
    })
    void twiceTheLongestRangeComesWhole(int period, Duration cap, int count) {
        canned.otherwise(request -> points(request, Duration.ofSeconds(Math.max(60, period)), cap));

        for (Instant from : List.of(MIDNIGHT, MIDNIGHT.plusSeconds(17))) {
            List<MetricData> data = ces.metrics()
                    .getAllData(q -> q.addMetric(m -> m.namespace("SYS.ECS")
                                    .metricName("cpu_util")
                                    .addDimension(d -> d.name("instance_id").value("s1")))
                            .from(from)
                            .to(from.plus(cap.multipliedBy(2)))
                            .period(MetricPeriod.of(period))
                            .aggregation(Aggregation.AVERAGE));

            assertThat(data).hasSize(1);
            assertThat(data.get(0).points())
                    .extracting(DataPoint::timestamp)
                    .hasSize(count)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void alarmsAreDeletedTenToACall() {
        List<String> ids =
                IntStream.range(0, 21).mapToObj(index -> "al" + index).toList();
        canned.otherwise(request -> new Answer(200, new String(request.body(), StandardCharsets.UTF_8)));

        assertThat(ces.alarms().delete(ids)).isEqualTo(ids);
        assertThat(canned.sent())
                .extracting(request -> Trees.list(request.json(), "alarm_ids").size())
                .containsExactly(10, 10, 1);
    }

    @Test
    void anAlarmThatNoListHasIsNotDeleted() {
        canned.reply("{'alarms':[],'count':0}");

        assertThat(ces.alarms().deleteIfExists("al1")).isFalse();
        assertThat(canned.sent()).extracting(Sent::query).containsExactly(Map.of("alarm_id", "al1"));
    }

    @Test
    void underAFilterAnAlarmIsReadInAllGrantedProjects() {
        try (CannedCloud filtered = new CannedCloud(cloud -> cloud.enterpriseProjectFilter("ep1"))) {
            filtered.reply("{'alarms':[{'alarm_id':'al1'}]}");

            assertThat(filtered.cloud().ces().alarms().get("al1").id()).isEqualTo("al1");
            assertThat(filtered.last().query()).containsEntry("enterprise_project_id", "all_granted_eps");
        }
    }
}
