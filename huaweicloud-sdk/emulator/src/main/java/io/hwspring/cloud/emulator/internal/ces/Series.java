package io.hwspring.cloud.emulator.internal.ces;

import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The samples of one metric. Times are epoch milliseconds. */
final class Series {
    static final String[] FILTERS = {"average", "variance", "min", "max", "sum"};

    /** The period that asks for samples as they were sent. Any other is in seconds. */
    static final int RAW = 1;

    private record Sample(double value, long expires) {}

    final Metric metric;
    private final NavigableMap<Long, Sample> samples = new TreeMap<>();
    private String unit = "";

    Series(Metric metric) {
        this.metric = metric;
    }

    String unit() {
        return unit;
    }

    void add(long time, double value, long expires, String sampleUnit) {
        samples.put(time, new Sample(value, expires));
        unit = sampleUnit;
    }

    /** One value for each period that has samples, keyed by its start. {@code from} is rounded down to a period. */
    NavigableMap<Long, Double> aggregate(long from, long to, int period, String filter, Instant now) {
        samples.values().removeIf(sample -> sample.expires() <= now.toEpochMilli());
        long width = period == RAW ? 1 : period * 1000L;
        Map<Long, List<Double>> periods = new HashMap<>();
        samples.subMap(from - from % width, true, to, true)
                .forEach((time, sample) -> periods.computeIfAbsent(time - time % width, start -> new ArrayList<>())
                        .add(sample.value()));
        NavigableMap<Long, Double> result = new TreeMap<>();
        periods.forEach((start, values) -> result.put(start, period == RAW ? values.get(0) : reduce(values, filter)));
        return result;
    }

    private static double reduce(List<Double> values, String filter) {
        DoubleSummaryStatistics all =
                values.stream().mapToDouble(value -> value).summaryStatistics();
        return switch (filter) {
            case "min" -> all.getMin();
            case "max" -> all.getMax();
            case "sum" -> all.getSum();
            case "variance" ->
                values.stream()
                                .mapToDouble(value -> Math.pow(value - all.getAverage(), 2))
                                .sum()
                        / values.size();
            default -> all.getAverage();
        };
    }
}
