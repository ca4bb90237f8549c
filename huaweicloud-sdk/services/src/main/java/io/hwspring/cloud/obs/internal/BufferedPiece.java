package io.hwspring.cloud.obs.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A part of a stream, in memory. It grows in small arrays, so that a short stream takes little. */
final class BufferedPiece extends Piece {

    private final long capacity;
    private final List<byte[]> chunks = new ArrayList<>();
    private long length;

    BufferedPiece(long capacity) {
        this.capacity = capacity;
    }

    @Override
    public long length() {
        return length;
    }

    boolean isFull() {
        return length == capacity;
    }

    /** Keeps its arrays for the next part. */
    void clear() {
        length = 0;
    }

    /** Gives how many bytes it took. */
    int add(byte[] bytes, int offset, int count) {
        int taken = Math.min(count, room());
        System.arraycopy(bytes, offset, lastChunk(), (int) (length % CHUNK), taken);
        length += taken;
        return taken;
    }

    /** Reads until it is full, which it tells, or the stream ends. */
    boolean fill(InputStream in) throws IOException {
        while (!isFull()) {
            int count = in.read(lastChunk(), (int) (length % CHUNK), room());
            if (count < 0) {
                return false;
            }
            length += count;
        }
        return true;
    }

    private int room() {
        return (int) Math.min(CHUNK - length % CHUNK, capacity - length);
    }

    private byte[] lastChunk() {
        int index = (int) (length / CHUNK);
        if (index == chunks.size()) {
            chunks.add(new byte[CHUNK]);
        }
        return chunks.get(index);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        for (long done = 0; done < length; done += CHUNK) {
            out.write(chunks.get((int) (done / CHUNK)), 0, (int) Math.min(CHUNK, length - done));
        }
    }
}
