package io.hwspring.cloud.autoscaling;

import io.hwspring.cloud.autoscaling.model.CreateConfigurationRequest;
import io.hwspring.cloud.autoscaling.model.ScalingConfiguration;
import java.util.function.Consumer;

/** The hand-written methods of {@link Configurations}. The cloud answers a change with only an id. */
final class ConfigurationsExtension {

    private ConfigurationsExtension() {}

    /**
     * Creates a configuration and reads it back.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static ScalingConfiguration create(Configurations configurations, CreateConfigurationRequest request) {
        return ReadBack.of("configurations.create", configurations.sendCreate(request), configurations::get);
    }

    /**
     * Creates a configuration and reads it back.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static ScalingConfiguration create(
            Configurations configurations, Consumer<CreateConfigurationRequest.Builder> request) {
        CreateConfigurationRequest.Builder builder = CreateConfigurationRequest.builder();
        request.accept(builder);
        return create(configurations, builder.build());
    }
}
