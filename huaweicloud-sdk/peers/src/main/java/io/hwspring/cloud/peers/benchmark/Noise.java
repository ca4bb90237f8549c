package io.hwspring.cloud.peers.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.Random;

/** The same bytes each time, of any length. Their period is a prime, so parts that change places are noticed. */
final class Noise extends InputStream {

    private static final byte[] PERIOD = new byte[1_000_003];

    static {
        new Random(1).nextBytes(PERIOD);
    }

    private final long length;
    private final int memorySamples;
    private long position;
    private long mostMemory;

    /** At so many evenly spaced points, it collects garbage and notes the memory in use. */
    Noise(long length, int memorySamples) {
        this.length = length;
        this.memorySamples = memorySamples;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int wanted) {
        if (position == length) {
            return -1;
        }
        int at = (int) (position % PERIOD.length);
        int count = (int) Math.min(Math.min(wanted, PERIOD.length - at), length - position);
        System.arraycopy(PERIOD, at, into, offset, count);
        if (position * memorySamples / length < (position + count) * memorySamples / length) {
            mostMemory = Math.max(mostMemory, memoryInUse());
        }
        position += count;
        return count;
    }

    /** Reads both to their ends. */
    void requireSameAs(InputStream other) throws IOException {
        byte[] expected = new byte[64 << 10];
        byte[] actual = new byte[expected.length];
        int count;
        do {
            count = readNBytes(expected, 0, expected.length);
            if (!Arrays.equals(expected, 0, count, actual, 0, other.readNBytes(actual, 0, actual.length))) {
                throw new IOException("The bytes differ shortly before " + position);
            }
        } while (count > 0);
    }

    /** In bytes: live objects and direct buffers. */
    long mostMemory() {
        return mostMemory;
    }

    private static long memoryInUse() {
        System.gc();
        // What the collection left, since other threads go on allocating.
        long heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
        return heap
                + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                        .mapToLong(BufferPoolMXBean::getMemoryUsed)
                        .sum();
    }
}
