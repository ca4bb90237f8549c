package io.hwspring.cloud.emulator.internal.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallbacksTest {

    @ParameterizedTest
    @CsvSource({
        "http://127.0.0.1:8080/x, true",
        "https://LOCALHOST/x, true",
        "http://127.255.0.9, true",
        "'http://[::1]:1/', true",
        "http://127.0.0.1.example.com/, false",
        "http://localhost.example.com/, false",
        "http://127.0.0.1@example.com/, false",
        "http://example.com/127.0.0.1, false",
        "http://0127.0.0.1/, false",
        "http://127.0.0.256/, false",
        "http://2130706433/, false",
        "http://0.0.0.0/, false",
        "http://192.0.2.1/, false"
    })
    void onlyAnAddressThatSpellsLoopbackCounts(String address, boolean expected) {
        assertThat(Callbacks.isLoopback(URI.create(address))).isEqualTo(expected);
    }
}
