package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.wire.DataType;
import io.hwspring.cloud.core.internal.wire.Types;
import io.hwspring.cloud.obs.model.CopyOptions;
import io.hwspring.cloud.obs.model.CopyPartRequest;
import io.hwspring.cloud.obs.model.PutResult;
import io.hwspring.cloud.obs.model.UploadedPart;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies inside the cloud: by one request or, for a large object, in parts. */
public final class Copies {

    /** No byte of a copy passes through here, so its parts can be larger than an upload's. */
    private static final int PART_FACTOR = 16;

    /** A single copy is silent until it ends, so a long one would meet the read timeout. */
    private static final int MOST_PARTS_AT_ONCE = 8;

    private static final List<String> KEPT_HEADERS = List.of(
            "Content-Type", "Content-Encoding", "Content-Language", "Content-Disposition", "Cache-Control", "Expires");

    private static final DataType<CopyOptions> OPTIONS = Types.data(CopyOptions::builder);

    private record Source(long size, @Nullable String etag, Map<String, String> headers) {}

    private Copies() {}

    public static PutResult copy(String bucket, String key, ObjectWriter target, CopyOptions options) {
        Map<String, String> headers = ObjectHeaders.of(OPTIONS, options, "source_version_id", "source_if_match");
        boolean ownMetadata = ((Map<?, ?>) OPTIONS.toWire(options, null)).containsKey("metadata");
        boolean replaces =
                ownMetadata || KEPT_HEADERS.stream().anyMatch(headers::containsKey) || target.isAt(bucket, key);
        String path = sourcePath(bucket, key, options.sourceVersionId());
        ObsCall head = target.obs().call("objects.get", "HEAD", bucket, key).version(options.sourceVersionId());
        Source source = head.header("If-Match", ObjectHeaders.quoted(options.sourceIfMatch()))
                .send(response -> read(response, !ownMetadata));

        ObsRuntime runtime = target.obs().runtime();
        long partSize = Math.min(ObsRuntime.LARGEST_REQUEST, runtime.partSize() * PART_FACTOR);
        boolean inParts = source.size() > Math.min(ObsRuntime.LARGEST_REQUEST, partSize * MOST_PARTS_AT_ONCE);
        if (replaces || inParts) {
            source.headers().forEach(headers::putIfAbsent);
        }
        if (inParts) {
            return inParts(path, source, head, target, headers, Math.max(partSize, runtime.partSizeFor(source.size())));
        }
        return target.call("objects.copy", "PUT")
                .headers(headers)
                .header("x-obs-copy-source", path)
                .header(
                        "x-obs-copy-source-if-match",
                        replaces || options.sourceIfMatch() != null ? source.etag() : null)
                .header("x-obs-metadata-directive", replaces ? "REPLACE" : "COPY")
                .send(response -> ObjectWriter.result(
                        Xml.parse(response, "CopyObjectResult").required("ETag"), response));
    }

    private static Source read(OperationResponse response, boolean withMetadata) {
        Map<String, String> kept = new HashMap<>();
        for (String name : KEPT_HEADERS) {
            String value = response.header(name);
            if (value != null) {
                kept.put(name, value);
            }
        }
        response.forEachHeader((name, value) -> {
            if (withMetadata && name.toLowerCase(Locale.ROOT).startsWith(ObjectHeaders.METADATA)) {
                kept.put(name.toLowerCase(Locale.ROOT), value);
            }
        });
        return new Source(ObjectHeaders.length(response), response.header("ETag"), kept);
    }

    private static PutResult inParts(
            String path, Source source, ObsCall head, ObjectWriter target, Map<String, String> headers, long partSize) {
        try (MultipartTransfer transfer = new MultipartTransfer(target, headers, bytes -> {})) {
            for (long offset = 0; offset < source.size(); offset += partSize) {
                long length = Math.min(partSize, source.size() - offset);
                String range = range(offset, length);
                int number = transfer.nextNumber();
                transfer.workers()
                        .start(() -> new ObjectWriter.SentPart(
                                number,
                                part(target, transfer.uploadId(), number, path, source.etag(), range),
                                length,
                                null));
            }
            transfer.workers().awaitAll();
            // In case a part's condition was ignored: parts of two objects must not be joined.
            head.header("If-Match", source.etag()).send();
            return transfer.complete();
        }
    }

    public static UploadedPart part(ObjectWriter target, String uploadId, int number, CopyPartRequest request) {
        Long offset = request.offset();
        Long length = request.length();
        String range = null;
        if (offset != null && length != null && offset >= 0 && length > 0 && offset + length > 0) {
            range = range(offset, length);
        } else if (offset != null || length != null) {
            throw new IllegalArgumentException("A range needs an offset of 0 or more, and a length of 1 or more");
        }
        if (!request.extras().isEmpty()) {
            throw new IllegalArgumentException("The copy of a part takes no extra field");
        }
        String path = sourcePath(request.sourceBucket(), request.sourceKey(), request.sourceVersionId());
        return UploadedPart.builder()
                .number(number)
                .etag(part(target, uploadId, number, path, ObjectHeaders.quoted(request.sourceIfMatch()), range))
                .size(length)
                .build();
    }

    private static String part(
            ObjectWriter target,
            String uploadId,
            int number,
            String path,
            @Nullable String etag,
            @Nullable String range) {
        return target.partCall("multipartUploads.copyPart", uploadId, number)
                .header("x-obs-copy-source", path)
                .header("x-obs-copy-source-if-match", etag)
                .header("x-obs-copy-source-range", range)
                .read("CopyPartResult", reply -> Objects.toString(ObjectHeaders.unquoted(reply.required("ETag"))));
    }

    private static String range(long offset, long length) {
        return "bytes=" + offset + '-' + (offset + length - 1);
    }

    private static String sourcePath(@Nullable String bucket, @Nullable String key, @Nullable String versionId) {
        StringBuilder path = new StringBuilder("/" + Names.bucket(bucket) + '/' + Names.encode(Names.key(key)));
        if (versionId != null) {
            PercentEncoding.append(path.append("?versionId="), Names.id("sourceVersionId", versionId));
        }
        return path.toString();
    }
}
