package io.hwspring.cloud.emulator.internal.standalone;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.internal.server.EmulatorServer;
import io.hwspring.cloud.emulator.internal.server.Services;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Runs an emulator until the process is ended. */
public final class Main {
    private static final String USAGE = """
            Usage: java -jar huaweicloud-emulator-standalone.jar [options]
              --host <address>        where to listen (127.0.0.1)
              --port <number>         0 picks a free one (8600)
              --region <id>           the default region (cn-north-4)
              --job-seconds <number>  how long a job takes (0)
              --realistic             lag for seconds, as the cloud does
            """;

    private Main() {}

    public static void main(String[] arguments) {
        if (List.of(arguments).contains("--help")) {
            System.out.print(USAGE);
            return;
        }
        // This JVM is ours alone, so connections can be kept open.
        System.setProperty(EmulatorServer.NO_DELAY_PROPERTY, "true");
        try {
            System.out.print(describe(start(arguments)));
        } catch (IllegalArgumentException | UncheckedIOException e) {
            System.err.print(e.getMessage() + "\n" + USAGE);
            System.exit(2);
        }
    }

    static HuaweiCloudEmulator start(String... arguments) {
        HuaweiCloudEmulator.Builder builder = HuaweiCloudEmulator.builder().port(8600);
        Iterator<String> words = Stream.of(arguments)
                .flatMap(word -> Stream.of(word.split("=", 2)))
                .iterator();
        while (words.hasNext()) {
            String option = words.next();
            switch (option) {
                case "--host" -> builder.host(value(option, words));
                case "--port" -> builder.port(number(option, words));
                case "--region" -> builder.region(value(option, words));
                case "--job-seconds" -> builder.jobDuration(Duration.ofSeconds(number(option, words)));
                case "--realistic" -> builder.realistic(true);
                default -> throw new IllegalArgumentException("Unknown option " + option);
            }
        }
        return builder.start();
    }

    static String describe(HuaweiCloudEmulator emulator) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("endpoint", emulator.endpoint());
        lines.put("services", String.join(" ", Services.NAMES));
        lines.put("auth url", emulator.endpoint("iam") + "/v3");
        lines.put("region", emulator.region());
        lines.put("project id", emulator.projectId());
        lines.put("domain id", emulator.domainId());
        lines.put("domain name", emulator.domainName());
        lines.put("access key", emulator.accessKey());
        lines.put("secret key", emulator.secretKey());
        lines.put("username", emulator.username());
        lines.put("password", emulator.password());
        lines.put("image id", emulator.imageId());
        lines.put("flavor id", emulator.flavorId());
        StringBuilder text = new StringBuilder("The Huawei Cloud emulator is running.\n");
        lines.forEach((name, value) -> text.append(String.format(Locale.ROOT, "  %-12s %s\n", name, value)));
        return text.toString();
    }

    private static String value(String option, Iterator<String> words) {
        if (!words.hasNext()) {
            throw new IllegalArgumentException(option + " needs a value");
        }
        return words.next();
    }

    private static int number(String option, Iterator<String> words) {
        String value = value(option, words);
        if (!value.matches("\\d{1,9}")) {
            throw new IllegalArgumentException(option + " needs a whole number, not '" + value + "'");
        }
        return Integer.parseInt(value);
    }
}
