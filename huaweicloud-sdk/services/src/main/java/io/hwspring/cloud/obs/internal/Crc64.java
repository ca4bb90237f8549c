package io.hwspring.cloud.obs.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * CRC-64/XZ, which OBS calls {@code crc64ecma}. Four words are worked on side by side, so that the processor need not
 * wait for one table look-up before it starts the next.
 */
final class Crc64 {

    private static final long POLYNOMIAL = 0xC96C5795D7870F42L;

    /** The polynomial 1, since bits are reflected. */
    private static final long ONE = Long.MIN_VALUE;

    private static final int BLOCK = 32;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** What a byte adds to the state. */
    private static final long[] BYTES = new long[256];

    /** For each of a word's bytes, what it adds to the word one block later. */
    private static final long[] LANES = new long[8 * 256];

    static {
        for (int value = 0; value < 256; value++) {
            long crc = value;
            for (int bit = 0; bit < 8; bit++) {
                crc = timesX(crc);
            }
            BYTES[value] = crc;
        }
        for (int value = 0; value < 256; value++) {
            long crc = BYTES[value];
            for (int zeros = 1; zeros < BLOCK; zeros++) {
                crc = BYTES[(int) crc & 0xFF] ^ (crc >>> 8);
                int place = BLOCK - 1 - zeros;
                if (place < 8) {
                    LANES[place * 256 + value] = crc;
                }
            }
        }
    }

    private Crc64() {}

    /** @param before the CRC of what came before; 0 at the start */
    static long update(long before, byte[] bytes, int offset, int length) {
        long crc = ~before;
        int at = offset;
        int end = offset + length;
        if (length >= 2 * BLOCK) {
            long a = crc;
            long b = 0;
            long c = 0;
            long d = 0;
            for (int last = end - 2 * BLOCK; at <= last; at += BLOCK) {
                a = advance(a ^ (long) WORDS.get(bytes, at));
                b = advance(b ^ (long) WORDS.get(bytes, at + 8));
                c = advance(c ^ (long) WORDS.get(bytes, at + 16));
                d = advance(d ^ (long) WORDS.get(bytes, at + 24));
            }
            crc = bytewise(a, bytes, at, at + 8);
            crc = bytewise(crc ^ b, bytes, at + 8, at + 16);
            crc = bytewise(crc ^ c, bytes, at + 16, at + 24);
            crc = bytewise(crc ^ d, bytes, at + 24, at + BLOCK);
            at += BLOCK;
        }
        return ~bytewise(crc, bytes, at, end);
    }

    private static long advance(long word) {
        int low = (int) word;
        int high = (int) (word >>> 32);
        return LANES[low & 0xFF]
                ^ LANES[256 + ((low >>> 8) & 0xFF)]
                ^ LANES[512 + ((low >>> 16) & 0xFF)]
                ^ LANES[768 + (low >>> 24)]
                ^ LANES[1024 + (high & 0xFF)]
                ^ LANES[1280 + ((high >>> 8) & 0xFF)]
                ^ LANES[1536 + ((high >>> 16) & 0xFF)]
                ^ LANES[1792 + (high >>> 24)];
    }

    private static long bytewise(long state, byte[] bytes, int from, int to) {
        long crc = state;
        for (int i = from; i < to; i++) {
            crc = BYTES[((int) crc ^ bytes[i]) & 0xFF] ^ (crc >>> 8);
        }
        return crc;
    }

    /** The CRC of two pieces in a row, from their own. */
    static long combine(long first, long second, long secondLength) {
        long shifted = first;
        long power = ONE >>> 8;
        for (long rest = secondLength; rest > 0; rest >>>= 1) {
            if ((rest & 1) != 0) {
                shifted = multiply(shifted, power);
            }
            power = multiply(power, power);
        }
        return shifted ^ second;
    }

    private static long multiply(long first, long second) {
        long product = 0;
        long term = second;
        for (long bits = first; bits != 0; bits <<= 1) {
            product ^= term & (bits >> 63);
            term = timesX(term);
        }
        return product;
    }

    private static long timesX(long value) {
        return (value >>> 1) ^ (POLYNOMIAL & -(value & 1));
    }
}
