package io.hwspring.cloud.sample;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.ecs.model.Flavor;
import io.hwspring.cloud.vpc.VpcClient;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.web.client.RestClient;

/** What a new server can be made of. */
@Service
class Catalog {

    record Choice(String id, String label) {}

    private final EcsClient ecs;
    private final RestClient ims;
    private final VpcClient vpc;

    Catalog(EcsClient ecs, HuaweiCloud cloud, VpcClient vpc) {
        this.ecs = ecs;
        this.ims = cloud.restClient("ims");
        this.vpc = vpc;
    }

    /** The smallest first. */
    List<Choice> flavors() {
        return ecs.flavors().list().stream()
                .sorted(Comparator.comparingInt((Flavor flavor) -> Objects.requireNonNullElse(flavor.vcpus(), 0))
                        .thenComparingInt(flavor -> Objects.requireNonNullElse(flavor.ramMb(), 0)))
                .map(flavor -> new Choice(flavor.id(), flavor.id() + " · " + size(flavor.vcpus(), flavor.ramMb())))
                .toList();
    }

    List<Choice> images() {
        record Image(String id, String name) {}
        record Images(List<Image> images) {}
        Images found =
                ims.get().uri("/v2/cloudimages?__imagetype=gold").retrieve().requiredBody(Images.class);
        return found.images().stream()
                .map(image -> new Choice(image.id(), image.name()))
                .toList();
    }

    List<Choice> subnets() {
        return vpc.subnets().list().stream()
                .map(subnet -> new Choice(subnet.id(), subnet.name() + " · " + subnet.cidr()))
                .toList();
    }

    static String size(@Nullable Integer vcpus, @Nullable Integer ramMb) {
        return vcpus == null || ramMb == null
                ? ""
                : vcpus + " vCPU, " + BigDecimal.valueOf(ramMb).divide(BigDecimal.valueOf(1024)) + " GB";
    }
}
