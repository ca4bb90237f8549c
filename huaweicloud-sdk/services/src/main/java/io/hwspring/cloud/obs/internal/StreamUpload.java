package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.body.UploadSource;
import io.hwspring.cloud.obs.model.PutResult;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Stores bytes that come one after another: in one request if they end within the first part, and else in parts. It
 * holds the part that is being filled, and those on their way as far as the client's memory allows. Closing it
 * aborts it, unless it is finished. For one thread.
 */
public final class StreamUpload implements AutoCloseable {

    private final ObjectWriter writer;
    private final ObsRuntime runtime;
    private final Map<String, String> headers;
    private final long partSize;
    private final LongConsumer progress;

    /** Sent parts, to be filled again. They count against no limit, so the collector may take them. */
    private final Queue<SoftReference<BufferedPiece>> spare = new ConcurrentLinkedQueue<>();

    private BufferedPiece current;
    private @Nullable MultipartTransfer transfer;
    private long handedOver;

    public StreamUpload(ObjectWriter writer, Map<String, String> headers) {
        this(writer, headers, -1, bytes -> {});
    }

    /** @param length -1 when unknown */
    StreamUpload(ObjectWriter writer, Map<String, String> headers, long length, LongConsumer progress) {
        this.writer = writer;
        this.runtime = writer.obs().runtime();
        this.headers = headers;
        this.partSize = runtime.partSizeFor(length);
        this.progress = progress;
        this.current = new BufferedPiece(partSize);
    }

    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            if (current.isFull()) {
                sendCurrent();
                current = emptyPiece();
            }
            done += current.add(bytes, offset + done, length - done);
        }
    }

    private BufferedPiece emptyPiece() {
        SoftReference<BufferedPiece> used = spare.poll();
        BufferedPiece piece = used == null ? null : used.get();
        return piece != null ? piece : new BufferedPiece(partSize);
    }

    /** @param length what the stream must have; -1 when unknown */
    void readFrom(InputStream in, long length) throws IOException {
        boolean more = true;
        while (more) {
            // Only a further byte tells a full part from the last one.
            int next = current.fill(in) ? in.read() : -1;
            more = next >= 0;
            if (more) {
                write(new byte[] {(byte) next}, 0, 1);
            }
            UploadSource.checkLength(handedOver + current.length(), length, more);
        }
    }

    private MultipartTransfer sendCurrent() {
        MultipartTransfer parts = transfer != null ? transfer : new MultipartTransfer(writer, headers, progress);
        transfer = parts;
        BufferedPiece piece = current;
        handedOver += piece.length();
        int number = parts.nextNumber();
        boolean reserved = runtime.reserveMemory(partSize);
        while (!reserved && parts.workers().awaitOne()) {
            reserved = runtime.reserveMemory(partSize);
        }
        long held = reserved ? partSize : 0;
        parts.workers().start(() -> {
            try {
                ObjectWriter.SentPart sent = parts.send(number, piece);
                piece.clear();
                spare.add(new SoftReference<>(piece));
                return sent;
            } finally {
                runtime.releaseMemory(held);
            }
        });
        if (!reserved) {
            // There is no memory for a second part, so this one's is filled again.
            parts.workers().awaitAll();
        }
        return parts;
    }

    public PutResult finish() {
        return transfer == null
                ? writer.put(current, headers, progress)
                : sendCurrent().complete();
    }

    @Override
    public void close() {
        try {
            if (transfer != null) {
                transfer.close();
            }
        } finally {
            spare.clear();
            current = new BufferedPiece(0);
        }
    }
}
