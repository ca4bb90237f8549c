package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.obs.model.PutResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.apache.commons.logging.LogFactory;

/** One upload whose parts go side by side. Closing it aborts it, unless it is complete. For one thread. */
final class MultipartTransfer implements AutoCloseable {

    private final ObjectWriter writer;
    private final String uploadId;
    private final Workers<ObjectWriter.SentPart> workers;
    private final List<ObjectWriter.SentPart> parts = new ArrayList<>();
    private int started;
    private long sent;
    private boolean ended;

    MultipartTransfer(ObjectWriter writer, Map<String, String> headers, LongConsumer progress) {
        this.writer = writer;
        this.workers = new Workers<>(writer.obs(), part -> {
            parts.add(part);
            sent += part.size();
            progress.accept(sent);
        });
        this.uploadId = writer.createUpload(headers);
    }

    String uploadId() {
        return uploadId;
    }

    Workers<ObjectWriter.SentPart> workers() {
        return workers;
    }

    /** Waits for room, and gives the number of the part that may then be started. */
    int nextNumber() {
        if (started == ObsRuntime.MOST_PARTS) {
            throw new HuaweiCloudException("The upload to " + writer + " needs more than " + started
                    + " parts. Give its length, or raise huaweicloud.obs.part-size");
        }
        workers.awaitRoom();
        return ++started;
    }

    ObjectWriter.SentPart send(int number, Piece piece) {
        return writer.uploadPart(uploadId, number, piece, bytes -> {});
    }

    PutResult complete() {
        workers.awaitAll();
        PutResult result = writer.completeSent(uploadId, parts);
        ended = true;
        return result;
    }

    @Override
    public void close() {
        if (ended) {
            return;
        }
        ended = true;
        workers.close();
        // An interrupt may be why the upload ends, and would stop this call too.
        boolean interrupted = Thread.interrupted();
        try {
            writer.abort(uploadId);
        } catch (NotFoundException e) {
            LogFactory.getLog(MultipartTransfer.class).debug("The upload to " + writer + " had already ended");
        } catch (RuntimeException e) {
            throw new HuaweiCloudException(
                    "The upload " + uploadId + " to " + writer + " could not be aborted, and its parts remain", e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
