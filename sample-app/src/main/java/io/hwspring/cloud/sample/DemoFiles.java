package io.hwspring.cloud.sample;

import io.hwspring.cloud.obs.ObsClient;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Gives the emulator the console's bucket and two files. It never touches a real account. */
@Component
class DemoFiles implements SmartInitializingSingleton {

    private final ObsClient obs;
    private final String bucket;
    private final boolean emulated;

    DemoFiles(
            ObsClient obs,
            @Value("${sample.bucket}") String bucket,
            @Value("${huaweicloud.emulator.enabled}") boolean emulated) {
        this.obs = obs;
        this.bucket = bucket;
        this.emulated = emulated;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (emulated && !bucket.isEmpty()) {
            create();
        }
    }

    void create() {
        obs.buckets().create(bucket);
        obs.objects().put(bucket, "reports/orders.csv", "order,total\n17,42.50\n18,7.00\n");
        obs.objects().put(bucket, "welcome.txt", "This file came from object storage, through a presigned link.\n");
    }
}
