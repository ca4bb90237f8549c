package io.hwspring.cloud.checks;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.ces.model.Aggregation;
import io.hwspring.cloud.ces.model.AlarmType;
import io.hwspring.cloud.ces.model.Comparison;
import io.hwspring.cloud.ces.model.Dimension;
import io.hwspring.cloud.ces.model.MetricPeriod;
import io.hwspring.cloud.cts.model.TrackerType;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.vpc.model.BandwidthShareType;
import io.hwspring.cloud.vpc.model.PeriodType;
import io.hwspring.cloud.vpc.model.PublicIpType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes what an example takes for granted, each thing once and only when it is asked for. */
final class ExampleResources {

    private final Map<String, String> ids = new HashMap<>();
    private final HuaweiCloud cloud;
    private final HuaweiCloudEmulator emulator;

    ExampleResources(HuaweiCloud cloud, HuaweiCloudEmulator emulator) {
        this.cloud = cloud;
        this.emulator = emulator;
    }

    /** What a page's example refers to by a literal, and not by a variable. */
    void prepareFor(String pageName) {
        if (pageName.equals("as.md")) {
            cloud.ecs().keyPairs().create(k -> k.name("deploy"));
        } else if (pageName.equals("elb.md")) {
            id("serverId");
        } else if (pageName.equals("cts.md")) {
            cloud.cts().trackers().create(t -> t.name("system").type(TrackerType.SYSTEM));
        }
    }

    // Not computeIfAbsent: making one thing may ask for another.
    String id(String variable) {
        if (!ids.containsKey(variable)) {
            ids.put(variable, make(variable));
        }
        return ids.get(variable);
    }

    private String make(String variable) {
        return switch (variable) {
            case "imageId" -> emulator.imageId();
            case "projectId" -> emulator.projectId();
            case "otherProjectId" -> emulator.projectId("cn-east-3");
            case "vpcId" ->
                cloud.vpc()
                        .vpcs()
                        .create(v -> v.name("given").cidr("10.0.0.0/16"))
                        .id();
            case "subnetId" ->
                cloud.vpc()
                        .subnets()
                        .create(s -> s.vpcId(id("vpcId"))
                                .name("given")
                                .cidr("10.0.1.0/24")
                                .gatewayIp("10.0.1.1"))
                        .id();
            case "securityGroupId" ->
                cloud.vpc().securityGroups().create(g -> g.name("given")).id();
            case "serverId" -> server();
            case "volumeId" -> volume();
            case "alarmId" -> alarm();
            case "orderId" -> unpaidOrder();
            default -> throw new IllegalArgumentException("ExampleResources cannot make " + variable + " yet");
        };
    }

    private String server() {
        return cloud.ecs()
                .servers()
                .create(s -> s.name("given")
                        .imageId(id("imageId"))
                        .flavorId(emulator.flavorId())
                        .vpcId(id("vpcId"))
                        .addNic(n -> n.subnetId(id("subnetId")).ipAddress("10.0.1.10"))
                        .rootVolume(r -> r.type(VolumeType.SSD)))
                .await()
                .get(0)
                .id();
    }

    private String volume() {
        return cloud.evs()
                .volumes()
                .create(v -> v.name("given")
                        .availabilityZone(emulator.availabilityZone())
                        .type(io.hwspring.cloud.evs.model.VolumeType.SSD)
                        .sizeGb(10))
                .await()
                .get(0)
                .id();
    }

    private String alarm() {
        return cloud.ces()
                .alarms()
                .create(a -> a.name("given")
                        .namespace("SYS.ECS")
                        .type(AlarmType.RESOURCES)
                        .addResource(List.of(Dimension.builder()
                                .name("instance_id")
                                .value(id("serverId"))
                                .build()))
                        .addPolicy(p -> p.metricName("cpu_util")
                                .period(MetricPeriod.FIVE_MINUTES)
                                .aggregation(Aggregation.AVERAGE)
                                .comparison(Comparison.GREATER)
                                .threshold(90.0)
                                .count(3)))
                .id();
    }

    private String unpaidOrder() {
        return cloud.vpc()
                .publicIps()
                .createPrepaid(p -> p.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(b -> b.shareType(BandwidthShareType.DEDICATED)
                                .name("given")
                                .sizeMbps(5))
                        .prepaid(t -> t.periodType(PeriodType.MONTH).periodCount(1)))
                .orderId()
                .orElseThrow();
    }
}
