package io.hwspring.cloud.test.shop;

import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.Vpc;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class Networks {

    private final VpcClient vpc;

    Networks(VpcClient vpc) {
        this.vpc = vpc;
    }

    void open(String name) {
        vpc.vpcs().create(v -> v.name(name));
    }

    List<String> names() {
        return vpc.vpcs().list().stream().map(Vpc::name).toList();
    }
}
