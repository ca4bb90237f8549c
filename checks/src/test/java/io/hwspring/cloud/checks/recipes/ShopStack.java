package io.hwspring.cloud.checks.recipes;

import static io.hwspring.cloud.ecs.model.VolumeType.SSD;
import static io.hwspring.cloud.rds.model.VolumeType.CLOUDSSD;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.elb.ElbClient;
import io.hwspring.cloud.elb.model.Algorithm;
import io.hwspring.cloud.elb.model.Listener;
import io.hwspring.cloud.elb.model.LoadBalancer;
import io.hwspring.cloud.elb.model.Member;
import io.hwspring.cloud.elb.model.Pool;
import io.hwspring.cloud.elb.model.Protocol;
import io.hwspring.cloud.rds.RdsClient;
import io.hwspring.cloud.rds.model.DbInstance;
import io.hwspring.cloud.rds.model.Engine;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.SecurityGroup;
import io.hwspring.cloud.vpc.model.Subnet;
import io.hwspring.cloud.vpc.model.Vpc;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

class ShopStack {

    private final VpcClient vpc;
    private final EcsClient ecs;
    private final RdsClient rds;
    private final ElbClient elb;
    private final String zone;

    /** How to delete each thing that has been made, the newest first. */
    private final Deque<Runnable> deletions = new ArrayDeque<>();

    ShopStack(HuaweiCloud cloud) {
        vpc = cloud.vpc();
        ecs = cloud.ecs();
        rds = cloud.rds();
        elb = cloud.elb();
        zone = cloud.region() + "a";
    }

    void build(String imageId, String databasePassword) {
        Vpc network = vpc.vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16"));
        deletions.push(() -> vpc.vpcs().deleteIfExists(network.id()));

        Subnet subnet = vpc.subnets()
                .create(s -> s.vpcId(network.id())
                        .name("shop")
                        .cidr("10.0.1.0/24")
                        .gatewayIp("10.0.1.1")
                        .dnsServers(vpc.subnets().getRegionalDns()));
        deletions.push(() -> {
            vpc.subnets().deleteIfExists(network.id(), subnet.id());
            vpc.subnets().waitUntilDeleted(subnet.id());
        });

        SecurityGroup group = vpc.securityGroups().create(g -> g.name("shop"));
        deletions.push(() -> vpc.securityGroups().deleteIfExists(group.id()));

        Job<DbInstance> database = rds.instances()
                .create(i -> i.name("shop")
                        .datastore(d -> d.type(Engine.MYSQL).version("8.0"))
                        .flavorId("rds.mysql.n1.large.2")
                        .volume(v -> v.type(CLOUDSSD).sizeGb(40))
                        .availabilityZone(zone)
                        .vpcId(network.id())
                        .subnetId(subnet.id())
                        .securityGroupId(group.id())
                        .adminPassword(databasePassword));
        deletions.push(() -> database.resourceIds().forEach(id -> {
            rds.instances().deleteIfExists(id).await();
            rds.instances().waitUntilDeleted(id);
        }));

        Job<List<Server>> servers = ecs.servers()
                .create(s -> s.name("web")
                        .count(2)
                        .imageId(imageId)
                        .flavorId("s6.small.1")
                        .vpcId(network.id())
                        .addNic(n -> n.subnetId(subnet.id()))
                        .addSecurityGroupId(group.id())
                        .rootVolume(r -> r.type(SSD)));
        deletions.push(() -> servers.resourceIds().forEach(id -> {
            ecs.servers().deleteIfExists(id, o -> o.deleteVolumes(true)).await();
            ecs.servers().waitUntilDeleted(id);
        }));

        // The cloud builds both side by side.
        database.await();
        balance(subnet.neutronSubnetId(), servers.await());
    }

    private void balance(String neutronSubnetId, List<Server> servers) {
        LoadBalancer balancer = elb.loadBalancers()
                .create(b -> b.name("shop").neutronSubnetId(neutronSubnetId).addAvailabilityZone(zone));
        deletions.push(() -> {
            elb.loadBalancers().deleteIfExists(balancer.id());
            elb.loadBalancers().waitUntilDeleted(balancer.id());
        });

        Listener http = elb.listeners()
                .create(l ->
                        l.loadBalancerId(balancer.id()).protocol(Protocol.HTTP).port(80));
        deletions.push(() -> elb.listeners().deleteIfExists(http.id()));

        Pool pool = elb.pools()
                .create(p -> p.listenerId(http.id()).protocol(Protocol.HTTP).algorithm(Algorithm.ROUND_ROBIN));
        deletions.push(() -> elb.pools().deleteIfExists(pool.id()));

        for (Server server : servers) {
            String address = server.privateIp().orElseThrow();
            Member member = elb.members()
                    .create(
                            pool.id(),
                            m -> m.neutronSubnetId(neutronSubnetId)
                                    .address(address)
                                    .port(8080));
            deletions.push(() -> elb.members().deleteIfExists(pool.id(), member.id()));
        }
    }

    /** Also clears up after a build that failed. If it fails itself, call it again. */
    void tearDown() {
        while (!deletions.isEmpty()) {
            deletions.peek().run();
            deletions.pop();
        }
    }
}
