package io.hwspring.cloud.obs;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.RecordedRequest;
import io.hwspring.cloud.internal.Sessions;
import io.hwspring.cloud.testing.EmulatedCloud;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The emulator with the bucket {@code demo}, and a client with small parts that reaches it over a faulty link. */
abstract class EmulatedObs {

    static final int PART = 300 * 1024;

    @RegisterExtension
    final EmulatedCloud emulated = new EmulatedCloud();

    final HuaweiCloudEmulator emulator = emulated.emulator();
    final FaultyLink link = new FaultyLink(emulator.port());
    final HuaweiCloud cloud = open(builder -> {});
    final ObsClient obs = cloud.obs();
    final StoredObjects objects = obs.objects();

    /** Past the link. */
    final StoredObjects direct = emulated.cloud().obs().objects();

    HuaweiCloud open(Consumer<HuaweiCloud.Builder> settings) {
        return emulated.open(builder -> settings.accept(builder.accessKey(emulator.accessKey(), emulator.secretKey())
                .endpoint(link.endpoint())
                .obs(options -> options.partSize(PART).concurrency(3))));
    }

    @BeforeEach
    void createTheBucket() {
        emulated.cloud().obs().buckets().create("demo");
        emulator.clearRequests();
    }

    @AfterEach
    void closeTheLink() throws IOException {
        link.close();
    }

    static byte[] random(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    List<RecordedRequest> requests(String method) {
        return emulator.requests("obs").stream()
                .filter(request -> request.method().equals(method))
                .toList();
    }

    void assertStored(String key, byte[] expected) {
        assertThat(Arrays.mismatch(direct.readBytes("demo", key), expected))
                .as("first difference")
                .isEqualTo(-1);
    }

    void assertUntouched(String key) {
        assertThat(direct.readBytes("demo", key)).asString().isEqualTo("old");
        assertThat(emulated.cloud().obs().multipartUploads().list("demo")).isEmpty();
    }

    static int leased(HuaweiCloud client) {
        return Sessions.of(client).orElseThrow().pool().leased();
    }
}
