package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.obs.model.PresignedForm;
import io.hwspring.cloud.obs.model.PresignedGetOptions;
import io.hwspring.cloud.obs.model.PresignedRequest;
import io.hwspring.cloud.obs.model.PutOptions;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Signs requests that someone else will send. */
public final class Presigner {

    private static final Duration LONGEST = Duration.ofDays(20 * 365);
    private static final DateTimeFormatter EXPIRATION = DateTimeFormatter.ofPattern(
                    "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final ObsContext obs;

    public Presigner(ObsContext obs) {
        this.obs = obs;
    }

    public PresignedRequest get(String bucket, String key, Duration life, PresignedGetOptions options) {
        String name = options.downloadName();
        String type = options.contentType();
        if (type != null) {
            HttpRequest.checkHeader("Content-Type", type);
        }
        ObsCall call = obs.call("presigned.get", "GET", bucket, key)
                .query("response-content-disposition", name == null ? null : attachment(name))
                .query("response-content-type", type)
                .version(options.versionId())
                .query(options.extras());
        return sign(call.request(), Map.of(), life);
    }

    public PresignedRequest put(String bucket, String key, Duration life, PutOptions options) {
        return sign(obs.call("presigned.put", "PUT", bucket, key).request(), ObjectHeaders.of(options), life);
    }

    /** As RFC 6266 has it: a plain name for old browsers and, unless that says it all, the true one. */
    private static String attachment(String name) {
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("downloadName must not be blank, nor hold a control character");
        }
        String plain = name.replaceAll("[^ -~]|[\"\\\\%]", "_");
        StringBuilder header = new StringBuilder("attachment; filename=\"" + plain + '"');
        if (!plain.equals(name)) {
            PercentEncoding.append(header.append("; filename*=UTF-8''"), Names.unicode("downloadName", name));
        }
        return header.toString();
    }

    private PresignedRequest sign(OperationRequest request, Map<String, String> headers, Duration life) {
        checkLife(life);
        HttpRequest addressed = address(request);
        addressed.addHeaders(headers);
        HuaweiCloudCredentials key = obs.services().key();
        Instant expiry = expiry(life);
        String expires = Long.toString(expiry.getEpochSecond());
        List<Map.Entry<String, String>> query = new ArrayList<>(request.query());
        String token = key.securityToken();
        if (token != null) {
            query.add(Map.entry(ObsSigner.TOKEN, token));
        }
        ObsAddresses addresses = obs.runtime().addresses();
        String text = ObsSigner.stringToSign(
                addressed.method(), addressed.headers(), expires, addresses.resource(addressed, request), query);
        query.add(Map.entry("AccessKeyId", Objects.requireNonNull(key.accessKey())));
        query.add(Map.entry("Expires", expires));
        query.add(Map.entry("Signature", new ObsSigner(key, addresses).signature(text)));
        return new PresignedRequest(
                URI.create(url(addressed) + '?' + ObsAddresses.query(query)),
                addressed.method(),
                addressed.headers(),
                earlier(expiry, key));
    }

    public PresignedForm form(String bucket, String objectKey, Duration life, long maxBytes, PutOptions options) {
        checkLife(life);
        if (maxBytes < 0) {
            throw new IllegalArgumentException("maxBytes must not be negative");
        }
        if (Names.key(objectKey).contains("${filename}")) {
            throw new IllegalArgumentException("A form's key must not hold ${filename}, which the cloud would replace");
        }
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("key", objectKey);
        fields.putAll(ObjectHeaders.of(options));
        HttpRequest addressed =
                address(obs.call("presigned.form", "POST", bucket).request());
        HuaweiCloudCredentials key = obs.services().key();
        String token = key.securityToken();
        if (token != null) {
            fields.put(ObsSigner.TOKEN, token);
        }
        List<Object> conditions = new ArrayList<>(List.of(Map.of("bucket", bucket)));
        fields.forEach((name, value) -> conditions.add(Map.of(name, value)));
        conditions.add(List.of("content-length-range", 0, maxBytes));
        Instant expiry = expiry(life);
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("expiration", EXPIRATION.format(expiry));
        document.put("conditions", conditions);
        String policy = Base64.getEncoder().encodeToString(Json.bytes(document));
        fields.put("AccessKeyId", Objects.requireNonNull(key.accessKey()));
        fields.put("policy", policy);
        fields.put("signature", new ObsSigner(key, obs.runtime().addresses()).signature(policy));
        return new PresignedForm(URI.create(url(addressed)), fields, earlier(expiry, key));
    }

    private HttpRequest address(OperationRequest request) {
        return obs.runtime().addresses().address(request, obs.services().endpoint(request));
    }

    private static String url(HttpRequest request) {
        return request.endpoint().originUrl() + request.path();
    }

    private static void checkLife(Duration life) {
        if (life.compareTo(Duration.ofSeconds(1)) < 0 || life.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("A presigned request lasts between 1 second and 20 years, not " + life);
        }
    }

    private Instant expiry(Duration life) {
        return obs.services().now().plus(life).truncatedTo(ChronoUnit.SECONDS);
    }

    /** A signature dies with its temporary key. */
    private static Instant earlier(Instant expiry, HuaweiCloudCredentials key) {
        Instant keyExpiry = key.expiresAt();
        return keyExpiry != null && keyExpiry.isBefore(expiry) ? keyExpiry : expiry;
    }
}
