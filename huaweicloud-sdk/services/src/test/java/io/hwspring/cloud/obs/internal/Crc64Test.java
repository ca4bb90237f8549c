package io.hwspring.cloud.obs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Crc64Test {

    private static long bitByBit(byte[] bytes) {
        long crc = -1;
        for (byte b : bytes) {
            crc ^= b & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >>> 1 : (crc >>> 1) ^ 0xC96C5795D7870F42L;
            }
        }
        return ~crc;
    }

    @Test
    void givesThePublishedCheckValue() {
        assertThat(Long.toUnsignedString(Crc64.update(0, "123456789".getBytes(StandardCharsets.US_ASCII), 0, 9)))
                .isEqualTo("11051210869376104954");
    }

    @Test
    void agreesWithTheDefinitionAtEveryLengthAndSplit() {
        Random random = new Random(64);
        for (int length = 0; length < 700; length++) {
            byte[] bytes = new byte[length];
            random.nextBytes(bytes);
            int split = random.nextInt(length + 1);
            long first = Crc64.update(0, bytes, 0, split);
            long second = Crc64.update(0, bytes, split, length - split);

            assertThat(Crc64.update(first, bytes, split, length - split)).isEqualTo(bitByBit(bytes));
            assertThat(Crc64.combine(first, second, length - split)).isEqualTo(bitByBit(bytes));
        }
    }
}
