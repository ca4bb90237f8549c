package io.hwspring.cloud.peers.benchmark;

import io.hwspring.cloud.ecs.EcsClient;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;

/** Our client as an application gets it: a bean, with Boot's own observation and meter registries behind it. */
final class Starter implements Contender {

    private final ConfigurableApplicationContext context;
    private final EcsClient ecs;

    Starter(int port) {
        context = Application.start(port);
        ecs = context.getBean(EcsClient.class);
        one();
        if (context.getBean(MeterRegistry.class)
                        .get("huaweicloud.client.requests")
                        .timer()
                        .count()
                != 1) {
            throw new IllegalStateException("Calls are not being timed");
        }
    }

    @Override
    public String one() {
        return ecs.servers().get(Account.SERVER_ID).id();
    }

    @Override
    public List<?> page(int size) {
        return ecs.servers().list().pageSize(size).firstPage().items();
    }

    @Override
    public void close() {
        context.close();
    }
}
