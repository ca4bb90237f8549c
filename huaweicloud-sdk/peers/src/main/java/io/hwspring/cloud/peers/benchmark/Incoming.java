package io.hwspring.cloud.peers.benchmark;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** HTTP messages from a peer that sends one at a time, read into one buffer with the least work that will do. */
final class Incoming {

    private final InputStream in;
    private byte[] buffer = new byte[8192];
    private int filled;
    private int bodyStart;

    Incoming(InputStream in) {
        this.in = in;
    }

    /** The next message's first line and headers. */
    String head() throws IOException {
        filled = 0;
        for (int at = 0; ; at++) {
            fill(at + 1);
            if (at > 2 && buffer[at] == '\n' && buffer[at - 2] == '\n') {
                bodyStart = at + 1;
                return new String(buffer, 0, bodyStart, StandardCharsets.ISO_8859_1);
            }
        }
    }

    /** Valid until the next message is read. */
    ByteBuffer body(int length) throws IOException {
        fill(bodyStart + length);
        return ByteBuffer.wrap(buffer, bodyStart, length);
    }

    private void fill(int size) throws IOException {
        if (size > buffer.length) {
            buffer = Arrays.copyOf(buffer, size);
        }
        while (filled < size) {
            int count = in.read(buffer, filled, buffer.length - filled);
            if (count < 0) {
                throw new EOFException();
            }
            filled += count;
        }
    }
}
