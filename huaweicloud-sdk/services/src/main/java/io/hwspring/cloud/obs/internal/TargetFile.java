package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A download's file, which is written under another name and takes the target's place only when it is whole. */
final class TargetFile implements AutoCloseable {

    private final Path target;
    private final Path partial;
    private final FileChannel channel;

    private TargetFile(Path target, Path partial) throws IOException {
        this.target = target;
        this.partial = partial;
        this.channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    /** A link is followed, and a file that exists passes its permissions on. */
    static TargetFile beside(Path path) {
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            throw new IllegalArgumentException("Cannot download to " + path + ": it is not a regular file");
        }
        TargetFile file = null;
        try {
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            String name = ".obs-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
            file = new TargetFile(target, target.resolveSibling(name));
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(file.partial, Files.getPosixFilePermissions(target));
            }
            return file;
        } catch (IOException e) {
            if (file != null) {
                file.close();
            }
            throw failed(path, e);
        }
    }

    /** Thread-safe. */
    void write(long position, byte[] bytes, int length) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, length);
        try {
            while (buffer.hasRemaining()) {
                channel.write(buffer, position + buffer.position());
            }
        } catch (IOException e) {
            throw failed(target, e);
        }
    }

    void copyTo(OutputStream out) {
        try {
            Files.copy(partial, out);
        } catch (IOException e) {
            throw failed(target, e);
        }
    }

    void commit() {
        try {
            channel.close();
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw failed(target, e);
        }
    }

    @Override
    public void close() {
        try {
            try {
                channel.close();
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw failed(partial, e);
        }
    }

    private static HuaweiCloudException failed(Path file, IOException cause) {
        return new HuaweiCloudException("The download could not write " + file + ": " + cause, cause);
    }
}
