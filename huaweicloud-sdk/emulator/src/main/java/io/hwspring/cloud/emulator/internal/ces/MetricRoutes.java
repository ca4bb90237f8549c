package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts samples and queries them. */
final class MetricRoutes {
    private static final String V1 = "/V1.0/{project_id}";
    private static final String[] DIMENSIONS = {"dim.0", "dim.1", "dim.2", "dim.3"};
    private static final int MAX_BODY_BYTES = 512 * 1024;
    private static final int MAX_BATCH_METRICS = 500;
    private static final int MAX_BATCH_POINTS = 3000;
    private static final int MAX_TTL_SECONDS = 604_800;

    private MetricRoutes() {}

    static void register(Routes api) {
        api.command("POST", V1 + "/metric-data", 201, MetricRoutes::put).readOnly();
        api.get(V1 + "/metric-data", MetricRoutes::query)
                .query(DIMENSIONS)
                .query("namespace", "metric_name", "filter", "period", "from", "to");
        api.post(V1 + "/batch-query-metric-data", MetricRoutes::batch).readOnly();
        api.post("/v2/{project_id}/batch-query-metric-data", MetricRoutes::acrossResources)
                .readOnly();
        api.list(V1 + "/metrics", "metrics", MetricRoutes::metrics)
                .query(DIMENSIONS)
                .query("order")
                .filters("namespace", "metric_name")
                .paging(V1Lists.paging("key", 1000))
                .view((c, row) -> row.without("key"));
    }

    private static void put(Call call) {
        checkSize(call);
        List<Obj> samples = call.bodyArray();
        if (samples.isEmpty()) {
            throw ApiError.badRequest("ces.0001", "At least one sample is required");
        }
        samples.forEach(sample -> check(sample, call.now()));
        CesState ces = CesState.of(call);
        Set<Series> touched = new LinkedHashSet<>();
        for (Obj sample : samples) {
            Metric metric = Metric.of(sample.obj("metric"));
            Series series = ces.series.computeIfAbsent(metric.key(), key -> new Series(metric));
            long expires = call.now().plusSeconds(sample.integer("ttl")).toEpochMilli();
            series.add(
                    sample.longValue("collect_time"),
                    sample.decimal("value").doubleValue(),
                    expires,
                    sample.str("unit", ""));
            touched.add(series);
        }
        touched.forEach(series -> AlarmEvaluation.run(ces, series, call.now()));
    }

    private static void check(Obj sample, Instant now) {
        Metric metric = Metric.of(sample.obj("metric"));
        if (metric.namespace().startsWith("SYS.")) {
            throw ApiError.badRequest("Namespaces that start with SYS. belong to the cloud's own services");
        }
        if (metric.dimensions().isEmpty()) {
            throw ApiError.badRequest("A metric needs at least one dimension");
        }
        metric.dimensions().forEach(dimension -> dimension.require("value"));
        sample.take("unit", "type=int|float");
        sample.between("ttl", 1, MAX_TTL_SECONDS);
        if (Math.abs(sample.decimal("value").doubleValue()) > 1e108) {
            throw ApiError.badRequest("'value' is too large");
        }
        Instant time = Instant.ofEpochMilli(sample.longValue("collect_time"));
        if (time.isBefore(now.minus(Duration.ofDays(3))) || time.isAfter(now.plus(Duration.ofMinutes(10)))) {
            throw ApiError.badRequest(
                    "'collect_time' must be between three days ago and ten minutes from now, in epoch milliseconds");
        }
    }

    private static Obj query(Call call) {
        Obj query = call.query().require("dim.0");
        Metric metric = new Metric(Metric.namespace(query), query.str("metric_name"), Metric.dimensionsInQuery(query));
        Series series = series(call, metric);
        List<Obj> points = points(call, series, query, from(query));
        points.forEach(point -> point.set("unit", series.unit()));
        return Obj.of("datapoints", points, "metric_name", metric.name());
    }

    private static Obj batch(Call call) {
        checkSize(call);
        Obj in = call.body();
        List<Obj> metrics = in.objs("metrics");
        if (metrics.isEmpty() || metrics.size() > MAX_BATCH_METRICS) {
            throw ApiError.badRequest("'metrics' must hold from 1 to " + MAX_BATCH_METRICS + " metrics");
        }
        // The cloud does not refuse a range that could give too many points: it silently drops the older part.
        long longest = MAX_BATCH_POINTS * 1000L * Math.max(60, period(in)) / metrics.size();
        long from = Math.max(from(in), in.longValue("to") - longest);
        return Obj.of(
                "metrics",
                metrics.stream()
                        .map(Metric::of)
                        .map(metric -> {
                            Series series = series(call, metric);
                            return metric.view()
                                    .set("unit", series.unit(), "datapoints", points(call, series, in, from));
                        })
                        .toList());
    }

    private static Obj acrossResources(Call call) {
        Obj in = call.body();
        String namespace = Metric.namespace(in);
        String name = in.str("metric_name");
        List<Obj> dimensions = Stream.of(in.str("metric_dimension").split(","))
                .map(dimension -> Obj.of("name", dimension))
                .toList();
        long from = from(in);
        List<Obj> points = new ArrayList<>();
        for (Series series : CesState.of(call).series.values()) {
            Metric metric = series.metric;
            if (metric.namespace().equals(namespace) && metric.name().equals(name) && metric.has(dimensions)) {
                series.aggregate(from, in.longValue("to"), Series.RAW, "average", call.now())
                        .forEach((time, value) -> points.add(Obj.of(
                                "dimensions",
                                metric.dimensions(),
                                "timestamp",
                                time,
                                "value",
                                value,
                                "unit",
                                series.unit())));
            }
        }
        return Paging.offset(100, 1000)
                .inBody()
                .uncapped()
                .reply(call, "data_points", points)
                .merge(in.pick("namespace", "metric_name", "metric_dimension"));
    }

    private static List<Obj> metrics(Call call) {
        List<Obj> dimensions = Metric.dimensionsInQuery(call.query());
        return V1Lists.ordered(
                call,
                CesState.of(call).series.values().stream()
                        .filter(series -> series.metric.has(dimensions))
                        .map(series -> series.metric.view().set("unit", series.unit(), "key", series.metric.key()))
                        .toList());
    }

    private static Series series(Call call, Metric metric) {
        return CesState.of(call).series.getOrDefault(metric.key(), new Series(metric));
    }

    private static List<Obj> points(Call call, Series series, Obj query, long from) {
        String filter = query.oneOf("filter", Series.FILTERS);
        return series.aggregate(from, query.longValue("to"), period(query), filter, call.now()).entrySet().stream()
                .map(point -> Obj.of(filter, point.getValue(), "timestamp", point.getKey()))
                .toList();
    }

    private static int period(Obj query) {
        int period = query.integer("period");
        if (!Set.of(Series.RAW, 60, 300, 1200, 3600, 14_400, 86_400).contains(period)) {
            throw ApiError.badRequest("'period' must be one of 1, 60, 300, 1200, 3600, 14400, 86400");
        }
        return period;
    }

    private static long from(Obj query) {
        long from = query.longValue("from");
        if (from < 0 || from >= query.longValue("to")) {
            throw ApiError.badRequest("'from' must be earlier than 'to', both in epoch milliseconds");
        }
        return from;
    }

    private static void checkSize(Call call) {
        if (call.request().size() > MAX_BODY_BYTES) {
            throw ApiError.badRequest("The body must not be larger than 512 KB");
        }
    }
}
