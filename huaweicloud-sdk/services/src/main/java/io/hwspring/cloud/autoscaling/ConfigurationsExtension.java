package io.hwspring.cloud.autoscaling;

import io.hwspring.cloud.autoscaling.model.CreateConfigurationRequest;
import io.hwspring.cloud.autoscaling.model.ScalingConfiguration;
import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.client.Lookup;

/** The hand-written methods of {@link Configurations}. The cloud answers a change with only an id. */
final class ConfigurationsExtension {

    private ConfigurationsExtension() {}

    /**
     * Creates a configuration and reads it back.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static ScalingConfiguration create(Configurations configurations, CreateConfigurationRequest request) {
        return Lookup.readBack("as configurations.create", configurations.sendCreate(request), configurations::get);
    }
}
