package io.hwspring.cloud.doctor;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.cdn.model.BusinessType;
import io.hwspring.cloud.cdn.model.OriginType;
import io.hwspring.cloud.cdn.model.ServiceArea;
import io.hwspring.cloud.ces.model.Aggregation;
import io.hwspring.cloud.ces.model.AlarmType;
import io.hwspring.cloud.ces.model.Comparison;
import io.hwspring.cloud.ces.model.Dimension;
import io.hwspring.cloud.ces.model.MetricPeriod;
import io.hwspring.cloud.elb.model.Algorithm;
import io.hwspring.cloud.elb.model.HealthMonitorType;
import io.hwspring.cloud.elb.model.Protocol;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.rds.model.Engine;
import io.hwspring.cloud.smn.model.DeliveryProtocol;
import io.hwspring.cloud.vpc.model.BandwidthShareType;
import io.hwspring.cloud.vpc.model.PeriodType;
import io.hwspring.cloud.vpc.model.PublicIpType;
import io.hwspring.cloud.vpc.model.Subnet;
import java.util.List;
import java.util.Map;

/** Resources of every service, with a marker in all that the user chooses. */
final class MarkedAccount {

    static final String MARKER = "zebra";
    static final String ADDRESSES = "10.77.";

    private MarkedAccount() {}

