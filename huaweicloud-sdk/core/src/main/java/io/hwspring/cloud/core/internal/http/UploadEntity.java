package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.body.StreamedContent;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.apache.hc.core5.http.io.entity.AbstractHttpEntity;

/** Streams an upload for as long as it takes, provided that no single write stalls. */
final class UploadEntity extends AbstractHttpEntity {

    private final StreamedContent upload;
    private final ExchangeContext context;
    private final long stallNanos;
    private boolean writing;

    UploadEntity(StreamedContent upload, ExchangeContext context, Duration stallLimit) {
        super((String) null, null, upload.length() < 0);
        this.upload = upload;
        this.context = context;
        this.stallNanos = stallLimit.toNanos();
    }

    @Override
    public void writeTo(OutputStream socket) throws IOException {
        context.exchange().markUploadStarted();
        context.allow(ExchangeContext.NO_LIMIT);
        boolean whole = false;
        try {
            upload.writeTo(new FilterOutputStream(socket) {
                @Override
                public void write(byte[] chunk, int offset, int length) throws IOException {
                    writing = true;
                    context.allow(stallNanos);
                    socket.write(chunk, offset, length);
                    context.allow(ExchangeContext.NO_LIMIT);
                    writing = false;
                }
            });
            whole = true;
        } catch (IOException e) {
            throw writing
                    ? e
                    : new NoReplyException(
                            "the upload's source failed: " + e.getMessage(), NoReplyException.Kind.LASTING, e);
        } finally {
            context.allow(stallNanos);
            if (!whole && !writing) {
                // HttpClient would go on to write the last chunk, and the cloud would keep half a file as if whole.
                context.abort();
            }
        }
    }

    @Override
    public boolean isRepeatable() {
        return context.exchange().canResend();
    }

    @Override
    public long getContentLength() {
        return upload.length();
    }

    @Override
    public boolean isStreaming() {
        return false;
    }

    @Override
    public InputStream getContent() {
        throw new UnsupportedOperationException("An upload can only be written");
    }

    @Override
    public void close() {}
}
