package io.hwspring.cloud.emulator.internal.gateway;

import io.hwspring.cloud.emulator.internal.kit.Incoming;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The {@code Authorization} header of SDK-HMAC-SHA256, and its check. */
public record Signature(String accessKey, List<String> signedHeaders, String value) {
    private static final Pattern HEADER =
            Pattern.compile("SDK-HMAC-SHA256 +Access=([^, ]+), *SignedHeaders=([^, ]+), *Signature=(\\p{XDigit}+)");

    public static Optional<Signature> parse(String authorization) {
        Matcher matcher = HEADER.matcher(authorization.trim());
        return matcher.matches()
                ? Optional.of(
                        new Signature(matcher.group(1), List.of(matcher.group(2).split(";")), matcher.group(3)))
                : Optional.empty();
    }

    /** Whether a request is signed with the secret. The target is the path and query as sent. The clock is not checked. */
    public static boolean verify(
            String method, String target, Map<String, String> headers, byte[] body, String secretKey) {
        Map<String, List<String>> lowered = new HashMap<>();
        headers.forEach((name, value) -> lowered.put(name.toLowerCase(Locale.ROOT), List.of(value)));
        String[] parts = target.split("\\?", 2);
        Map<String, List<String>> query = UriText.query(parts.length == 2 ? parts[1] : null);
        Incoming request = new Incoming(
                "", method, "", parts[0], List.of(), query, lowered, body, body.length, sha256(body), "", "");
        return Optional.ofNullable(request.header("Authorization"))
                .flatMap(Signature::parse)
                .filter(signature -> signature.matches(request, secretKey))
                .isPresent();
    }

    boolean matches(Incoming request, String secretKey) {
        if (!signedHeaders.contains("x-sdk-date") || !request.headers().keySet().containsAll(signedHeaders)) {
            return false;
        }
        // Huawei's Java SDK encodes an encoded path again and leaves the values of a repeated name unsorted.
        // Its other SDKs do neither, and the gateway serves them all.
        return Stream.of(false, true).anyMatch(javaSdk -> {
            String hash = sha256(canonicalRequest(request, javaSdk).getBytes(StandardCharsets.UTF_8));
            String expected = hmac(secretKey, "SDK-HMAC-SHA256\n" + request.header("X-Sdk-Date") + "\n" + hash);
            return MessageDigest.isEqual(
                    expected.getBytes(StandardCharsets.UTF_8), value.getBytes(StandardCharsets.UTF_8));
        });
    }

    String canonicalRequest(Incoming request, boolean javaSdk) {
        String path = Stream.of(request.rawPath().split("/", -1))
                .map(segment -> UriText.encode(javaSdk ? segment : UriText.segment(segment)))
                .collect(Collectors.joining("/"));
        String query = request.query().entrySet().stream()
                .sorted(Comparator.comparing(entry -> javaSdk ? UriText.encode(entry.getKey()) : entry.getKey()))
                .flatMap(entry -> (javaSdk
                                ? entry.getValue().stream()
                                : entry.getValue().stream().sorted())
                        .map(text -> UriText.encode(entry.getKey()) + "=" + UriText.encode(text)))
                .collect(Collectors.joining("&"));
        String headers = signedHeaders.stream()
                .sorted()
                .map(name -> name + ":"
                        + Objects.requireNonNullElse(request.header(name), "").trim() + "\n")
                .collect(Collectors.joining());
        boolean unsigned = signedHeaders.contains("x-sdk-content-sha256")
                && "UNSIGNED-PAYLOAD".equals(request.header("X-Sdk-Content-Sha256"));
        return String.join(
                "\n",
                request.method(),
                path.endsWith("/") ? path : path + "/",
                query,
                headers,
                String.join(";", signedHeaders),
                unsigned ? "UNSIGNED-PAYLOAD" : request.sha256());
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String hmac(String key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
