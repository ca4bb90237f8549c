package io.hwspring.cloud.peers.benchmark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A main class to start with default JVM settings, on no more jars than a user would have. */
record NewJvm(Class<?> main, Set<Path> jars, int port, String expectedLine) {

    /** From starting the process to its first line of output. */
    double millis(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", classPath(), main.getName(), Integer.toString(port)));
        Path errors = Files.createTempFile("benchmark", ".log");
        long start = System.nanoTime();
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        try (BufferedReader output = process.inputReader()) {
            String line = output.readLine();
            long nanos = System.nanoTime() - start;
            if (!expectedLine.equals(line)) {
                throw new IllegalStateException(main.getSimpleName() + " printed " + line + " instead of "
                        + expectedLine + "\n" + Files.readString(errors));
            }
            return nanos / 1e6;
        } finally {
            process.destroyForcibly().waitFor();
            Files.delete(errors);
        }
    }

    /** The names of the classes that it has loaded by its first line. */
    List<String> loadedClasses() throws IOException, InterruptedException {
        Path log = Files.createTempFile("benchmark", ".log");
        try {
            millis("-Xlog:class+load:file=\"" + log + "\":none:filecount=0");
            return Files.readAllLines(log).stream()
                    .map(line -> line.split(" ", 2)[0])
                    .toList();
        } finally {
            Files.delete(log);
        }
    }

    private String classPath() {
        Path own = Path.of(URI.create(
                main.getProtectionDomain().getCodeSource().getLocation().toString()));
        return own
                + File.pathSeparator
                + jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
