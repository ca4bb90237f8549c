package io.hwspring.cloud.emulator.internal.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void printsWhatAClientNeeds() {
        try (HuaweiCloudEmulator emulator = Main.start("--port=0", "--region", "eu-west-0")) {
            assertThat(Main.describe(emulator))
                    .contains("http://127.0.0.1:" + emulator.port() + "/{service}", "eu-west-0", emulator.secretKey());
        }
    }

    @Test
    void realisticIsASwitchWithoutAValue() throws IOException {
        try (HuaweiCloudEmulator emulator = Main.start("--realistic", "--port=0")) {
            HttpURLConnection refused = (HttpURLConnection)
                    URI.create(emulator.endpoint("iam") + "/v3/users").toURL().openConnection();

            assertThat(refused.getResponseCode()).isEqualTo(401);
            assertThat(refused.getHeaderField("Retry-After")).isNull();
        }
    }

    @Test
    void namesABadOption() {
        assertThatThrownBy(() -> Main.start("--prot", "1")).hasMessage("Unknown option --prot");
        assertThatThrownBy(() -> Main.start("--port")).hasMessage("--port needs a value");
        assertThatThrownBy(() -> Main.start("--port", "x")).hasMessage("--port needs a whole number, not 'x'");
    }
}
