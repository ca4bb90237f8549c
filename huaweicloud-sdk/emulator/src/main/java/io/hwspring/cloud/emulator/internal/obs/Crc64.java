package io.hwspring.cloud.emulator.internal.obs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** CRC-64/XZ. */
final class Crc64 {
    private static final long POLYNOMIAL = 0xC96C5795D7870F42L;
    /** Row n holds the effect of a byte that n more bytes follow. */
    private static final long[][] TABLE = table();

    private Crc64() {}

    /** The checksum of the bytes that gave {@code crc}, followed by these. No bytes give 0. */
    static long update(long crc, byte[] bytes, int offset, int length) {
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, length).order(ByteOrder.LITTLE_ENDIAN);
        long state = ~crc;
        while (in.remaining() >= 8) {
            long word = state ^ in.getLong();
            state = 0;
            for (int i = 0; i < 8; i++) {
                state ^= TABLE[7 - i][(int) (word >>> (8 * i)) & 0xFF];
            }
        }
        while (in.hasRemaining()) {
            state = TABLE[0][(int) (state ^ in.get()) & 0xFF] ^ (state >>> 8);
        }
        return ~state;
    }

    /** The checksum of two runs of bytes, one after the other. */
    static long join(long first, long second, long secondLength) {
        long shifted = first;
        long power = Long.MIN_VALUE >>> 8;
        for (long left = secondLength; left > 0; left >>>= 1) {
            if ((left & 1) != 0) {
                shifted = multiply(shifted, power);
            }
            power = multiply(power, power);
        }
        return shifted ^ second;
    }

    /** Of two polynomials whose highest bit is x^0, modulo the CRC's own. */
    private static long multiply(long a, long b) {
        long product = 0;
        long term = b;
        for (long bits = a; bits != 0; bits <<= 1) {
            product ^= bits < 0 ? term : 0;
            term = timesX(term);
        }
        return product;
    }

    private static long timesX(long value) {
        return (value >>> 1) ^ ((value & 1) == 0 ? 0 : POLYNOMIAL);
    }

    private static long[][] table() {
        long[][] table = new long[8][256];
        for (int value = 0; value < 256; value++) {
            long state = value;
            for (long[] row : table) {
                for (int bit = 0; bit < 8; bit++) {
                    state = timesX(state);
                }
                row[value] = state;
            }
        }
        return table;
    }
}
