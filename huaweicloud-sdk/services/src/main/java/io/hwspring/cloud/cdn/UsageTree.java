package io.hwspring.cloud.cdn;

import io.hwspring.cloud.cdn.model.StatisticType;
import io.hwspring.cloud.cdn.model.UsageSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads figures that are nested by group, then by statistic, then for some statistics by HTTP status. */
final class UsageTree {

    private UsageTree() {}

    static List<UsageSeries> flatten(Map<?, ?> tree, List<StatisticType> types) {
        List<UsageSeries> found = new ArrayList<>();
        collect(tree, UsageSeries.builder().build(), types, found);
        return found;
    }

    /** @param place what the keys above {@code node} have said */
    private static void collect(
            @Nullable Object node, UsageSeries place, List<StatisticType> types, List<UsageSeries> found) {
        if (node instanceof Map<?, ?> branches) {
            branches.forEach((key, branch) -> collect(branch, below(place, key.toString(), types), types, found));
            return;
        }
        List<?> figures =
                node instanceof List<?> list ? list : Stream.ofNullable(node).toList();
        // Anything else has a form that we do not know, and stays in the tree alone.
        if (place.type() != null && figures.stream().allMatch(Number.class::isInstance)) {
            List<Long> values = figures.stream()
                    .map(figure -> ((Number) figure).longValue())
                    .toList();
            found.add(place.toBuilder().values(values).build());
        }
    }

    private static UsageSeries below(UsageSeries place, String key, List<StatisticType> types) {
        UsageSeries.Builder next = place.toBuilder();
        if (place.type() != null) {
            return next.statusCode(key).build();
        }
        StatisticType type = StatisticType.of(key);
        return (types.contains(type) ? next.type(type) : next.addGroup(key)).build();
    }
}