    static void fill(HuaweiCloud cloud, HuaweiCloudEmulator emulator) {
        String vpcId = cloud.vpc()
                .vpcs()
                .create(v -> v.name(MARKER).cidr("10.77.0.0/16"))
                .id();
        cloud.vpc().vpcs().addTags(vpcId, Map.of(MARKER + "_key", MARKER));
        Subnet subnet = cloud.vpc()
                .subnets()
                .create(s -> s.vpcId(vpcId).name(MARKER).cidr("10.77.1.0/24").gatewayIp("10.77.1.1"));
        String groupId =
                cloud.vpc().securityGroups().create(g -> g.name(MARKER)).id();
        cloud.vpc()
                .publicIps()
                .create(ip -> ip.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.DEDICATED)
                                .name(MARKER)
                                .sizeMbps(5)));
        String orderId = cloud.vpc()
                .publicIps()
                .createPrepaid(ip -> ip.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.DEDICATED)
                                .name(MARKER)
                                .sizeMbps(5))
                        .prepaid(p -> p.periodType(PeriodType.MONTH).periodCount(1)))
                .orderId()
                .orElseThrow();
        cloud.bss().orders().pay(orderId);
        String serverId = addServer(cloud, emulator, vpcId, subnet);
        addStorage(cloud, emulator, serverId);
        addLoadBalancer(cloud, emulator, subnet);
        cloud.obs().buckets().create(MARKER);
        cloud.inRegion("cn-east-3").obs().buckets().create("far-" + MARKER);
        cloud.csms().secrets().create(s -> s.name(MARKER).text(MARKER));
        cloud.smn().topics().create(t -> t.name(MARKER));
        cloud.smn().templates().create(t -> t.name(MARKER).content(MARKER));
        cloud.smn()
                .subscriptions()
                .create(MARKER, s -> s.protocol(DeliveryProtocol.EMAIL).endpoint(MARKER + "@example.com"));
        cloud.rds()
                .instances()
                .create(i -> i.name(MARKER)
                        .datastore(d -> d.type(Engine.MYSQL).version("8.0"))
                        .flavorId("rds.mysql.n1.large.2")
                        .volume(v -> v.type(io.hwspring.cloud.rds.model.VolumeType.CLOUDSSD)
                                .sizeGb(40))
                        .availabilityZone(emulator.availabilityZone())
                        .vpcId(vpcId)
                        .subnetId(subnet.id())
                        .securityGroupId(groupId)
                        .adminPassword("Zebra-secret-1"))
                .await();
        cloud.autoscaling()
                .groups()
                .create(g -> g.name(MARKER)
                        .vpcId(vpcId)
                        .addNic(n -> n.subnetId(subnet.id()))
                        .addSecurityGroupId(groupId)
                        .maxCount(1));
        cloud.ces()
                .alarms()
                .create(a -> a.name(MARKER)
                        .namespace("SYS.ECS")
                        .type(AlarmType.RESOURCES)
                        .addResource(List.of(Dimension.builder()
                                .name("instance_id")
                                .value(serverId)
                                .build()))
                        .addPolicy(p -> p.metricName("cpu_util")
                                .period(MetricPeriod.FIVE_MINUTES)
                                .aggregation(Aggregation.AVERAGE)
                                .comparison(Comparison.GREATER)
                                .threshold(90.0)
                                .count(3)));
        cloud.cdn()
                .domains()
                .create(d -> d.name(MARKER + ".example.com")
                        .businessType(BusinessType.WEB)
                        .serviceArea(ServiceArea.GLOBAL)
                        .addOrigin(o -> o.type(OriginType.DOMAIN)
                                .address("origin.example.com")
                                .primary(true)));
        cloud.cdn().tasks().refresh("https://" + MARKER + ".example.com/app.js").await();
        cloud.eps().enterpriseProjects().create(p -> p.name(MARKER));
        cloud.iam().users().create(u -> u.name(MARKER));
        cloud.tms().predefinedTags().create(Map.of(MARKER, MARKER));
    }

    private static String addServer(HuaweiCloud cloud, HuaweiCloudEmulator emulator, String vpcId, Subnet subnet) {
        cloud.ecs().keyPairs().create(k -> k.name(MARKER));
        return cloud.ecs()
                .servers()
                .create(s -> s.name(MARKER)
                        .imageId(emulator.imageId())
                        .flavorId(emulator.flavorId())
                        .vpcId(vpcId)
                        .addNic(n -> n.subnetId(subnet.id()))
                        .keyPairName(MARKER)
                        .metadata(Map.of(MARKER + "_metadata", MARKER))
                        .rootVolume(r -> r.type(io.hwspring.cloud.ecs.model.VolumeType.SSD)))
                .await()
                .get(0)
                .id();
    }

    private static void addStorage(HuaweiCloud cloud, HuaweiCloudEmulator emulator, String serverId) {
        String volumeId = cloud.evs()
                .volumes()
                .create(v -> v.name(MARKER)
                        .availabilityZone(emulator.availabilityZone())
                        .type(io.hwspring.cloud.evs.model.VolumeType.SSD)
                        .sizeGb(10))
                .await()
                .get(0)
                .id();
        cloud.evs().snapshots().create(s -> s.volumeId(volumeId).name(MARKER));
        String imageId = cloud.ims()
                .images()
                .createFromServer(i -> i.serverId(serverId).name(MARKER))
                .await()
                .id();
        cloud.ims().images().update(imageId, i -> i.extra(MARKER + "_property", MARKER));
    }

    private static void addLoadBalancer(HuaweiCloud cloud, HuaweiCloudEmulator emulator, Subnet subnet) {
        String balancerId = cloud.elb()
                .loadBalancers()
                .create(b -> b.name(MARKER)
                        .neutronSubnetId(subnet.neutronSubnetId())
                        .addAvailabilityZone(emulator.availabilityZone()))
                .id();
        String listenerId = cloud.elb()
                .listeners()
                .create(l ->
                        l.loadBalancerId(balancerId).protocol(Protocol.HTTP).port(80))
                .id();
        String poolId = cloud.elb()
                .pools()
                .create(p -> p.listenerId(listenerId).protocol(Protocol.HTTP).algorithm(Algorithm.ROUND_ROBIN))
                .id();
        cloud.elb()
                .healthMonitors()
                .create(m -> m.poolId(poolId)
                        .type(HealthMonitorType.HTTP)
                        .path("/" + MARKER)
                        .intervalSeconds(5)
                        .timeoutSeconds(3)
                        .healthyThreshold(2));
    }
}
