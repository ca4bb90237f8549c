package io.hwspring.cloud.core.loopback;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A request as it came off the socket. */
public record Received(String method, String target, Map<String, String> headers, byte[] body, long length) {

    public String path() {
        return target.split("\\?")[0];
    }

    public String header(String name) {
        return headers.get(name);
    }

    public String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    /** Checks the signature as the gateway does, sharing no code with the client. */
    public boolean isSignedWith(String accessKey, String secretKey) {
        Matcher given = Pattern.compile("SDK-HMAC-SHA256 Access=(.+), SignedHeaders=(.+), Signature=(.+)")
                .matcher(headers.getOrDefault("Authorization", ""));
        if (!given.matches() || !given.group(1).equals(accessKey)) {
            return false;
        }
        String uri = Arrays.stream(path().split("/")).map(Received::recode).collect(Collectors.joining("/")) + "/";
        String query = !target.contains("?")
                ? ""
                : Arrays.stream(target.split("\\?")[1].split("&"))
                        .map(pair -> pair.split("=", -1))
                        .sorted(Comparator.<String[], String>comparing(pair -> decode(pair[0]))
                                .thenComparing(pair -> decode(pair[1])))
                        .map(pair -> recode(pair[0]) + "=" + recode(pair[1]))
                        .collect(Collectors.joining("&"));
        String lines = Arrays.stream(given.group(2).split(";"))
                .sorted()
                .map(name -> name + ":" + header(name) + "\n")
                .collect(Collectors.joining());
        try {
            String payload = headers.getOrDefault("X-Sdk-Content-Sha256", sha256(body));
            String canonical = String.join("\n", method, uri, query, lines, given.group(2), payload);
            String signed = "SDK-HMAC-SHA256\n" + header("X-Sdk-Date") + "\n"
                    + sha256(canonical.getBytes(StandardCharsets.UTF_8));
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secretKey.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
            return HexFormat.of()
                    .formatHex(mac.doFinal(signed.getBytes(StandardCharsets.UTF_8)))
                    .equals(given.group(3));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }

    private static String recode(String text) {
        return URLEncoder.encode(decode(text), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }

    private static String sha256(byte[] bytes) throws GeneralSecurityException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }
}
