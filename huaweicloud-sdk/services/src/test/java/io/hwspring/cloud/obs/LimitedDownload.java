package io.hwspring.cloud.obs;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import java.nio.file.Path;

/** Downloads {@code demo/k} in parts, in a JVM of its own. It takes the endpoint, the key's two halves and the target. */
final class LimitedDownload {

    private LimitedDownload() {}

    public static void main(String[] args) {
        try (HuaweiCloud cloud = HuaweiCloud.builder()
                .region("cn-north-4")
                .endpoint(args[0])
                .accessKey(args[1], args[2])
                .obs(options -> options.partSize(200_000))
                .customizer(Sandbox.empty())
                .build()) {
            cloud.obs().objects().download("demo", "k", Path.of(args[3]));
        }
    }
}
