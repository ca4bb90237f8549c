package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.body.UploadSource;
import io.hwspring.cloud.obs.model.PutResult;
import io.hwspring.cloud.obs.model.UploadedPart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;

/** Chooses how content is stored: by one request, or in parts. */
public final class Uploads {

    private static final LongConsumer UNWATCHED = bytes -> {};

    private Uploads() {}

    public static PutResult put(ObjectWriter writer, byte[] content, Map<String, String> headers) {
        return put(
                writer,
                content.length,
                (offset, length) -> Piece.of(content, offset.intValue(), length.intValue()),
                headers,
                UNWATCHED);
    }

    public static PutResult put(ObjectWriter writer, Upload content, Map<String, String> headers) {
        UploadSource source = UploadSource.of(content);
        Path path = source.file();
        try {
            if (path != null) {
                try (SourceFile file = new SourceFile(path, content.length())) {
                    return put(writer, content.length(), file::piece, headers, source.progress());
                }
            }
            try (StreamUpload upload = new StreamUpload(writer, headers, content.length(), source.progress())) {
                upload.readFrom(Objects.requireNonNull(source.stream()), content.length());
                return upload.finish();
            }
        } catch (IOException e) {
            throw writer.sourceFailed(e);
        }
    }

    /** @param pieces by their offset and length */
    private static PutResult put(
            ObjectWriter writer,
            long length,
            BiFunction<Long, Long, Piece> pieces,
            Map<String, String> headers,
            LongConsumer progress) {
        long partSize = writer.obs().runtime().partSizeFor(length);
        if (length <= partSize) {
            return writer.put(pieces.apply(0L, length), headers, progress);
        }
        try (MultipartTransfer transfer = new MultipartTransfer(writer, headers, progress)) {
            for (long offset = 0; offset < length; offset += partSize) {
                Piece piece = pieces.apply(offset, Math.min(partSize, length - offset));
                int number = transfer.nextNumber();
                transfer.workers().start(() -> transfer.send(number, piece));
            }
            return transfer.complete();
        }
    }

    public static UploadedPart part(ObjectWriter writer, String uploadId, int number, byte[] content) {
        return writer.uploadPart(uploadId, number, Piece.of(content, 0, content.length), UNWATCHED)
                .toModel();
    }

    public static UploadedPart part(ObjectWriter writer, String uploadId, int number, Upload content) {
        UploadSource source = UploadSource.of(content);
        Path path = source.file();
        try {
            if (path != null) {
                try (SourceFile file = new SourceFile(path, content.length())) {
                    return writer.uploadPart(uploadId, number, file.piece(0, content.length()), source.progress())
                            .toModel();
                }
            }
            BufferedPiece piece =
                    new BufferedPiece((content.length() < 0 ? ObsRuntime.LARGEST_REQUEST : content.length()) + 1);
            piece.fill(Objects.requireNonNull(source.stream()));
            UploadSource.checkLength(piece.length(), content.length(), false);
            return writer.uploadPart(uploadId, number, piece, source.progress()).toModel();
        } catch (IOException e) {
            throw writer.sourceFailed(e);
        }
    }
}
