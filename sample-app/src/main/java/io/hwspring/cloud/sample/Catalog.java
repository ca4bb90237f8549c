package io.hwspring.cloud.sample;

import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.ecs.model.Flavor;
import io.hwspring.cloud.ims.ImsClient;
import io.hwspring.cloud.ims.model.ImageType;
import io.hwspring.cloud.vpc.VpcClient;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** What a new server can be made of. */
@Service
class Catalog {

    record Choice(String id, String label) {}

    private final EcsClient ecs;
    private final ImsClient ims;
    private final VpcClient vpc;

    Catalog(EcsClient ecs, ImsClient ims, VpcClient vpc) {
        this.ecs = ecs;
        this.ims = ims;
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
        return ims.images().list(f -> f.type(ImageType.PUBLIC)).stream()
                .map(image -> new Choice(image.id(), Objects.requireNonNullElse(image.name(), image.id())))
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
