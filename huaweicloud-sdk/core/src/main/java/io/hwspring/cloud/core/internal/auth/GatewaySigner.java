package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.settings.Property;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The API gateway's {@code SDK-HMAC-SHA256} signature. */
public final class GatewaySigner {

    /** The most that the gateway hashes, in bytes. */
    private static final int LARGEST_BODY = 12 * 1024 * 1024;

    private static final String ALGORITHM = "SDK-HMAC-SHA256";
    private static final String UNSIGNED = "UNSIGNED-PAYLOAD";
    private static final String EMPTY_HASH = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
    private static final byte[] DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
    private static final int BLOCK = 64;

    private final String accessKey;
    private final @Nullable String securityToken;

    // HMAC's two padded keys. Using them directly spares each call a Mac, and the first call the start of JCE.
    private final byte[] innerKey = new byte[BLOCK];
    private final byte[] outerKey = new byte[BLOCK];

    public GatewaySigner(String accessKey, String secretKey, @Nullable String securityToken) {
        this.accessKey = accessKey;
        this.securityToken = securityToken;
        byte[] secret = secretKey.getBytes(StandardCharsets.UTF_8);
        byte[] key = Arrays.copyOf(secret.length > BLOCK ? sha256().digest(secret) : secret, BLOCK);
        for (int i = 0; i < BLOCK; i++) {
            innerKey[i] = (byte) (key[i] ^ 0x36);
            outerKey[i] = (byte) (key[i] ^ 0x5c);
        }
    }

    /** The scheme: a signer that also refuses a body which the gateway would not hash. */
    public static Signer of(HuaweiCloudCredentials key, Property account) {
        GatewaySigner signer = new GatewaySigner(
                Objects.requireNonNull(key.accessKey()), Objects.requireNonNull(key.secretKey()), key.securityToken());
        return (request, source, clock) -> {
            byte[] body = request.body();
            if (body != null
                    && body.length > LARGEST_BODY
                    && hashes(request.headers().get("Content-Type"))) {
                throw new HuaweiCloudException("The request's body has " + body.length
                        + " bytes, and the gateway takes 12 MB with an access key. Send less at a time, or set "
                        + account.name() + ".auth.mode to token");
            }
            signer.sign(request, clock.signingDate());
        };
    }

    /** Whether a body of this type is hashed; any other goes as {@code UNSIGNED-PAYLOAD}. */
    private static boolean hashes(@Nullable String contentType) {
        return contentType == null || contentType.regionMatches(true, 0, "application/json", 0, 16);
    }

    /** @param date as {@code yyyyMMdd'T'HHmmss'Z'} */
    public void sign(HttpRequest request, String date) {
        MessageDigest digest = sha256();
        Map<String, String> headers = request.headers();
        headers.remove("Authorization");
        headers.put("X-Sdk-Date", date);
        if (securityToken != null) {
            headers.put("X-Security-Token", securityToken);
        }
        byte[] body = request.body();
        String payloadHash;
        if (request.upload() != null || (body != null && !hashes(headers.get("Content-Type")))) {
            payloadHash = UNSIGNED;
            headers.put("X-Sdk-Content-Sha256", UNSIGNED);
        } else {
            payloadHash = body == null ? EMPTY_HASH : hex(digest.digest(body));
            headers.remove("X-Sdk-Content-Sha256");
        }

        StringBuilder text = new StringBuilder(384);
        text.append(request.method()).append('\n').append(request.path());
        text.append(request.path().endsWith("/") ? "\n" : "/\n")
                .append(request.query())
                .append('\n');
        StringBuilder names = new StringBuilder(64);
        boolean hostDue = true;
        for (Map.Entry<String, String> header : headers.entrySet()) {
            String name = header.getKey().toLowerCase(Locale.ROOT);
            // X-Sdk-Date is always there and sorts after Host.
            if (hostDue && name.compareTo("host") > 0) {
                hostDue = false;
                text.append("host:").append(request.endpoint().authority()).append('\n');
                names.append("host;");
            }
            // Libraries rewrite Content-Type, and the gateway drops names with an underscore.
            if (!name.equals("content-type") && name.indexOf('_') < 0) {
                text.append(name).append(':').append(header.getValue()).append('\n');
                names.append(name).append(';');
            }
        }
        names.setLength(names.length() - 1);
        byte[] requestHash =
                digest.digest(bytes(text.append('\n').append(names).append('\n').append(payloadHash)));

        text.setLength(0);
        text.append(ALGORITHM).append('\n').append(date).append('\n').append(hex(requestHash));
        digest.update(innerKey);
        byte[] inner = digest.digest(bytes(text));
        digest.update(outerKey);
        byte[] signature = digest.digest(inner);

        text.setLength(0);
        text.append(ALGORITHM).append(" Access=").append(accessKey);
        text.append(", SignedHeaders=").append(names).append(", Signature=");
        headers.put("Authorization", text.append(hex(signature)).toString());
    }

    /** Java 17's HexFormat appends a character at a time, which shows in the cost of a small call. */
    private static String hex(byte[] hash) {
        byte[] digits = new byte[hash.length * 2];
        for (int i = 0; i < hash.length; i++) {
            digits[2 * i] = DIGITS[(hash[i] >> 4) & 15];
            digits[2 * i + 1] = DIGITS[hash[i] & 15];
        }
        return new String(digits, StandardCharsets.ISO_8859_1);
    }

    private static byte[] bytes(StringBuilder text) {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
