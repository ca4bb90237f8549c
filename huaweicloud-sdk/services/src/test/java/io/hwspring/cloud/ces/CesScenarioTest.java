package io.hwspring.cloud.ces;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.ces.model.Aggregation;
import io.hwspring.cloud.ces.model.Alarm;
import io.hwspring.cloud.ces.model.AlarmPolicy;
import io.hwspring.cloud.ces.model.AlarmRecord;
import io.hwspring.cloud.ces.model.AlarmStatus;
import io.hwspring.cloud.ces.model.AlarmType;
import io.hwspring.cloud.ces.model.Comparison;
import io.hwspring.cloud.ces.model.DataPoint;
import io.hwspring.cloud.ces.model.Dimension;
import io.hwspring.cloud.ces.model.Metric;
import io.hwspring.cloud.ces.model.MetricData;
import io.hwspring.cloud.ces.model.MetricPeriod;
import io.hwspring.cloud.ces.model.MetricRef;
import io.hwspring.cloud.ces.model.MetricSample;
import io.hwspring.cloud.ces.model.NotificationSettings;
import io.hwspring.cloud.ces.model.NotificationType;
import io.hwspring.cloud.ces.model.Quota;
import io.hwspring.cloud.ces.model.ResourceSample;
import io.hwspring.cloud.ces.model.V1Alarm;
import io.hwspring.cloud.testing.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Metrics and alarms, on the emulator. */
class CesScenarioTest extends Scenario {

    private static final String NAMESPACE = "SHOP.APP";

    private final CesClient ces = emulated.cloud().ces();
    private final Instant hour = emulated.emulator().now().truncatedTo(ChronoUnit.HOURS);

    private static List<Dimension> host(int number) {
        return List.of(Dimension.builder().name("host").value("h" + number).build());
    }

    private static MetricRef orders(int host) {
        return MetricRef.builder()
                .namespace(NAMESPACE)
                .metricName("orders")
                .dimensions(host(host))
                .build();
    }

    private static MetricSample sample(int host, Instant time, double value) {
        return MetricSample.builder()
                .metric(orders(host))
                .timestamp(time)
                .value(value)
                .ttlSeconds(3600)
                .build();
    }

    private static AlarmPolicy above(double threshold) {
        return AlarmPolicy.builder()
                .metricName("orders")
                .period(MetricPeriod.RAW)
                .aggregation(Aggregation.AVERAGE)
                .comparison(Comparison.GREATER)
                .threshold(threshold)
                .count(1)
                .build();
    }

    CesScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void valuesAreStoredAndAggregated() {
        Instant start = hour.minusSeconds(3600);
        ces.metrics().putData(List.of(sample(1, start, 2), sample(1, start.plusSeconds(60), 4), sample(2, start, 9)));

        MetricData data = ces.metrics()
                .getData(q -> q.namespace(NAMESPACE)
                        .metricName("orders")
                        .dimensions(host(1))
                        .from(start)
                        .to(hour)
                        .period(MetricPeriod.FIVE_MINUTES)
                        .aggregation(Aggregation.AVERAGE));

        assertThat(data.points()).extracting(DataPoint::average).containsExactly(3.0);
        assertThat(ces.metrics().list().pageSize(1)).hasSize(2);
        assertThat(ces.metrics().list(f -> f.dimensions(host(2))))
                .extracting(Metric::dimensions)
                .containsExactly(host(2));
    }

    @Test
    void aBatchOfMoreThan500MetricsLosesNoOldPoint() {
        Instant old = hour.minus(Duration.ofHours(2));
        ces.metrics()
                .putData(
                        IntStream.range(0, 600).mapToObj(i -> sample(i, old, i)).toList());

        List<MetricData> all = ces.metrics()
                .getAllData(q -> q.metrics(IntStream.range(0, 600)
                                .mapToObj(CesScenarioTest::orders)
                                .toList())
                        .from(old)
                        .to(hour)
                        .period(MetricPeriod.FIVE_MINUTES)
                        .aggregation(Aggregation.MAX));

        assertThat(all)
                .flatExtracting(MetricData::points)
                .extracting(DataPoint::max)
                .isEqualTo(IntStream.range(0, 600).mapToObj(Double::valueOf).toList());
    }

