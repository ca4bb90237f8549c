package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.body.StreamedContent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Bytes of a known length that can be read any number of times: a whole object, or one part. */
abstract class Piece extends StreamedContent {

    /** The most that is written at once, in bytes. */
    static final int CHUNK = 64 * 1024;

    Piece() {
        super(null);
    }

    static Piece of(byte[] bytes, int offset, int length) {
        return new Piece() {
            @Override
            public long length() {
                return length;
            }

            @Override
            public void writeTo(OutputStream out) throws IOException {
                for (long done = 0; done < length; done += CHUNK) {
                    out.write(bytes, offset + (int) done, (int) Math.min(CHUNK, length - done));
                }
            }

            @Override
            byte[] toBytes() {
                return length == bytes.length ? bytes : Arrays.copyOfRange(bytes, offset, offset + length);
            }
        };
    }

    @Override
    public final boolean isRepeatable() {
        return true;
    }

    /** For a small piece. */
    byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) length());
        writeTo(bytes);
        return bytes.toByteArray();
    }
}
