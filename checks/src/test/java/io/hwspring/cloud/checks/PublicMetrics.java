package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The meters that {@link MetricsScenario} leaves behind, each as its name, its type and then its tags. */
record PublicMetrics(List<List<String>> meters) {

    /** Runs the scenario in a JVM of its own, on that checkout's classes and this one's libraries. */
    static PublicMetrics of(Checkout checkout, Path scratch) throws IOException, InterruptedException {
        Stream<String> libraries = Stream.of(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).startsWith(Checkout.THIS.root().resolve("huaweicloud-sdk"))
                        && !entry.contains("huaweicloud-spring-boot-"));
        String classPath = Stream.concat(checkout.publishedClasses().stream().map(Path::toString), libraries)
                .collect(Collectors.joining(File.pathSeparator));
        Path meters = Files.createTempFile(scratch, "meters", ".txt");
        Path log = Files.createTempFile(scratch, "scenario", ".log");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        MetricsScenario.class.getName(),
                        meters.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().clear();
        Process process = command.start();
        try {
            boolean ended = process.waitFor(3, TimeUnit.MINUTES);
            assertThat(ended && process.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return of(Files.readAllLines(meters));
    }

    static PublicMetrics of(List<String> lines) {
        assertThat(lines).as("the meters of the scenario").isNotEmpty();
        return new PublicMetrics(
                lines.stream().map(line -> List.of(line.split(" "))).toList());
    }

    /** A line for each earlier meter that no present one matches. A further tag is no break. */
    List<String> breaksSince(PublicMetrics earlier) {
        return earlier.meters.stream()
                .filter(before -> meters.stream().noneMatch(after -> after.containsAll(before)))
                .map(before -> String.join(" ", before) + ": no longer recorded")
                .toList();
    }
}
