package io.hwspring.cloud.obs.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/** A file that is being uploaded, which must not change meanwhile. Its pieces can be read side by side. */
final class SourceFile implements AutoCloseable {

    private final Path path;
    private final long length;
    private final FileTime modified;
    private final FileChannel channel;

    /** @param length as it was when the upload was made */
    SourceFile(Path path, long length) throws IOException {
        this.path = path;
        this.length = length;
        this.modified = Files.getLastModifiedTime(path);
        this.channel = FileChannel.open(path);
    }

    /** Reading one byte more also finds what a file of the system's has, whose size is given as 0. */
    void checkUnchanged() throws IOException {
        if (channel.size() != length
                || channel.read(ByteBuffer.allocate(1), length) > 0
                || !Files.getLastModifiedTime(path).equals(modified)) {
            throw new IOException(path + " has changed since the upload began");
        }
    }

    Piece piece(long offset, long count) {
        return new Piece() {
            @Override
            public long length() {
                return count;
            }

            @Override
            public void writeTo(OutputStream out) throws IOException {
                copy(offset, offset + count, out);
            }
        };
    }

    private void copy(long from, long to, OutputStream out) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(Piece.CHUNK, to - from));
        long at = from;
        do {
            int count = channel.read(buffer.clear().limit((int) Math.min(buffer.capacity(), to - at)), at);
            if (count < 0) {
                throw new EOFException(path + " has become shorter since the upload began");
            }
            at += count;
            if (at == to) {
                // Before the last bytes go out, with which the cloud would keep the whole.
                checkUnchanged();
            }
            out.write(buffer.array(), 0, count);
        } while (at < to);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
