package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.internal.pipeline.OwnTags;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationFilter;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;

/** Gives our observations back the tags that {@code management.observations.key-values} has overwritten. */
final class OwnTagsFilter implements ObservationFilter, Ordered {

    private final List<String> overwritten;

    OwnTagsFilter(Environment environment) {
        this.overwritten = Stream.of("service", "operation", "region", "status", "outcome")
                .filter(tag -> environment.containsProperty("management.observations.key-values." + tag))
                .toList();
    }

    /** Right after Boot's filter, so that the application's own still have the last word. */
    @Override
    public int getOrder() {
        return 1;
    }

    @Override
    public Observation.Context map(Observation.Context context) {
        if (!overwritten.isEmpty() && context instanceof OwnTags ours) {
            for (KeyValue tag : ours.ownTags()) {
                if (overwritten.contains(tag.getKey())) {
                    context.addLowCardinalityKeyValue(tag);
                }
            }
        }
        return context;
    }
}
