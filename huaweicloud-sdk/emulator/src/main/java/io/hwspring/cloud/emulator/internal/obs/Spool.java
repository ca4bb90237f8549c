package io.hwspring.cloud.emulator.internal.obs;

import io.hwspring.cloud.emulator.internal.kit.Ids;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Keeps the bodies of requests: small ones on the heap, the others in a temporary folder that is made on demand. */
final class Spool implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Spool.class.getName());
    private static final int SMALL = 64 << 10;
    private static final long HEAP_BYTES = 8 << 20;

    /** One body. It never changes, and is discarded when its last holder lets go. */
    final class Block {
        private final AtomicInteger holders = new AtomicInteger(1);
        private final byte[] bytes;
        private final @Nullable Path file;

        private Block(byte[] bytes, @Nullable Path file) {
            this.bytes = bytes;
            this.file = file;
            onHeap.addAndGet(bytes.length);
        }

        void retain() {
            holders.incrementAndGet();
        }

        void release() {
            if (holders.decrementAndGet() == 0) {
                onHeap.addAndGet(-bytes.length);
                if (file != null) {
                    delete(file);
                }
            }
        }

        void writeTo(OutputStream out, long offset, long length) throws IOException {
            if (file == null) {
                out.write(bytes, (int) offset, (int) length);
                return;
            }
            try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                in.seek(offset);
                byte[] buffer = new byte[(int) Math.min(SMALL, length)];
                for (long left = length; left > 0; left -= buffer.length) {
                    int count = (int) Math.min(buffer.length, left);
                    in.readFully(buffer, 0, count);
                    out.write(buffer, 0, count);
                }
            }
        }
    }

    private final AtomicLong onHeap = new AtomicLong();
    private final Path parent;
    private @Nullable Path folder;
    private @Nullable Thread atExit;
    private boolean closed;

    Spool(Path parent) {
        this.parent = parent;
    }

    /** Reads to the end. The caller holds the result, and must release it. */
    Content read(InputStream in, long limit) throws IOException {
        Checksums sums = new Checksums();
        byte[] buffer = in.readNBytes(SMALL);
        int count = buffer.length;
        if (count == 0 || (count < SMALL && onHeap.get() < HEAP_BYTES)) {
            sums.write(buffer, 0, count);
            return new Content(new Block(buffer, null), count, sums);
        }
        Path file = newFile();
        long size = 0;
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            for (; count > 0; count = in.readNBytes(buffer, 0, buffer.length)) {
                size += count;
                if (size > limit) {
                    throw ObsError.tooLarge(limit);
                }
                sums.write(buffer, 0, count);
                try {
                    out.write(buffer, 0, count);
                } catch (IOException e) {
                    throw unwritable(e);
                }
            }
        } catch (IOException | RuntimeException e) {
            delete(file);
            throw e;
        }
        return new Content(new Block(new byte[0], file), size, sums);
    }

    private synchronized Path newFile() throws IOException {
        if (closed) {
            throw new IOException("The emulator is closed");
        }
        try {
            if (folder == null) {
                folder = Files.createTempDirectory(parent, "huaweicloud-emulator-");
                atExit = new Thread(this::removeFolder, "huaweicloud-emulator-cleanup");
                Runtime.getRuntime().addShutdownHook(atExit);
            }
            return Files.createFile(folder.resolve(Ids.hex()));
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private ObsError unwritable(IOException cause) {
        return new ObsError(500, "InternalError", "The emulator cannot keep the object under " + parent + ": " + cause);
    }

    @Override
    public synchronized void close() {
        removeFolder();
        if (atExit != null) {
            try {
                Runtime.getRuntime().removeShutdownHook(atExit);
            } catch (IllegalStateException e) {
                LOG.log(System.Logger.Level.TRACE, "The JVM is already ending", e);
            }
        }
    }

    private synchronized void removeFolder() {
        closed = true;
        if (folder != null) {
            File[] files = folder.toFile().listFiles();
            for (File file : files == null ? new File[0] : files) {
                delete(file.toPath());
            }
            delete(folder);
        }
    }

    private static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, "The emulator could not remove " + path, e);
        }
    }
}
