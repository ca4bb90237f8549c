package io.hwspring.cloud.sample;

import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.Subnet;
import io.hwspring.cloud.vpc.model.Vpc;
import java.time.Duration;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Gives the emulator a network and a few servers, before the web server opens. It never touches a real account. */
@Component
class DemoServers implements SmartInitializingSingleton {

    private final ObjectProvider<HuaweiCloudEmulator> emulators;
    private final boolean emulated;
    private final VpcClient vpc;
    private final Fleet fleet;
    private final Catalog catalog;

    // The property is read at run time, because AOT processing would fix a condition on it at build time.
    DemoServers(
            ObjectProvider<HuaweiCloudEmulator> emulators,
            @Value("${huaweicloud.emulator.enabled}") boolean emulated,
            VpcClient vpc,
            Fleet fleet,
            Catalog catalog) {
        this.emulators = emulators;
        this.emulated = emulated;
        this.vpc = vpc;
        this.fleet = fleet;
        this.catalog = catalog;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (emulated) {
            create();
            // Slow enough to watch.
            emulators.getObject().jobDuration(Duration.ofSeconds(4));
        }
    }

    void create() {
        String image = emulators.getObject().imageId();
        List<Catalog.Choice> flavors = catalog.flavors();
        Vpc network = vpc.vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16"));
        Subnet web = vpc.subnets()
                .create(s -> s.vpcId(network.id())
                        .name("web")
                        .cidr("10.0.1.0/24")
                        .gatewayIp("10.0.1.1")
                        .dnsServers(vpc.subnets().getRegionalDns()));
        Subnet data = vpc.subnets()
                .create(s -> s.vpcId(network.id())
                        .name("data")
                        .cidr("10.0.2.0/24")
                        .gatewayIp("10.0.2.1")
                        .dnsServers(vpc.subnets().getRegionalDns()));

        List<Server> idle = fleet.create("nightly-batch", flavors.get(2).id(), image, data.id())
                .await();
        fleet.stop(idle.get(0).id()).await();
        fleet.create("orders-db", flavors.get(3).id(), image, data.id()).await();
        fleet.create("web-2", flavors.get(1).id(), image, web.id()).await();
        fleet.create("web-1", flavors.get(1).id(), image, web.id()).await();
    }
}
