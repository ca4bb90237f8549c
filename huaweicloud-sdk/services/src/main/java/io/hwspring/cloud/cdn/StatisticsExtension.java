package io.hwspring.cloud.cdn;

import io.hwspring.cloud.cdn.model.LocationUsageRequest;
import io.hwspring.cloud.cdn.model.StatisticType;
import io.hwspring.cloud.cdn.model.Usage;
import io.hwspring.cloud.cdn.model.UsageRequest;
import java.util.List;

/** The hand-written methods of {@link Statistics}. */
final class StatisticsExtension {

    private StatisticsExtension() {}

    /** Reads one figure for each statistic, over the whole range. */
    static Usage getTotals(Statistics statistics, UsageRequest request) {
        return withSeries(statistics.readTotals(request), request.types());
    }

    /** Reads a figure for each statistic and interval. */
    static Usage getSeries(Statistics statistics, UsageRequest request) {
        return withSeries(statistics.readSeries(request), request.types());
    }

    /** Reads one figure for each statistic, by where the clients are. */
    static Usage getTotalsByLocation(Statistics statistics, LocationUsageRequest request) {
        return withSeries(statistics.readLocationTotals(request), request.types());
    }

    /** Reads a figure for each statistic and interval, by where the clients are. */
    static Usage getSeriesByLocation(Statistics statistics, LocationUsageRequest request) {
        return withSeries(statistics.readLocationSeries(request), request.types());
    }

    private static Usage withSeries(Usage usage, List<StatisticType> types) {
        return usage.toBuilder().series(UsageTree.flatten(usage.tree(), types)).build();
    }
}
