package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.retry.Attempts;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.obs.model.ObjectInfo;
import io.hwspring.cloud.obs.model.ReadOptions;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One object as the first reply to a read showed it. Every further range comes from the same bytes, or fails. */
final class ObjectSource {

    private static final Pattern CONTENT_RANGE = Pattern.compile("bytes (\\d{1,18})-(\\d{1,18})/(\\d{1,18})");

    private final ObsContext obs;
    private final Operation operation;
    private final String bucket;
    private final String key;
    private final @Nullable String etag;
    private final @Nullable String versionId;
    private final @Nullable Long crc;
    private final byte @Nullable [] md5;
    private final @Nullable ObjectInfo info;
    private final Body first;
    private final long from;
    private final long to;

    /** Naming a version takes a permission of its own, so it is named only if asked for, or no longer the latest. */
    private volatile boolean namesVersion;

    /**
     * A reply's bytes, from {@code start} up to {@code end}.
     *
     * @param size of the whole object; like {@code end}, -1 if the reply does not tell
     */
    record Body(InputStream in, long start, long end, long size) {

        static Body of(OperationResponse response) {
            if (response.status() != 206) {
                long size = ObjectHeaders.length(response);
                if (response.status() != 200 || (size < 0 && response.header("Transfer-Encoding") == null)) {
                    throw new IllegalArgumentException(
                            "it is no object whose end could be told from a broken connection");
                }
                return new Body(response.openBody(), 0, size, size);
            }
            Matcher range = CONTENT_RANGE.matcher(Objects.toString(response.header("Content-Range")));
            if (!range.matches()) {
                throw new IllegalArgumentException("it does not say which range it has");
            }
            return new Body(
                    response.openBody(),
                    Long.parseLong(range.group(1)),
                    Long.parseLong(range.group(2)) + 1,
                    Long.parseLong(range.group(3)));
        }
    }

    private ObjectSource(
            ObsContext obs,
            Operation operation,
            String bucket,
            String key,
            ReadOptions options,
            boolean withInfo,
            OperationResponse response) {
        this.obs = obs;
        this.operation = operation;
        this.bucket = bucket;
        this.key = key;
        first = Body.of(response);
        etag = response.header("ETag");
        namesVersion = options.versionId() != null;
        versionId = namesVersion ? options.versionId() : response.header("x-obs-version-id");
        from = options.offset();
        long wanted = end(options);
        to = first.size() < 0 ? wanted : Math.min(first.size(), wanted);
        if (first.start() > from) {
            throw new IllegalArgumentException("it has another range than was asked for");
        } else if (from > 0 && from >= to) {
            // The cloud answers a range that it cannot serve with the whole object.
            String text = "the object has " + first.size() + " bytes, and the range starts at " + from;
            throw new ServiceException(
                    failed(text),
                    416,
                    "InvalidRange",
                    text,
                    response.requestId(),
                    Map.of("bucket", bucket, "key", key));
        }
        boolean checked = obs.runtime().checksums() && from == 0 && (wanted == Long.MAX_VALUE || to == first.size());
        crc = checked ? Checksums.crcOf(response) : null;
        md5 = checked && crc == null ? ObjectHeaders.md5(response) : null;
        info = withInfo ? ObjectHeaders.info(key, first.size(), response) : null;
    }

    /** The result holds a connection, which {@link #first()} hands over. */
    static ObjectSource open(
            ObsContext obs, String name, String bucket, String key, ReadOptions options, boolean withInfo) {
        Operation operation = ObsContext.operation(name, "GET", Operation.Flag.STREAMS_RESPONSE);
        return Downloads.conditional(obs.call(operation, bucket, key), options)
                .header("Range", range(options.offset(), end(options)))
                .send(response -> new ObjectSource(obs, operation, bucket, key, options, withInfo, response));
    }

    private static long end(ReadOptions options) {
        Long length = options.length();
        return length == null || length > Long.MAX_VALUE - options.offset()
                ? Long.MAX_VALUE
                : options.offset() + length;
    }

    private static @Nullable String range(long start, long end) {
        if (end == Long.MAX_VALUE) {
            return start == 0 ? null : "bytes=" + start + '-';
        }
        return "bytes=" + start + '-' + (end - 1);
    }

    Body first() {
        return first;
    }

    /** Where the bytes that were asked for start. */
    long from() {
        return from;
    }

    /** Where they end; where the size is not known, at the latest. */
    long to() {
        return to;
    }

    boolean hasSize() {
        return first.size() >= 0;
    }

    /** Without an ETag, nothing would show that the object has been replaced. */
    boolean canReconnect() {
        return etag != null;
    }

    ObjectInfo info() {
        return Objects.requireNonNull(info);
    }

    Attempts attempts() {
        return obs.services().attempts(operation);
    }

    Body connect(long start, long end) {
        boolean named = namesVersion;
        try {
            return obs.call(operation, bucket, key)
                    .version(named ? versionId : null)
                    .header("If-Match", etag)
                    .header("Range", range(start, end))
                    .send(response -> same(response, start));
        } catch (ServiceException e) {
            if (e.status() != 412 && e.status() != 404 && e.status() != 416) {
                throw e;
            } else if (named || versionId == null || versionId.equals("null")) {
                ServiceException replaced = replaced(e.requestId());
                replaced.initCause(e);
                throw replaced;
            }
            namesVersion = true;
            return connect(start, end);
        }
    }

    private Body same(OperationResponse response, long start) {
        Body body = Body.of(response);
        if (!Objects.equals(etag, response.header("ETag"))
                || (hasSize() && body.size() >= 0 && body.size() != first.size())) {
            throw replaced(response.requestId());
        } else if (body.start() > start) {
            throw new IllegalArgumentException("it has another range than was asked for");
        }
        return body;
    }

    private ServiceException replaced(@Nullable String requestId) {
        String text = "the object was replaced or deleted while it was being read";
        return new ServiceException(
                failed(text), 412, "PreconditionFailed", text, requestId, Map.of("bucket", bucket, "key", key));
    }

    /** Whether only an MD5 is known, which cannot be put together from pieces. */
    boolean needsMd5() {
        return md5 != null;
    }

    boolean hasCrc() {
        return crc != null;
    }

    Checksums newChecksums() {
        return new Checksums(hasCrc(), needsMd5());
    }

    void verify(Checksums read) {
        verifyCrc(read.crc());
        if (md5 != null && !Arrays.equals(md5, read.md5())) {
            throw corrupt("MD5");
        }
    }

    void verifyCrc(long read) {
        if (crc != null && crc != read) {
            throw corrupt("CRC-64");
        }
    }

    private TransportException corrupt(String kind) {
        return new TransportException(
                failed("the bytes that arrived do not have the object's checksum (" + kind + ')'), false, null);
    }

    String failed(String why) {
        return "obs " + operation.name() + " of " + Names.describe(bucket, key) + " failed: " + why;
    }
}
