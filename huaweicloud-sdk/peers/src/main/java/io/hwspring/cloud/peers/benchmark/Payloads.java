package io.hwspring.cloud.peers.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.core.io.ClassPathResource;

/** Replies made from one template. What differs between real servers differs here: ids, names, addresses and times. */
final class Payloads {

    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final int HALF_A_YEAR_IN_SECONDS = 15_000_000;

    private final Random random = new Random(1);
    private final String template;

    Payloads() throws IOException {
        // No value in the template holds white space.
        template = new ClassPathResource("server.json", Payloads.class)
                .getContentAsString(StandardCharsets.UTF_8)
                .replaceAll("\\s", "");
    }

    String one() {
        return "{\"server\":" + server(0, Account.SERVER_ID) + "}";
    }

    String page(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> server(n, uuid()))
                .collect(Collectors.joining(",", "{\"count\":" + count + ",\"servers\":[", "]}"));
    }

    private String server(int n, String id) {
        LocalDateTime created = START.plusSeconds(random.nextInt(HALF_A_YEAR_IN_SECONDS));
        return template.replace("${id}", id)
                .replace("${n}", Integer.toString(1000 + n))
                .replace("${project}", Account.PROJECT_ID)
                .replace("${created}", text(created))
                .replace("${launched}", text(created.plusSeconds(20)))
                .replace("${updated}", text(created.plusSeconds(random.nextInt(HALF_A_YEAR_IN_SECONDS))))
                .replace("${host}", HexFormat.of().formatHex(bytes(28)))
                .replace("${short}", HexFormat.of().formatHex(bytes(4)))
                .replace("${mac}", "fa:16:3e:" + HexFormat.ofDelimiter(":").formatHex(bytes(3)))
                .replace("${address}", "10.0." + n / 200 + "." + (10 + n % 200))
                .replace("${port}", uuid())
                .replace("${volume}", uuid());
    }

    private static String text(LocalDateTime time) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }

    private String uuid() {
        return UUID.nameUUIDFromBytes(bytes(16)).toString();
    }

    private byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }
}
