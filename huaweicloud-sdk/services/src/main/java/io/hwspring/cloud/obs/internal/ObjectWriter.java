package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.retry.Attempts;
import io.hwspring.cloud.core.internal.retry.RetryReason;
import io.hwspring.cloud.core.internal.service.ErrorKind;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.obs.model.PutResult;
import io.hwspring.cloud.obs.model.UploadedPart;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The single requests that store bytes under one key, each with its checksums. Thread-safe. */
public final class ObjectWriter {

    /** Up to this, a body goes out with its headers. A larger one asks first, so that a refusal costs little. */
    private static final int SMALL = 256 * 1024;

    private static final Operation COMPLETE = ObsContext.operation("multipartUploads.complete", "POST");

    private final ObsContext obs;
    private final String bucket;
    private final String key;

    /** A part that has arrived, with its CRC if one was sent. */
    record SentPart(
            int number, String etag, long size, @Nullable Long crc) {

        UploadedPart toModel() {
            return UploadedPart.builder().number(number).etag(etag).size(size).build();
        }
    }

    /** Reads the reply to a piece that was stored. */
    private interface Receipt<T> {
        T read(OperationResponse response, @Nullable Long crc);
    }

    public ObjectWriter(ObsContext obs, String bucket, String key) {
        this.obs = obs;
        this.bucket = Names.bucket(bucket);
        this.key = Names.key(key);
    }

    ObsContext obs() {
        return obs;
    }

    boolean isAt(String otherBucket, String otherKey) {
        return bucket.equals(otherBucket) && key.equals(otherKey);
    }

    ObsCall call(String name, String method) {
        return obs.call(name, method, bucket, key);
    }

    PutResult put(Piece piece, Map<String, String> headers, LongConsumer progress) {
        return store(
                () -> call("objects.put", "PUT").headers(headers),
                piece,
                progress,
                (response, crc) -> result(response.header("ETag"), response));
    }

    public long append(long position, byte[] content, Map<String, String> headers) {
        if (position < 0) {
            throw new IllegalArgumentException("position must not be negative");
        }
        ObsCall call = call("objects.append", "POST")
                .subResource("append")
                .query("position", position)
                .headers(headers)
                // The CRC would have to be that of the whole object.
                .header("Content-MD5", obs.runtime().checksums() ? Checksums.contentMd5(content) : null);
        return (content.length <= SMALL ? call.body(content) : call.body(Piece.of(content, 0, content.length)))
                .send(response -> {
                    String next = response.header("x-obs-next-append-position");
                    return next == null ? position + content.length : Long.parseLong(next);
                });
    }

    public String createUpload(Map<String, String> headers) {
        return call("multipartUploads.create", "POST")
                .subResource("uploads")
                .query("encoding-type", "url")
                .headers(headers)
                .read("InitiateMultipartUploadResult", reply -> reply.required("UploadId"));
    }

    ObsCall partCall(String name, String uploadId, int number) {
        if (number < 1 || number > ObsRuntime.MOST_PARTS) {
            throw new IllegalArgumentException("A part's number is between 1 and " + ObsRuntime.MOST_PARTS);
        }
        return call(name, "PUT").query("partNumber", number).query("uploadId", Names.id("uploadId", uploadId));
    }

    SentPart uploadPart(String uploadId, int number, Piece piece, LongConsumer progress) {
        return store(
                () -> partCall("multipartUploads.uploadPart", uploadId, number), piece, progress, (response, crc) -> {
                    String etag = ObjectHeaders.unquoted(response.header("ETag"));
                    return new SentPart(number, Objects.requireNonNull(etag, "it has no ETag"), piece.length(), crc);
                });
    }

    /**
     * Every bucket checks an MD5, but it takes several times as long as the CRC. So it is left out once the bucket has
     * shown that it checks the CRC. If a reply then has no CRC, nothing was checked, and the piece goes again.
     */
    private <T> T store(Supplier<ObsCall> request, Piece piece, LongConsumer progress, Receipt<T> receipt) {
        Piece reporting = new ReportingPiece(piece, progress);
        boolean withMd5 = obs.runtime().checksums() && !obs.runtime().checksCrc(bucket);
        T result = storeOnce(request.get(), piece, reporting, withMd5, receipt)
                .or(() -> storeOnce(request.get(), piece, reporting, true, receipt))
                .orElseThrow();
        if (piece.length() <= SMALL) {
            progress.accept(piece.length());
        }
        return result;
    }

    /** Empty if checksums are on, and neither kind is known to have been checked. */
    private <T> Optional<T> storeOnce(ObsCall call, Piece piece, Piece reporting, boolean withMd5, Receipt<T> receipt) {
        Long sent = attach(call, piece, reporting, withMd5);
        return call.send(response -> {
            if (sent != null) {
                Long stored = Checksums.crcOf(response);
                obs.runtime().noteCrc(bucket, sent.equals(stored));
                compare(sent, stored);
                if (stored == null && !withMd5) {
                    return Optional.empty();
                }
            }
            return Optional.of(receipt.read(response, sent));
        });
    }

