package com.example.shop;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.Page;
import io.hwspring.cloud.evs.EvsClient;
import io.hwspring.cloud.evs.model.VolumeType;
import io.hwspring.cloud.smn.SmnListener;
import io.hwspring.cloud.smn.SmnMessage;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.Vpc;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The part of the shop that needs a web server. */
@TestComponent
@RestController
class WebShop {

    final BlockingQueue<String> orders = new LinkedBlockingQueue<>();

    private final VpcClient vpc;
    private final EvsClient evs;

    WebShop(VpcClient vpc, EvsClient evs) {
        this.vpc = vpc;
        this.evs = evs;
    }

    @GetMapping("/networks")
    Page<Vpc> networks() {
        return vpc.vpcs().list().firstPage();
    }

    @GetMapping("/new-disk")
    Job<?> newDisk() {
        return evs.volumes()
                .create(v ->
                        v.availabilityZone("cn-north-4a").type(VolumeType.SSD).sizeGb(10));
    }

    @SmnListener("orders")
    void on(SmnMessage message) {
        orders.add(message.body());
    }
}
