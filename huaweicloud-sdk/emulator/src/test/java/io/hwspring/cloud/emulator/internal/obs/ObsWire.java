package io.hwspring.cloud.emulator.internal.obs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** An emulator with the key and the time of the published vectors, and a bare socket that sends any host and path. */
final class ObsWire implements AfterEachCallback {
    static final String DATE = "Thu, 15 Jan 2026 08:00:00 GMT";
    static final String HOST = "demo.obs.localhost";

    record Response(int status, Map<String, String> headers, String body) {
        /** The status, and the error's code if there is one. */
        String outcome() {
            String code = all("Code").stream().findFirst().orElse(headers.get("x-obs-error-code"));
            return code == null ? Integer.toString(status) : status + " " + code;
        }

        Response ok() {
            assertThat(status).as(body).isBetween(200, 299);
            return this;
        }

        String header(String name) {
            return headers.getOrDefault(name, "");
        }

        List<String> all(String element) {
            return Pattern.compile("<" + element + ">([^<]*)<")
                    .matcher(body)
                    .results()
                    .map(match -> match.group(1))
                    .toList();
        }

        String one(String element) {
            assertThat(all(element)).as(body).hasSize(1);
            return all(element).get(0);
        }
    }

    final HuaweiCloudEmulator emulator;

    ObsWire() {
        this(false);
    }

    ObsWire(boolean realistic) {
        emulator = HuaweiCloudEmulator.builder()
                .accessKey("EXAMPLEAK", "example-secret")
                .clock(Clock.fixed(Instant.parse("2026-01-15T08:00:00Z"), ZoneOffset.UTC))
                .realistic(realistic)
                .start();
        call("PUT /", "").ok();
    }

    /** A signed request to the bucket {@code demo}, such as {@code GET /a.txt?acl}. */
    Response call(String line, String body, String... headers) {
        String[] words = line.split("[ ?]");
        Map<String, String> byName = new TreeMap<>();
        Stream.of(headers).map(header -> header.split(": ", 2)).forEach(pair -> byName.put(pair[0], pair[1]));
        StringBuilder text = new StringBuilder(words[0] + "\n" + byName.getOrDefault("Content-MD5", "") + "\n"
                + byName.getOrDefault("Content-Type", "") + "\n" + DATE + "\n");
        byName.forEach((name, value) -> text.append(name.startsWith("x-obs-") ? name + ":" + value + "\n" : ""));
        String signed = Stream.of(words.length > 2 ? words[2].split("&") : new String[0])
                .filter(pair -> !pair.matches("(prefix|delimiter|encoding-type|max-.*|.*marker)=.*"))
                .sorted()
                .map(pair -> URLDecoder.decode(pair, UTF_8))
                .collect(Collectors.joining("&"));
        text.append("/demo").append(words[1]).append(signed.isEmpty() ? "" : "?" + signed);
        List<String> all = new ArrayList<>(List.of(headers));
        all.addAll(List.of("Date: " + DATE, "Authorization: OBS EXAMPLEAK:" + sign("example-secret", text.toString())));
        return send(HOST, line, body, all.toArray(String[]::new));
    }

    Response withMd5(String line, String body) {
        byte[] md5 = HexFormat.of().parseHex(Checksums.md5(body.getBytes(UTF_8)));
        return call(line, body, "Content-MD5: " + Base64.getEncoder().encodeToString(md5));
    }

    /** Status 0 stands for a connection that was closed without a reply. */
    Response send(String host, String line, String body, String... headers) {
        try (Socket socket = open(host, line, body.getBytes(UTF_8).length, headers)) {
            socket.getOutputStream().write(body.getBytes(UTF_8));
            return read(socket);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Socket open(String host, String line, long length, String... headers) throws IOException {
        Socket socket = new Socket("127.0.0.1", emulator.port());
        String head = line + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\nContent-Length: " + length
                + "\r\n" + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n";
        socket.getOutputStream().write(head.getBytes(UTF_8));
        return socket;
    }

    static Response read(Socket socket) throws IOException {
        String[] reply = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
        if (reply.length < 2) {
            return new Response(0, Map.of(), "");
        }
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        reply[0].lines().skip(1).map(line -> line.split(": ", 2)).forEach(pair -> headers.put(pair[0], pair[1]));
        return new Response(Integer.parseInt(reply[0].substring(9, 12)), headers, reply[1]);
    }

    static String sign(String secret, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA1");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA1"));
            return Base64.getEncoder().encodeToString(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        emulator.close();
    }
}