    /** Gives the CRC, unless checksums are off. */
    private @Nullable Long attach(ObsCall call, Piece piece, Piece reporting, boolean withMd5) {
        boolean withCrc = obs.runtime().checksums();
        Checksums sums = new Checksums(withCrc, withMd5);
        try {
            if (piece.length() <= SMALL) {
                byte[] bytes = piece.toBytes();
                sums.write(bytes, 0, bytes.length);
                call.body(bytes);
            } else {
                if (withCrc) {
                    piece.writeTo(sums);
                }
                call.body(reporting);
            }
        } catch (IOException e) {
            throw sourceFailed(e);
        }
        if (withMd5) {
            call.header("Content-MD5", Base64.getEncoder().encodeToString(sums.md5()));
        }
        if (!withCrc) {
            return null;
        }
        call.header(Checksums.CRC_HEADER, Long.toUnsignedString(sums.crc()));
        return sums.crc();
    }

    private void compare(@Nullable Long sent, @Nullable Long stored) {
        if (sent != null && stored != null && !sent.equals(stored)) {
            throw new HuaweiCloudException(
                    "The cloud's checksum of " + this + " is not that of the bytes which were sent. Upload it again");
        }
    }

    public PutResult complete(String uploadId, Collection<UploadedPart> parts) {
        List<SentPart> sent = new ArrayList<>();
        for (UploadedPart part : parts) {
            Integer number = part.number();
            if (number == null) {
                throw new IllegalArgumentException("A part's number is required");
            }
            sent.add(new SentPart(number, Names.id("A part's etag", part.etag()), 0, null));
        }
        if (sent.isEmpty() || sent.stream().map(SentPart::number).distinct().count() < sent.size()) {
            throw new IllegalArgumentException("An upload needs at least one part, and each number once");
        }
        return completeSent(uploadId, sent);
    }

    /** Without a clear answer, it looks whether the object is this upload's, and only otherwise asks again. */
    PutResult completeSent(String uploadId, List<SentPart> parts) {
        List<SentPart> ordered =
                parts.stream().sorted(Comparator.comparingInt(SentPart::number)).toList();
        Long crc = crcOf(ordered);
        List<?> elements = ordered.stream()
                .map(part -> XmlText.elements("PartNumber", part.number(), "ETag", ObjectHeaders.quoted(part.etag())))
                .toList();
        ObsCall call = obs.call(COMPLETE, bucket, key)
                .query("uploadId", Names.id("uploadId", uploadId))
                .query("encoding-type", "url")
                .header(Checksums.CRC_HEADER, crc == null ? null : Long.toUnsignedString(crc))
                .xml(XmlText.of("CompleteMultipartUpload", Map.of("Part", elements)));
        Attempts attempts = null;
        while (true) {
            try {
                return call.send(response -> {
                    String etag =
                            Xml.parse(response, "CompleteMultipartUploadResult").required("ETag");
                    compare(crc, Checksums.crcOf(response));
                    return result(etag, response);
                });
            } catch (ServiceException | TransportException e) {
                boolean open = leavesOutcomeOpen(e);
                if (!open && attempts == null) {
                    throw e;
                }
                TransportException doubt = new TransportException(
                        e.getMessage() + ". Whether the upload is complete is not known", true, e);
                PutResult stored = storedBy(uploadId, doubt);
                if (stored != null) {
                    return stored;
                } else if (!open) {
                    throw doubt;
                }
                attempts = attempts == null ? obs.services().attempts(COMPLETE) : attempts;
                attempts.pauseOrThrow(
                        e instanceof ServiceException ? RetryReason.SERVER : RetryReason.TRANSPORT, null, e);
            }
        }
    }

    private static @Nullable Long crcOf(List<SentPart> parts) {
        long whole = 0;
        for (SentPart part : parts) {
            Long crc = part.crc();
            if (crc == null) {
                return null;
            }
            whole = Crc64.combine(whole, crc, part.size());
        }
        return whole;
    }

    private static boolean leavesOutcomeOpen(HuaweiCloudException failure) {
        if (failure instanceof ServiceException error) {
            return error.status() < 300
                    ? error.errorCode() == null
                    : CloudError.kindOf(error.status()) == ErrorKind.SERVER_FAULT
                            && !(error instanceof ThrottledException);
        }
        return failure instanceof TransportException lost && lost.outcomeUnknown();
    }

    /** Null if there is no object, or another's. */
    private @Nullable PutResult storedBy(String uploadId, TransportException doubt) {
        try {
            return call("objects.get", "HEAD")
                    .send(response -> uploadId.equals(response.header("x-obs-uploadId"))
                            ? Optional.of(result(response.header("ETag"), response))
                            : Optional.<PutResult>empty())
                    .orElse(null);
        } catch (NotFoundException e) {
            return null;
        } catch (HuaweiCloudException e) {
            doubt.addSuppressed(e);
            throw doubt;
        }
    }

    public void abort(String uploadId) {
        call("multipartUploads.abort", "DELETE")
                .query("uploadId", Names.id("uploadId", uploadId))
                .send();
    }

    static PutResult result(@Nullable String etag, OperationResponse response) {
        return PutResult.builder()
                .etag(ObjectHeaders.unquoted(etag))
                .versionId(response.header("x-obs-version-id"))
                .build();
    }

    TransportException sourceFailed(IOException cause) {
        return new TransportException(
                "The upload to " + this + " failed: the upload's source failed: " + cause.getMessage(), false, cause);
    }

    @Override
    public String toString() {
        return Names.describe(bucket, key);
    }
}
