package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.wire.Data;
import io.hwspring.cloud.core.internal.wire.DataType;
import io.hwspring.cloud.core.internal.wire.Types;
import io.hwspring.cloud.obs.model.ObjectInfo;
import io.hwspring.cloud.obs.model.PutOptions;
import io.hwspring.cloud.obs.model.ServerSideEncryption;
import io.hwspring.cloud.obs.model.StorageClass;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;

/** Options as the headers of a request, and the headers of a reply as an {@link ObjectInfo}. */
public final class ObjectHeaders {

    static final String METADATA = "x-obs-meta-";

    private static final String ENCRYPTION = "x-obs-server-side-encryption";
    private static final Pattern RESTORED_UNTIL = Pattern.compile("expiry-date=\"([^\"]+)\"");
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final DataType<PutOptions> PUT = Types.data(PutOptions::builder);

    private ObjectHeaders() {}

    public static Map<String, String> of(PutOptions options) {
        return of(PUT, options);
    }

    /**
     * Sorted and searched whatever the letter case.
     *
     * @param others the members that are not headers
     */
    public static <T extends Data> Map<String, String> of(DataType<T> type, T options, String... others) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<?, ?> wire = (Map<?, ?>) type.toWire(Objects.requireNonNull(options, "options"), "options");
        wire.forEach((name, value) -> {
            if (name.equals("metadata") && value instanceof Map<?, ?> metadata) {
                metadata.forEach((item, text) -> addMetadata(headers, item.toString(), text.toString()));
            } else if (value != null && !List.of(others).contains(name.toString())) {
                HttpRequest.checkHeader(name.toString(), value.toString());
                headers.put(name.toString(), value.toString().strip());
            }
        });
        if (headers.containsKey(ENCRYPTION + "-kms-key-id")) {
            headers.putIfAbsent(ENCRYPTION, ServerSideEncryption.KMS.value());
        }
        return headers;
    }

    /** Gives a new object without a type that of its key's extension. */
    public static Map<String, String> typed(Map<String, String> headers, String key, String otherwise) {
        if (!headers.containsKey("Content-Type")) {
            Optional<MediaType> guess = MediaTypeFactory.getMediaType(Names.key(key));
            headers.put("Content-Type", guess.isPresent() ? guess.get().toString() : otherwise);
        }
        return headers;
    }

    private static void addMetadata(Map<String, String> headers, String name, String value) {
        if (!Property.isMadeOf(name, "-_.")) {
            throw new IllegalArgumentException("A metadata name has only ASCII letters, digits and '-_.'");
        } else if (value.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException(
                    "The metadata " + name + " must not hold a line break or another control character");
        }
        headers.put(METADATA + name.toLowerCase(Locale.ROOT), encode(Names.unicode("The metadata " + name, value)));
    }

    /** The cloud stores ASCII, HTTP drops spaces at the ends, and Huawei's Java SDK reads a plus as a space. */
    private static String encode(String value) {
        StringBuilder out = new StringBuilder(value.length());
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            byte b = bytes[i];
            if (b < 0 || b == '%' || b == '+' || (b == ' ' && (i == 0 || i == bytes.length - 1))) {
                HexFormat.of().withUpperCase().toHexDigits(out.append('%'), b);
            } else {
                out.append((char) b);
            }
        }
        return out.toString();
    }

    /** What is not percent-encoded UTF-8, such as another writer's {@code 100%}, stays as it is. */
    private static String decode(String value) {
        if (value.indexOf('%') < 0) {
            return value;
        }
        return ESCAPES.matcher(value).replaceAll(run -> {
            ByteBuffer bytes =
                    ByteBuffer.wrap(HexFormat.of().parseHex(run.group().replace("%", "")));
            try {
                return Matcher.quoteReplacement(
                        StandardCharsets.UTF_8.newDecoder().decode(bytes).toString());
            } catch (CharacterCodingException e) {
                return run.group();
            }
        });
    }

    /** @param size of the whole object; negative if the reply does not tell */
    static ObjectInfo info(String key, long size, OperationResponse response) {
        Map<String, String> metadata = new HashMap<>();
        response.forEachHeader((name, value) -> {
            if (name.regionMatches(true, 0, METADATA, 0, METADATA.length())) {
                metadata.put(name.substring(METADATA.length()).toLowerCase(Locale.ROOT), decode(value));
            }
        });
        String encryption = response.header(ENCRYPTION);
        String restore = Objects.toString(response.header("x-obs-restore"), "");
        Matcher until = RESTORED_UNTIL.matcher(restore);
        return ObjectInfo.builder()
                .key(key)
                .size(size < 0 ? null : size)
                .etag(unquoted(response.header("ETag")))
                .updatedAt(HttpDates.parse(response.header("Last-Modified")))
                .versionId(response.header("x-obs-version-id"))
                .contentType(response.header("Content-Type"))
                .contentEncoding(response.header("Content-Encoding"))
                .contentLanguage(response.header("Content-Language"))
                .contentDisposition(response.header("Content-Disposition"))
                .cacheControl(response.header("Cache-Control"))
                .metadata(metadata)
                .storageClass(storageClass(response.header("x-obs-storage-class")))
                .encryption(encryption == null ? null : ServerSideEncryption.of(encryption))
                .appendable(isAppendable(response))
                .restoring(restore.contains("ongoing-request=\"true\""))
                .restoreExpiresAt(until.find() ? HttpDates.parse(until.group(1)) : null)
                .build();
    }

    /** That of a HEAD. */
    public static ObjectInfo info(String key, OperationResponse response) {
        return info(key, length(response), response);
    }

    /** -1 if the reply does not tell. */
    static long length(OperationResponse response) {
        String length = response.header("Content-Length");
        return length == null ? -1 : Long.parseLong(length);
    }

    /** The cloud does not always name the standard class. */
    public static StorageClass storageClass(@Nullable String text) {
        return text == null ? StorageClass.STANDARD : StorageClass.of(text);
    }

    private static boolean isAppendable(OperationResponse response) {
        return "Appendable".equalsIgnoreCase(response.header("x-obs-object-type"));
    }

    /** The content's MD5, where the ETag is that: not for what is encrypted, appended or uploaded in parts. */
    static byte @Nullable [] md5(OperationResponse response) {
        String etag = unquoted(response.header("ETag"));
        boolean plain = etag != null
                && etag.length() == 32
                && etag.chars().allMatch(HexFormat::isHexDigit)
                && response.header(ENCRYPTION) == null
                && response.header("x-obs-uploadId") == null
                && !isAppendable(response);
        return plain ? HexFormat.of().parseHex(etag) : null;
    }

    static @Nullable String unquoted(@Nullable String etag) {
        return etag != null && etag.length() > 1 && etag.startsWith("\"") && etag.endsWith("\"")
                ? etag.substring(1, etag.length() - 1)
                : etag;
    }

    static @Nullable String quoted(@Nullable String etag) {
        return etag == null || etag.equals("*") || etag.endsWith("\"") ? etag : '"' + etag + '"';
    }
}
