package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.internal.retry.RetryPolicy;
import io.hwspring.cloud.core.internal.service.WaitName;
import io.hwspring.cloud.core.internal.service.WaitScope;
import io.micrometer.common.KeyValues;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The observation around one wait, and the parent of its polls. */
final class WaitObservation implements WaitScope {

    private static final String NAME = "huaweicloud.client.waits";

    private final RetryPolicy retries;
    private final Observation observation;

    WaitObservation(ObservationRegistry registry, RetryPolicy retries, WaitName name, String region) {
        this.retries = retries;
        this.observation = Observation.start(NAME, () -> new Context(name, region), registry);
    }

    @Override
    public <T> T poll(Supplier<T> poll) {
        try (Observation.Scope ignored = observation.openScope()) {
            return retries.poll(poll);
        }
    }

    @Override
    public void end(@Nullable Throwable failure) {
        if (failure != null) {
            observation.error(failure);
        }
        observation.stop();
    }

    private static final class Context extends Observation.Context implements OwnTags {

        private final KeyValues tags;

        Context(WaitName name, String region) {
            tags = KeyValues.of("service", name.service(), "operation", name.operation(), "region", region);
            addLowCardinalityKeyValues(tags);
            setContextualName(name.service() + ' ' + name.operation() + " wait");
        }

        @Override
        public KeyValues ownTags() {
            return tags;
        }
    }
}
