package io.hwspring.cloud.obs;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes 40 MB to each of six streams before it closes any, in a JVM of its own. */
final class PausedStreams {

    private PausedStreams() {}

    public static void main(String[] args) throws IOException {
        byte[] megabyte = new byte[1 << 20];
        List<UploadStream> streams = new ArrayList<>();
        try (HuaweiCloud cloud = HuaweiCloud.builder()
                .region("cn-north-4")
                .accessKey("AK", "SK")
                .endpoint(args[0])
                .customizer(Sandbox.empty())
                .build()) {
            for (int i = 0; i < 6; i++) {
                streams.add(cloud.obs().objects().openOutput("demo", "k" + i));
                for (int written = 0; written < 40; written++) {
                    streams.get(i).write(megabyte);
                }
            }
            for (UploadStream stream : streams) {
                stream.close();
            }
            System.out.println("stored whole");
        }
    }
}
