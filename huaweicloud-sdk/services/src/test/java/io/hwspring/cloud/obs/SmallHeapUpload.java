package io.hwspring.cloud.obs;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Collections;
import java.util.stream.Stream;

/** Uploads a gigabyte of unknown length with the default settings, in a JVM of its own. */
final class SmallHeapUpload {

    private SmallHeapUpload() {}

    public static void main(String[] args) {
        byte[] megabyte = new byte[1 << 20];
        InputStream gigabyte = new SequenceInputStream(
                Collections.enumeration(Stream.generate(() -> new ByteArrayInputStream(megabyte))
                        .limit(1024)
                        .toList()));
        try (HuaweiCloud cloud = HuaweiCloud.builder()
                .region("cn-north-4")
                .accessKey("AK", "SK")
                .endpoint(args[0])
                .customizer(Sandbox.empty())
                .build()) {
            System.out.println("stored "
                    + cloud.obs()
                            .objects()
                            .put("demo", "k", Upload.of(gigabyte))
                            .etag());
        }
    }
}
