package io.hwspring.cloud.testing;

import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.internal.ModelledServices;

/** Core's test server and builders, with what the models say about their services. */
public abstract class ModelledFixture extends LoopbackFixture {

    @Override
    protected ServiceRegistry services() {
        return ModelledServices.registry();
    }
}
