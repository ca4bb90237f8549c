package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.auth.Signer;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.settings.Property;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** OBS's signature: HMAC-SHA1 over the method, some headers, the resource and its sub-resources. Thread-safe. */
final class ObsSigner implements Signer {

    static final String TOKEN = "x-obs-security-token";

    private static final String PREFIX = "x-obs-";
    private static final int BLOCK = 64;

    /** The parameters that are signed. */
    private static final Set<String> SUB_RESOURCES = Set.of(("CDNNotifyConfiguration acl append attname backtosource"
                    + " cors customdomain delete deletebucket directcoldaccess encryption inventory length lifecycle"
                    + " location logging metadata modify name notification object-lock partNumber policy position quota"
                    + " rename replication response-cache-control response-content-disposition"
                    + " response-content-encoding response-content-language response-content-type response-expires"
                    + " restore retention storageClass storagePolicy storageinfo tagging torrent truncate uploadId"
                    + " uploads versionId versioning versions website x-image-process x-image-save-bucket"
                    + " x-image-save-object x-obs-security-token")
            .split(" "));

    private final ObsAddresses addresses;
    private final String scheme;
    private final @Nullable String securityToken;

    // HMAC's two padded keys. Using them directly spares each call a Mac, and the first call the start of JCE.
    private final byte[] innerKey = new byte[BLOCK];
    private final byte[] outerKey = new byte[BLOCK];

    private volatile Stamp last = new Stamp(Long.MIN_VALUE, "");

    private record Stamp(long second, String text) {}

    ObsSigner(HuaweiCloudCredentials credentials, ObsAddresses addresses) {
        this.addresses = addresses;
        this.scheme = "OBS " + credentials.accessKey() + ':';
        this.securityToken = credentials.securityToken();
        byte[] secret = Objects.requireNonNull(credentials.secretKey()).getBytes(StandardCharsets.UTF_8);
        byte[] key =
                Arrays.copyOf(secret.length > BLOCK ? Checksums.digest("SHA-1").digest(secret) : secret, BLOCK);
        for (int i = 0; i < BLOCK; i++) {
            innerKey[i] = (byte) (key[i] ^ 0x36);
            outerKey[i] = (byte) (key[i] ^ 0x5c);
        }
    }

    static Signer.Scheme scheme(ObsAddresses addresses) {
        return new Signer.Scheme() {
            @Override
            public Signer signerFor(HuaweiCloudCredentials key, Property account) {
                return new ObsSigner(key, addresses);
            }

            @Override
            public boolean takesToken() {
                return false;
            }
        };
    }

    @Override
    public void sign(HttpRequest request, OperationRequest source, CloudClock clock) {
        Map<String, String> headers = request.headers();
        String date = date(Math.floorDiv(clock.millis(), 1000));
        headers.put("Date", date);
        if (securityToken != null) {
            headers.put(TOKEN, securityToken);
        }
        String text =
                stringToSign(request.method(), headers, date, addresses.resource(request, source), source.query());
        headers.put("Authorization", scheme + signature(text));
    }

    private String date(long second) {
        Stamp stamp = last;
        if (stamp.second() != second) {
            stamp = new Stamp(second, HttpDates.format(Instant.ofEpochSecond(second)));
            last = stamp;
        }
        return stamp.text();
    }

    /**
     * @param headers sorted by name, and searched, whatever the letter case
     * @param time the date, or the expiry of a link
     */
    static String stringToSign(
            String method,
            Map<String, String> headers,
            String time,
            String resource,
            List<Map.Entry<String, String>> query) {
        StringBuilder text = new StringBuilder(256).append(method).append('\n');
        text.append(headers.getOrDefault("Content-MD5", "")).append('\n');
        text.append(headers.getOrDefault("Content-Type", "")).append('\n');
        text.append(headers.containsKey("x-obs-date") ? "" : time).append('\n');
        for (Map.Entry<String, String> header : headers.entrySet()) {
            if (header.getKey().regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
                text.append(header.getKey().toLowerCase(Locale.ROOT)).append(':');
                text.append(header.getValue()).append('\n');
            }
        }
        text.append(resource);
        if (!query.isEmpty()) {
            appendSubResources(text, query);
        }
        return text.toString();
    }

    private static void appendSubResources(StringBuilder text, List<Map.Entry<String, String>> query) {
        Map<String, String> signed = new TreeMap<>();
        for (Map.Entry<String, String> parameter : query) {
            if (SUB_RESOURCES.contains(parameter.getKey())) {
                signed.putIfAbsent(parameter.getKey(), parameter.getValue());
            }
        }
        char separator = '?';
        for (Map.Entry<String, String> parameter : signed.entrySet()) {
            text.append(separator).append(parameter.getKey());
            if (!parameter.getValue().isEmpty()) {
                text.append('=').append(parameter.getValue());
            }
            separator = '&';
        }
    }

    String signature(String text) {
        MessageDigest digest = Checksums.digest("SHA-1");
        digest.update(innerKey);
        byte[] inner = digest.digest(text.getBytes(StandardCharsets.UTF_8));
        digest.update(outerKey);
        return Base64.getEncoder().encodeToString(digest.digest(inner));
    }
}