    @Test
    void aRangeOfMoreThan3000PeriodsHasEachValueOnce() {
        int minutes = 3500;
        Instant start = hour.minus(Duration.ofMinutes(minutes));
        ces.metrics()
                .putData(IntStream.range(0, minutes * 2)
                        .mapToObj(i -> sample(1, start.plusSeconds(30L * i), 1))
                        .toList());

        List<MetricData> all = ces.metrics()
                .getAllData(q -> q.addMetric(orders(1))
                        .from(start)
                        .to(hour)
                        .period(MetricPeriod.ONE_MINUTE)
                        .aggregation(Aggregation.SUM));

        assertThat(all).hasSize(1);
        assertThat(all.get(0).points())
                .extracting(DataPoint::sum)
                .hasSize(minutes)
                .containsOnly(2.0);
        assertThat(all.get(0).points()).extracting(DataPoint::timestamp).isSorted();
    }

    @Test
    void samplesOfAllResourcesComeOnceAcrossWindows() {
        Instant start = hour.minus(Duration.ofMinutes(12));
        ces.metrics()
                .putData(IntStream.range(0, 12)
                        .mapToObj(i -> sample(i % 2, start.plusSeconds(60L * i), i))
                        .toList());

        List<ResourceSample> samples = ces.metrics()
                .getSamples(q -> q.namespace(NAMESPACE)
                        .metricName("orders")
                        .addDimensionName("host")
                        .from(start)
                        .to(hour));

        assertThat(samples).extracting(ResourceSample::value).hasSize(12).doesNotHaveDuplicates();
    }

    @Test
    void anAlarmIsCreatedRaisedChangedAndDeleted() {
        Alarm alarm = ces.alarms()
                .create(a -> a.name("busy")
                        .namespace(NAMESPACE)
                        .type(AlarmType.RESOURCES)
                        .addResource(host(1))
                        .addPolicy(above(10)));
        String id = alarm.id();
        assertThat(alarm.enabled()).isTrue();
        assertThat(ces.alarms().find("busy")).contains(alarm);

        ces.metrics().putData(sample(1, emulated.emulator().now(), 11));
        assertThat(ces.alarmRecords().list(f -> f.addAlarmId(id).from(hour.minusSeconds(3600))))
                .extracting(AlarmRecord::status)
                .containsExactly(AlarmStatus.ALARM);

        ces.alarms().addResources(id, List.of(host(2), host(3)));
        ces.alarms().removeResources(id, List.of(host(1)));
        ces.alarms().replacePolicies(id, List.of(above(20)));
        NotificationSettings settings = ces.alarms()
                .updateNotifications(
                        id,
                        n -> n.notificationEnabled(true)
                                .addAlarmNotification(
                                        t -> t.type(NotificationType.TOPIC).addTarget("urn:smn:r:p:ops"))
                                .notifyFrom(LocalTime.of(8, 0))
                                .notifyUntil(LocalTime.of(20, 0)));

        assertThat(ces.alarms().listResources(id).pageSize(1)).containsExactly(host(2), host(3));
        assertThat(ces.alarms().listPolicies(id))
                .extracting(AlarmPolicy::threshold)
                .containsExactly(20.0);
        assertThat(settings.notifyFrom()).isEqualTo(LocalTime.of(8, 0));
        assertThat(ces.alarms().disable(id)).containsExactly(id);
        assertThat(ces.alarms().get(id).enabled()).isFalse();
        assertThat(ces.alarms().enable(id)).containsExactly(id);
        assertThat(ces.quotas().list()).extracting(Quota::used).containsExactly(1);
        assertThat(ces.alarms().deleteIfExists(id)).isTrue();
        assertThat(ces.alarms().deleteIfExists(id)).isFalse();
    }

    @Test
    void anOlderAlarmShowsInBothVersions() {
        V1Alarms alarms = ces.v1().alarms();
        V1Alarm alarm = alarms.create(a -> a.name("busy")
                .metric(m -> m.namespace(NAMESPACE).metricName("orders").dimensions(host(1)))
                .condition(c -> c.period(MetricPeriod.FIVE_MINUTES)
                        .aggregation(Aggregation.MAX)
                        .comparison(Comparison.GREATER_OR_EQUAL)
                        .threshold(5.0)
                        .count(1)));

        alarms.disable(alarm.id());
        assertThat(ces.alarms().get(alarm.id()).enabled()).isFalse();
        alarms.enable(alarm.id());
        assertThat(alarms.list()).extracting(V1Alarm::enabled).containsExactly(true);
        alarms.delete(alarm.id());
        assertThat(alarms.find("busy")).isEmpty();
    }
}
