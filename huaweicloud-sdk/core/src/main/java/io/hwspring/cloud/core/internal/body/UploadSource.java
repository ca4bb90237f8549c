package io.hwspring.cloud.core.internal.body;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What an application's upload was made of: a file or a stream. */
public record UploadSource(@Nullable Path file, @Nullable InputStream stream, LongConsumer progress) {

    public static UploadSource of(StreamedContent upload) {
        return Objects.requireNonNull(Objects.requireNonNull(upload, "content").source(), "content");
    }

    /**
     * @param declared -1 when unknown
     * @param more whether the source may still have bytes
     */
    public static void checkLength(long read, long declared, boolean more) throws IOException {
        if (declared >= 0 && read > declared) {
            throw new IOException("The upload has more than the " + declared + " bytes that were declared");
        } else if (!more && read < declared) {
            throw new IOException("The upload ended after " + read + " of " + declared + " bytes");
        }
    }
}
