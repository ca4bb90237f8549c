package io.hwspring.cloud.ces;

import io.hwspring.cloud.ces.model.Dimension;
import io.hwspring.cloud.ces.model.EventData;
import io.hwspring.cloud.ces.model.EventDataRequest;
import io.hwspring.cloud.ces.model.Metric;
import io.hwspring.cloud.ces.model.MetricBatchRequest;
import io.hwspring.cloud.ces.model.MetricData;
import io.hwspring.cloud.ces.model.MetricDataRequest;
import io.hwspring.cloud.ces.model.MetricFilter;
import io.hwspring.cloud.ces.model.MetricSample;
import io.hwspring.cloud.ces.model.ResourceSample;
import io.hwspring.cloud.ces.model.ResourceSamplesRequest;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.client.Batches;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;

/** The hand-written methods of {@link Metrics}. */
final class MetricsExtension {

    private static final int MOST_DIMENSIONS = 4;
    private static final Duration LONGEST_SAMPLE_RANGE = Duration.ofMinutes(5);

    private MetricsExtension() {}

    /** Lists the metrics that have data. */
    static Pager<Metric> list(Metrics metrics) {
        return list(metrics, MetricFilter.builder().build());
    }

    /** Lists the metrics that have data. */
    static Pager<Metric> list(Metrics metrics, MetricFilter filter) {
        MetricFilter.Builder sent = filter.toBuilder().dimensions(null);
        number(filter.dimensions(), sent::extra);
        return metrics.search(sent.build());
    }

    /** Reads the values of one metric. */
    static MetricData getData(Metrics metrics, MetricDataRequest request) {
        MetricDataRequest.Builder sent = request.toBuilder().dimensions(null);
        number(request.dimensions(), sent::extra);
        return metrics.read(sent.build());
    }

    /**
     * Reads the values of any number of metrics over any range, in as many calls as the limits of the service demand.
     */
    static List<MetricData> getAllData(Metrics metrics, MetricBatchRequest request) {
        return MetricBatches.merge(MetricBatches.split(request).stream()
                .flatMap(batch -> metrics.readBatch(batch).stream())
                .toList());
    }

    /**
     * Reads what all resources have reported for one metric. It takes at least one call for every five minutes of the
     * range.
     */
    static List<ResourceSample> getSamples(Metrics metrics, ResourceSamplesRequest request) {
        TimeWindow range = TimeWindow.of("ces metrics.getSamples", request.from(), request.to());
        return range.split(LONGEST_SAMPLE_RANGE, Duration.ofMillis(1)).stream()
                .map(window ->
                        request.toBuilder().from(window.from()).to(window.to()).build())
                .flatMap(part -> metrics.readSamples(part).pageSize(Integer.MAX_VALUE).stream())
                // Neighbouring windows share an instant.
                .distinct()
                .toList();
    }

    /** Stores a value of a metric of your own. */
    static void putData(Metrics metrics, MetricSample sample) {
        putData(metrics, List.of(sample));
    }

    /**
     * Stores any number of values of your own metrics, 300 to a call. If a call fails, the values of the earlier ones
     * stay stored.
     */
    static void putData(Metrics metrics, List<MetricSample> samples) {
        Batches.of(samples, MetricBatches.MOST_PER_BODY).forEach(metrics::putBatch);
    }

    /** Reads what a resource has reported about its configuration. */
    static List<EventData> getEventData(Metrics metrics, EventDataRequest request) {
        EventDataRequest.Builder sent = request.toBuilder().dimensions(null);
        number(request.dimensions(), sent::extra);
        return metrics.readEvents(sent.build());
    }

    /** A query has a parameter for each dimension: {@code dim.0=name,value}. */
    private static void number(List<Dimension> dimensions, BiConsumer<String, Object> query) {
        if (dimensions.size() > MOST_DIMENSIONS) {
            throw new IllegalArgumentException(
                    "ces metrics: a metric has at most " + MOST_DIMENSIONS + " dimensions, not " + dimensions.size());
        }
        for (int i = 0; i < dimensions.size(); i++) {
            String name = dimensions.get(i).name();
            String value = dimensions.get(i).value();
            if (name == null || value == null || name.contains(",")) {
                throw new IllegalArgumentException(
                        "ces metrics: dimensions[" + i + "] needs a value, and a name without a comma");
            }
            query.accept("dim." + i, name + "," + value);
        }
    }
}
