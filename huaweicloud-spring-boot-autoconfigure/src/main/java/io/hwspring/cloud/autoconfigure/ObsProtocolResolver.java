package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.obs.ObsClient;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ProtocolResolver;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/**
 * Resolves {@code obs://bucket/key}, in which the key stands as it is, not percent-encoded. It joins the context before
 * any bean is made, and asks for the client only when a location needs it.
 */
final class ObsProtocolResolver implements ProtocolResolver, BeanFactoryPostProcessor {

    private static final String SCHEME = "obs://";

    private final ConfigurableApplicationContext context;

    ObsProtocolResolver(ConfigurableApplicationContext context) {
        this.context = context;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        context.addProtocolResolver(this);
    }

    @Override
    public @Nullable Resource resolve(String location, ResourceLoader loader) {
        if (!location.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return null;
        }
        String[] bucketAndKey = location.substring(SCHEME.length()).split("/", 2);
        return context.getBean(ObsClient.class)
                .objects()
                .resource(bucketAndKey[0], bucketAndKey.length > 1 ? bucketAndKey[1] : "");
    }
}
