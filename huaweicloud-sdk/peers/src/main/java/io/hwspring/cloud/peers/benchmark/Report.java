package io.hwspring.cloud.peers.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.Statistics;

/** Runs every measurement and prints the figures as Markdown. */
public final class Report {

    private static final int STARTS = 25;
    private static final int ROUNDS = 4;
    private static final String STARTER = "io.hwspring.cloud:huaweicloud-spring-boot-starter";
    private static final String BOOT = "org.springframework.boot:spring-boot-starter";
    private static final String CLIENTS = "io.hwspring.cloud:huaweicloud-services";
    private static final String HUAWEI_ECS = "com.huaweicloud.sdk:huaweicloud-sdk-ecs";
    private static final String HUAWEI_VPC = "com.huaweicloud.sdk:huaweicloud-sdk-vpc";

    private final StringBuilder text = new StringBuilder();
    private final int port;

    private Report(int port) {
        this.port = port;
    }

    /** Takes Maven's dependency tree, and then any options for JMH. With options, only JMH runs. */
    public static void main(String[] args) throws Exception {
        try (CannedServer server = new CannedServer()) {
            Report report = new Report(server.port());
            if (args.length > 1) {
                report.runJmh(Arrays.copyOfRange(args, 1, args.length));
                return;
            }
            Dependencies dependencies = new Dependencies(Path.of(args[0]));
            Payloads payloads = new Payloads();
            report.line(
                    "Java %s on %d cores. One server is %,d bytes, and 100 are %,d.",
                    Runtime.version(),
                    Runtime.getRuntime().availableProcessors(),
                    payloads.one().length(),
                    payloads.page(100).length());
            report.sizes(dependencies);
            report.starts(dependencies);
            report.calls(report.runInTurns());
            System.out.println("\n" + report.text);
        }
    }

    /** The clients take turns at the two main cases, since a shared machine's speed drifts from one minute to the next. */
    private Collection<RunResult> runInTurns() throws RunnerException, CommandLineOptionException {
        Map<String, List<BenchmarkResult>> forks = new LinkedHashMap<>();
        for (int round = 1; round <= ROUNDS; round++) {
            for (RunResult result : round == 1 ? runJmh() : runJmh("Calls.(one|hundred)")) {
                String name =
                        result.getParams().getBenchmark() + result.getParams().getParam("client");
                forks.computeIfAbsent(name, key -> new ArrayList<>()).addAll(result.getBenchmarkResults());
            }
        }
        return forks.values().stream()
                .map(same -> new RunResult(same.get(0).getParams(), same))
                .toList();
    }

    private Collection<RunResult> runJmh(String... options) throws RunnerException, CommandLineOptionException {
        return new Runner(new OptionsBuilder()
                        .parent(new CommandLineOptions(options))
                        .jvmArgsPrepend("-D" + Calls.PORT + "=" + port)
                        .addProfiler(CpuProfiler.class)
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    private void calls(Collection<RunResult> results) {
        header("Work", "Client", "Thread CPU, us", "Range", "Process CPU, us", "Allocated, KB", "Calls a second");
        for (String work : List.of("one", "hundred", "thousand", "crowd")) {
            for (RunResult result : results) {
                if (result.getParams().getBenchmark().endsWith("." + work)) {
                    Statistics cpu = secondary(result, CpuProfiler.THREAD);
                    line(
                            "| %s | %s | %,.1f | %,.1f to %,.1f | %,.1f | %,.1f | %,.0f |",
                            work,
                            result.getParams().getParam("client"),
                            median(cpu),
                            cpu.getMin(),
                            cpu.getMax(),
                            median(secondary(result, CpuProfiler.PROCESS)),
                            median(secondary(result, "gc.alloc.rate.norm")) / 1000,
                            median(result.getPrimaryResult().getStatistics()));
                }
            }
        }
    }

    private void starts(Dependencies dependencies) throws IOException, InterruptedException {
        NewJvm bare = new NewJvm(Application.class, dependencies.of(BOOT), port, "0");
        NewJvm withStarter = new NewJvm(Application.class, dependencies.of(STARTER), port, "18");
        Map<String, NewJvm> jvms = new LinkedHashMap<>();
        jvms.put("First reply, ours", new NewJvm(WithoutBoot.class, dependencies.of(CLIENTS), port, Account.SERVER_ID));
        jvms.put(
                "First reply, Huawei's",
                new NewJvm(HuaweiSdk.class, dependencies.of(HUAWEI_ECS), port, Account.SERVER_ID));
        jvms.put("Boot application", bare);
        jvms.put("Boot application with the starter", withStarter);

        // They take turns, so that a change in the machine's speed falls on all alike.
        Map<String, ListStatistics> times = new LinkedHashMap<>();
        ListStatistics added = new ListStatistics();
        for (int round = 1; round <= STARTS; round++) {
            System.out.println("# New JVMs, round " + round + " of " + STARTS);
            Map<NewJvm, Double> millis = new HashMap<>();
            for (Map.Entry<String, NewJvm> jvm : jvms.entrySet()) {
                double time = jvm.getValue().millis();
                millis.put(jvm.getValue(), time);
                times.computeIfAbsent(jvm.getKey(), name -> new ListStatistics())
                        .addValue(time);
            }
            added.addValue(100
                    * (Objects.requireNonNull(millis.get(withStarter)) / Objects.requireNonNull(millis.get(bare)) - 1));
        }
        header("New JVM", "Median, ms", "Range");
        times.forEach((name, time) ->
                line("| %s | %,.0f | %,.0f to %,.0f |", name, median(time), time.getMin(), time.getMax()));

        line(
                "%nWithin a round, the starter adds %.1f%% (quartiles %.1f and %.1f).",
                median(added), added.getPercentile(25), added.getPercentile(75));

        List<String> ours = withStarter.loadedClasses().stream()
                .filter(name -> name.startsWith("io.hwspring.") && !name.contains(".peers."))
                .toList();
        line(
                "%nStart-up loads %d of our classes. Model classes among them: %s",
                ours.size(),
                ours.stream().filter(name -> name.contains(".model.")).toList());
    }

    private void sizes(Dependencies dependencies) throws IOException {
        Set<Path> boot = dependencies.of(BOOT);
        header("Dependency", "Jars", "MB", "Jars that Boot lacks", "MB");
        size("The starter", dependencies.of(STARTER), boot);
        size("Our clients without Boot", dependencies.of(CLIENTS), boot);
        size("Huawei's ECS and VPC", dependencies.of(HUAWEI_ECS, HUAWEI_VPC), boot);
    }

    private void size(String name, Set<Path> jars, Set<Path> boot) throws IOException {
        List<Path> added = jars.stream().filter(jar -> !boot.contains(jar)).toList();
        line("| %s | %d | %.1f | %d | %.1f |", name, jars.size(), megabytes(jars), added.size(), megabytes(added));
    }

    private static double megabytes(Collection<Path> jars) throws IOException {
        long bytes = 0;
        for (Path jar : jars) {
            bytes += Files.size(jar);
        }
        return bytes / 1e6;
    }

    private static Statistics secondary(RunResult result, String label) {
        return Objects.requireNonNull(result.getSecondaryResults().get(label), label)
                .getStatistics();
    }

    private static double median(Statistics values) {
        return values.getPercentile(50);
    }

    private void header(String... columns) {
        line("%n| %s |%n|%s", String.join(" | ", columns), "---|".repeat(columns.length));
    }

    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format + "%n", values));
    }
}
