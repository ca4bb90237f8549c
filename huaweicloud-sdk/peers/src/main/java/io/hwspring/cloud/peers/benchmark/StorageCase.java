package io.hwspring.cloud.peers.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;

/** One client at one kind of work, in a JVM of its own. It prints the rows of {@link StorageReport}'s table. */
final class StorageCase {

    static final String HEADER = """
            | Work | Client | Process CPU, ms | Range | Calling thread, ms | Time, ms | Memory, MB |
            |---|---|--:|--:|--:|--:|--:|
            """;
    static final long FILE_BYTES = 200_000_000;

    private static final int ROUNDS = 5;
    private static final int SMALL_CALLS = 2_000;
    private static final long WARM_UP_NANOS = Long.getLong("warm-up-seconds", 25) * 1_000_000_000;
    private static final int MEMORY_SAMPLES = 4;

    private interface Work {
        /** Returns the most memory that it saw in use, or 0 if it did not look. */
        long run() throws IOException;
    }

    private final OperatingSystemMXBean process = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private final String client;
    private final Storage storage;
    private final Path file;

    private StorageCase(String client, Storage storage, Path file) {
        this.client = client;
        this.storage = storage;
        this.file = file;
    }

    /** Takes the case, the client, the port and a file of {@link #FILE_BYTES}. */
    public static void main(String[] args) throws IOException {
        String client = args[1];
        int port = Integer.parseInt(args[2]);
        try (Storage storage =
                client.equals("ours") ? new OurStorage(port) : new HuaweiStorage(port, client.equals("huawei-parts"))) {
            StorageCase run = new StorageCase(client, storage, Path.of(args[3]));
            switch (args[0]) {
                case "small" -> run.small();
                case "large" -> run.large();
                case "limited" -> run.limited();
                default -> run.streams((OurStorage) storage);
            }
        }
    }

    private void small() throws IOException {
        byte[] bytes = new Noise(4096, 0).readAllBytes();
        Work calls = () -> {
            for (int i = 0; i < SMALL_CALLS; i++) {
                storage.put("photos/2026/small.bin", bytes);
                if (!Arrays.equals(storage.read("photos/2026/small.bin"), bytes)) {
                    throw new IOException("Other bytes came back");
                }
            }
            return 0;
        };
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            calls.run();
        }
        measure("4 KB put and get", ROUNDS, SMALL_CALLS, calls);
    }

    private void large() throws IOException {
        upload();
        upload();
        measure("200 MB put", ROUNDS, 1, this::upload);
    }

    private void limited() throws IOException {
        Path target = file.resolveSibling(client);
        storage.put("warm-up", new byte[1]);
        measure("200 MB up, limited", 1, 1, this::upload);
        measure("200 MB down, limited", 1, 1, () -> {
            storage.download("large.bin", target);
            return 0;
        });
        if (Files.mismatch(file, target) >= 0) {
            throw new IOException("Another file came back");
        }
        Files.delete(target);
    }

    /** The longer is just over 2 GiB, where an {@code int} would overflow. */
    private void streams(OurStorage ours) throws IOException {
        long shorter = 215_000_000;
        ours.upload("stream.bin", new Noise(shorter, 0));
        readBack(ours, new Noise(shorter, 0));
        for (long length : List.of(shorter, 10 * shorter)) {
            String size = String.format(Locale.ROOT, "%,d MB", length / 1_000_000);
            measure(size + " stream up", 1, 1, () -> {
                Noise source = new Noise(length, MEMORY_SAMPLES);
                ours.upload("stream.bin", source);
                return source.mostMemory();
            });
            measure(size + " stream down", 1, 1, () -> readBack(ours, new Noise(length, MEMORY_SAMPLES)));
        }
    }

    private static long readBack(OurStorage ours, Noise expected) throws IOException {
        try (InputStream in = ours.open("stream.bin")) {
            expected.requireSameAs(in);
        }
        return expected.mostMemory();
    }

    private long upload() {
        storage.upload("large.bin", file);
        return 0;
    }

    private void measure(String name, int rounds, int callsARound, Work work) throws IOException {
        ListStatistics cpu = new ListStatistics();
        ListStatistics thread = new ListStatistics();
        ListStatistics time = new ListStatistics();
        long memory = 0;
        for (int round = 0; round < rounds; round++) {
            long cpuBefore = process.getProcessCpuTime();
            long threadBefore = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            long start = System.nanoTime();
            memory = Math.max(memory, work.run());
            double scale = 1e6 * callsARound;
            time.addValue((System.nanoTime() - start) / scale);
            thread.addValue((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - threadBefore) / scale);
            cpu.addValue((process.getProcessCpuTime() - cpuBefore) / scale);
        }
        System.out.printf(
                "| %s | %s | %s | %s | %s | %s | %s |%n",
                name,
                client,
                millis(cpu.getPercentile(50)),
                rounds == 1 ? "" : millis(cpu.getMin()) + " to " + millis(cpu.getMax()),
                millis(thread.getPercentile(50)),
                millis(time.getPercentile(50)),
                memory == 0 ? "" : Long.toString(memory / 1_000_000));
    }

    private static String millis(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.3f" : "%,.0f", value);
    }
}
