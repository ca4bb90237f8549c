package io.hwspring.cloud.core.internal.body;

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
}
