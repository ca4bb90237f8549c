package io.hwspring.cloud.ces;

import io.hwspring.cloud.ces.model.DataPoint;
import io.hwspring.cloud.ces.model.MetricBatchRequest;
import io.hwspring.cloud.ces.model.MetricData;
import io.hwspring.cloud.ces.model.MetricPeriod;
import io.hwspring.cloud.ces.model.MetricRef;
import io.hwspring.cloud.core.internal.client.Batches;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts a query of many metrics to the limits of the service, and joins the answers. */
final class MetricBatches {

    /** A body may have 512 KB, which this many metrics with the longest names fit. A query's own limit is 500. */
    static final int MOST_PER_BODY = 300;

    /** Metrics times periods. Above it, the cloud drops the older part of the range and does not say so. */
    private static final int MOST_POINTS = 3000;

    /** What the limit takes raw values to be apart. */
    private static final int SHORTEST_PERIOD_SECONDS = 60;

    /** The cloud cuts a longer range short and does not say so. */
    private static final Map<Integer, Duration> LONGEST_RANGE_BY_PERIOD = Map.of(
            300, Duration.ofDays(1),
            1200, Duration.ofDays(3),
            3600, Duration.ofDays(10),
            14_400, Duration.ofDays(30),
            86_400, Duration.ofDays(180));

    /** That of raw values, and the shortest of all. */
    private static final Duration LONGEST_OTHER_RANGE = Duration.ofHours(4);

    private MetricBatches() {}

    /** No range that the cloud takes holds too many points of one metric. */
    static List<MetricBatchRequest> split(MetricBatchRequest request) {
        TimeWindow range = TimeWindow.of("ces metrics.getAllData", request.from(), request.to());
        MetricPeriod period = request.period();
        if (period == null) {
            throw new IllegalArgumentException("ces metrics.getAllData: request.period is required");
        }
        Duration step = Duration.ofSeconds(Math.max(SHORTEST_PERIOD_SECONDS, period.value()));
        List<MetricRef> metrics = request.metrics().stream().distinct().toList();
        List<MetricBatchRequest> batches = new ArrayList<>();
        Duration longest = LONGEST_RANGE_BY_PERIOD.getOrDefault(period.value(), LONGEST_OTHER_RANGE);
        // A period that is new to us can be longer than that.
        for (TimeWindow window : range.split(step.multipliedBy(Math.max(1, longest.dividedBy(step))), step)) {
            // A range can touch a further period at each end.
            long points = Duration.between(window.from(), window.to()).dividedBy(step) + 2;
            for (List<MetricRef> some : Batches.of(metrics, (int) Math.min(MOST_PER_BODY, MOST_POINTS / points))) {
                batches.add(request.toBuilder()
                        .metrics(some)
                        .from(window.from())
                        .to(window.to())
                        .build());
            }
        }
        return batches;
    }

    /** @param parts those of earlier windows first */
    static List<MetricData> merge(List<MetricData> parts) {
        Map<MetricData, MetricData> byMetric = new LinkedHashMap<>();
        for (MetricData part : parts) {
            MetricData identity = MetricData.builder()
                    .namespace(part.namespace())
                    .metricName(part.metricName())
                    .dimensions(part.dimensions())
                    .build();
            byMetric.merge(identity, part, MetricBatches::join);
        }
        return List.copyOf(byMetric.values());
    }

    /** Both may have the period at their border, of which only the later has seen all. */
    private static MetricData join(MetricData earlier, MetricData later) {
        if (later.points().isEmpty()) {
            return earlier;
        }
        Map<@Nullable Instant, DataPoint> points = new LinkedHashMap<>();
        earlier.points().forEach(point -> points.put(point.timestamp(), point));
        later.points().forEach(point -> points.put(point.timestamp(), point));
        return later.toBuilder().points(List.copyOf(points.values())).build();
    }
}
