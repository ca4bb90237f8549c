package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.obs.model.ObjectInfo;
import io.hwspring.cloud.obs.model.ReadOptions;
import java.io.BufferedInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** Reads an object as a stream, into memory or into a file. */
public final class Downloads {

    private static final int CHUNK = 128 * 1024;

    /** A piece of a file that has been written. */
    private record Written(long start, long length, long crc) {}

    private Downloads() {}

    public static ObsCall conditional(ObsCall call, ReadOptions options) {
        Instant modified = options.ifModifiedSince();
        Instant unmodified = options.ifUnmodifiedSince();
        return call.version(options.versionId())
                .header("If-Match", ObjectHeaders.quoted(options.ifMatch()))
                .header("If-None-Match", ObjectHeaders.quoted(options.ifNoneMatch()))
                .header("If-Modified-Since", modified == null ? null : HttpDates.format(modified))
                .header("If-Unmodified-Since", unmodified == null ? null : HttpDates.format(unmodified));
    }

    public static InputStream open(ObsContext obs, String bucket, String key, ReadOptions options) {
        ObjectSource source = ObjectSource.open(obs, "objects.open", bucket, key, options, false);
        return new BufferedInputStream(new ObjectStream(source, options.progress()), chunk(source, Piece.CHUNK));
    }

    private static int chunk(ObjectSource source, int most) {
        return (int) Math.max(1, Math.min(most, source.to() - source.from()));
    }

    public static byte[] readBytes(ObsContext obs, String bucket, String key, ReadOptions options) {
        ObjectSource source = ObjectSource.open(obs, "objects.readBytes", bucket, key, options, false);
        int limit = obs.services().maxResponseSize();
        try (ObjectStream in = new ObjectStream(source, options.progress())) {
            long expected = source.hasSize() ? source.to() - source.from() : Math.min(limit, 8192);
            if (expected > limit) {
                throw tooLarge(source, limit);
            }
            byte[] bytes = new byte[(int) expected];
            byte[] one = new byte[1];
            int length = 0;
            while (true) {
                boolean full = length == bytes.length;
                int count = full ? in.next(one, 0, 1) : in.next(bytes, length, bytes.length - length);
                if (count < 0) {
                    return full ? bytes : Arrays.copyOf(bytes, length);
                } else if (length == limit) {
                    throw tooLarge(source, limit);
                } else if (full) {
                    bytes = Arrays.copyOf(bytes, (int) Math.min(limit, 2L * length));
                    bytes[length] = one[0];
                }
                length += count;
            }
        }
    }

    private static ServiceException tooLarge(ObjectSource source, int limit) {
        String text = "the object is larger than " + limit
                + " bytes. Use open or download, or raise huaweicloud.http.max-response-size";
        return new ServiceException(source.failed(text), 200, null, text, null);
    }

    public static ObjectInfo download(ObsContext obs, String bucket, String key, Path target, ReadOptions options) {
        Names.bucket(bucket);
        Names.key(key);
        try (TargetFile file = TargetFile.beside(target)) {
            ObjectSource source = ObjectSource.open(obs, "objects.download", bucket, key, options, true);
            boolean inPieces = source.hasSize()
                    && source.canReconnect()
                    && obs.runtime().concurrency() > 1
                    && source.to() - source.from() > obs.runtime().partSize();
            if (inPieces) {
                inPieces(obs, source, file, options.progress());
            } else {
                inOne(source, file, options.progress());
            }
            file.commit();
            return source.info();
        }
    }

    private static void inOne(ObjectSource source, TargetFile file, LongConsumer progress) {
        try (ObjectStream in = new ObjectStream(source, progress)) {
            byte[] chunk = new byte[chunk(source, CHUNK)];
            long at = 0;
            for (int count = in.next(chunk, 0, chunk.length); count >= 0; count = in.next(chunk, 0, chunk.length)) {
                file.write(at, chunk, count);
                at += count;
            }
        }
    }

    /** The first reply gives the first piece, and is then dropped. */
    private static void inPieces(ObsContext obs, ObjectSource source, TargetFile file, LongConsumer progress) {
        long size = obs.runtime().partSizeFor(source.to() - source.from());
        List<Written> pieces = new ArrayList<>();
        AtomicLong done = new AtomicLong();
        try (RangeReader first = new RangeReader(source, source.from(), source.from() + size, source.first());
                Workers<Written> workers = new Workers<>(obs, piece -> {
                    pieces.add(piece);
                    progress.accept(done.addAndGet(piece.length()));
                })) {
            for (long at = source.from(); at < source.to(); at += size) {
                long start = at;
                RangeReader reader = at == source.from()
                        ? first
                        : new RangeReader(source, at, Math.min(source.to(), at + size), null);
                workers.awaitRoom();
                workers.start(() -> copy(reader, source.hasCrc(), file, start - source.from()));
            }
            workers.awaitAll();
        }
        if (source.needsMd5()) {
            Checksums whole = source.newChecksums();
            file.copyTo(whole);
            source.verify(whole);
        } else if (source.hasCrc()) {
            pieces.sort(Comparator.comparingLong(Written::start));
            long crc = 0;
            for (Written piece : pieces) {
                crc = Crc64.combine(crc, piece.crc(), piece.length());
            }
            source.verifyCrc(crc);
        }
    }

    private static Written copy(RangeReader reader, boolean withCrc, TargetFile file, long start) {
        try (reader) {
            Checksums sums = new Checksums(withCrc, false);
            byte[] chunk = new byte[CHUNK];
            long length = 0;
            for (int count = reader.read(chunk, 0, CHUNK); count >= 0; count = reader.read(chunk, 0, CHUNK)) {
                sums.write(chunk, 0, count);
                file.write(start + length, chunk, count);
                length += count;
            }
            return new Written(start, length, sums.crc());
        }
    }
}
