package io.hwspring.cloud.obs;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;

/** A server that gives prepared replies, and a client with the key and the time of the reference's vectors. */
abstract class CannedObs extends LoopbackFixture {

    static final Instant NOW = Instant.parse("2026-01-15T08:00:00Z");
    static final String TOKEN = "tok+en/=";
    static final String ODD_KEY = "dir/a b+~*(1)中.txt";

    private final List<HuaweiCloud> clouds = new ArrayList<>();

    CannedObs() {
        time.advance(Duration.between(time.now(), NOW));
    }

    ObsClient obs() {
        return obs(builder -> {});
    }

    ObsClient obs(Consumer<HuaweiCloud.Builder> settings) {
        HuaweiCloud.Builder builder = HuaweiCloud.builder()
                .region("cn-north-4")
                .accessKey("EXAMPLEAK", "example-secret")
                .endpoint(server.url())
                .customizer(sandbox);
        settings.accept(builder);
        clouds.add(builder.build());
        return clouds.get(clouds.size() - 1).obs();
    }

    static Answer empty(int status, String... headers) {
        return Answer.raw("HTTP/1.1 " + status + " X\r\nx-obs-request-id: obs-1\r\n"
                + Arrays.stream(headers).map(header -> header + "\r\n").collect(Collectors.joining())
                + (String.join("", headers).contains("Content-Length") ? "" : "Content-Length: 0\r\n") + "\r\n");
    }

    static Answer error(int status, String code) {
        return Answer.of(
                status, "<?xml version=\"1.0\"?>\n<Error><Code>" + code + "</Code><Message>No</Message></Error>");
    }

    @AfterEach
    void closeTheClouds() {
        clouds.forEach(HuaweiCloud::close);
    }
}
