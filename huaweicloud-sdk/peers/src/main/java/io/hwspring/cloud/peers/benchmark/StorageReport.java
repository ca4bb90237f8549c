package io.hwspring.cloud.peers.benchmark;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.RecordedRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Measures object storage beside Huawei's OBS SDK, against the emulator, and prints the figures as Markdown. */
public final class StorageReport {

    private static final long BYTES_A_SECOND = 16_000_000;
    private static final List<String> CASES = List.of("small", "large", "limited", "streams");

    private final StringBuilder table = new StringBuilder(StorageCase.HEADER);
    private final HuaweiCloudEmulator emulator;
    private final Path file;
    private final List<String> jvmOptions;

    private StorageReport(HuaweiCloudEmulator emulator, Path file, List<String> jvmOptions) {
        this.emulator = emulator;
        this.file = file;
        this.jvmOptions = jvmOptions;
    }

    /** Takes the cases to run, all by default, and any options for the clients' JVMs. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> cases =
                Stream.of(args).filter(word -> !word.startsWith("-")).toList();
        if (!CASES.containsAll(cases)) {
            throw new IllegalArgumentException("The cases are " + CASES + ", not " + cases);
        }
        // Without it the emulator closes each connection.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        Path folder = Files.createTempDirectory("benchmark");
        try (HuaweiCloudEmulator emulator = HuaweiCloudEmulator.builder()
                        .accessKey(Account.ACCESS_KEY, Account.SECRET_KEY)
                        .start();
                HuaweiStorage setUp = new HuaweiStorage(emulator.port(), false)) {
            setUp.createBucket();
            Path file = folder.resolve("source");
            Files.copy(new Noise(StorageCase.FILE_BYTES, 0), file);
            StorageReport report = new StorageReport(
                    emulator,
                    file,
                    Stream.of(args).filter(word -> word.startsWith("-")).toList());
            for (String name : cases.isEmpty() ? CASES : cases) {
                report.run(name);
            }
            System.out.printf(
                    "%nJava %s on %d cores.%n%n%s",
                    Runtime.version(), Runtime.getRuntime().availableProcessors(), report.table);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void run(String name) throws IOException, InterruptedException {
        switch (name) {
            case "small" -> run(name, emulator.port(), "-Xmx1g", "ours", "huawei");
            case "large" -> run(name, emulator.port(), "-Xmx1g", "ours", "huawei", "huawei-parts");
            case "limited" -> {
                try (SlowLink link = new SlowLink(emulator.port(), BYTES_A_SECOND)) {
                    run(name, link.port(), "-Xmx1g", "ours", "huawei-parts");
                }
            }
            default -> run(name, emulator.port(), "-Xmx128m", "ours");
        }
    }

    private void run(String name, int port, String heap, String... clients) throws IOException, InterruptedException {
        for (String client : clients) {
            System.out.println("# " + name + ", " + client);
            emulator.clearRequests();
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(), heap));
            jvmOptions.forEach(option -> command.add(option.replace("{run}", name + "-" + client)));
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), StorageCase.class.getName()));
            command.addAll(List.of(name, client, Integer.toString(port), file.toString()));
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try (BufferedReader output = process.inputReader()) {
                output.lines().forEach(line -> {
                    System.out.println(line);
                    table.append(line.startsWith("|") ? line + "\n" : "");
                });
                if (process.waitFor() != 0) {
                    throw new IllegalStateException("The case " + name + " failed for " + client);
                }
            } finally {
                process.destroyForcibly();
            }
            requireChecksums(client);
        }
    }

    private void requireChecksums(String client) {
        for (RecordedRequest request : emulator.requests("obs")) {
            if (request.method().equals("PUT")
                    && request.headers().keySet().stream()
                            .noneMatch(header -> header.equals("content-md5") || header.endsWith("-crc64ecma"))) {
                throw new IllegalStateException(client + " sent no checksum with " + request);
            }
        }
    }
}
