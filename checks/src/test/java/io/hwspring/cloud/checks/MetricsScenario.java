package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.evs.model.VolumeType;
import io.hwspring.cloud.vpc.model.BandwidthShareType;
import io.hwspring.cloud.vpc.model.PeriodType;
import io.hwspring.cloud.vpc.model.PublicIpType;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * An application on the emulator that makes each kind of call, then writes its meters to a file. It also runs on the
 * release's classes, so it may use only what was released.
 */
@EnableAutoConfiguration
final class MetricsScenario {

    private MetricsScenario() {}

    public static void main(String[] args) throws IOException {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(MetricsScenario.class)
                .web(WebApplicationType.NONE)
                .run(
                        "--spring.config.name=none",
                        "--huaweicloud.emulator.enabled=true",
                        "--huaweicloud.auth.mode=token",
                        "--huaweicloud.retry.initial-delay=1ms",
                        "--huaweicloud.health.timeout=1m",
                        "--huaweicloud.health.services=iam,ecs")) {
            call(context.getBean(HuaweiCloud.class), context.getBean(HuaweiCloudEmulator.class));
            context.getBean("huaweicloudHealthIndicator", HealthIndicator.class).health();
            Files.write(
                    Path.of(args[0]),
                    context.getBean(MeterRegistry.class).getMeters().stream()
                            .map(Meter::getId)
                            .filter(id -> id.getName().startsWith("huaweicloud"))
                            .map(id -> id.getName() + " " + id.getType()
                                    + id.getTags().stream()
                                            .map(tag -> " " + tag.getKey() + "=" + tag.getValue())
                                            .collect(Collectors.joining()))
                            .sorted()
                            .toList());
        }
    }

    private static void call(HuaweiCloud cloud, HuaweiCloudEmulator emulator) {
        emulator.nextCall("vpc").throttle();
        emulator.nextCall("vpc").fail(503);
        emulator.nextCall("vpc").dropConnection();
        cloud.vpc().vpcs().list().toList();
        emulator.nextCall("rds").fail(409, "DBS.200019", "busy");
        cloud.rds().instances().list().toList();
        emulator.nextCall("ecs").fail(401, "APIGW.0307", "The token must be updated");
        cloud.ecs().servers().list().toList();
        cloud.restClient("vpc").get().uri("/v1/{project_id}/vpcs").retrieve().toBodilessEntity();

        assertThatThrownBy(() -> cloud.ecs().servers().get("00000000-0000-0000-0000-000000000000"));
        emulator.nextCall("vpc").fail(500);
        assertThatThrownBy(
                () -> cloud.vpc().vpcs().create(vpc -> vpc.name("shop").cidr("10.0.0.0/16")));
        emulator.nextCall("vpc").dropResponse();
        assertThatThrownBy(
                () -> cloud.vpc().vpcs().create(vpc -> vpc.name("shop").cidr("10.0.0.0/16")));

        cloud.evs()
                .volumes()
                .create(volume -> volume.availabilityZone(emulator.region() + "a")
                        .type(VolumeType.SSD)
                        .sizeGb(10))
                .await();
        cloud.vpc()
                .publicIps()
                .createPrepaid(address -> address.type(PublicIpType.DYNAMIC_BGP)
                        .bandwidth(width -> width.shareType(BandwidthShareType.DEDICATED)
                                .name("web")
                                .sizeMbps(5))
                        .prepaid(terms -> terms.periodType(PeriodType.MONTH)
                                .periodCount(1)
                                .autoPay(true)))
                .await();
    }
}
