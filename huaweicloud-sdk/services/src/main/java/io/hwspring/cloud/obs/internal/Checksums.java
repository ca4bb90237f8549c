package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.service.OperationResponse;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The CRC-64 and the MD5 of what is written to it, each only if it was asked for. For one thread. */
final class Checksums extends OutputStream {

    static final String CRC_HEADER = "x-obs-checksum-crc64ecma";

    private final boolean withCrc;
    private final @Nullable MessageDigest md5;
    private long crc;

    Checksums(boolean withCrc, boolean withMd5) {
        this.withCrc = withCrc;
        this.md5 = withMd5 ? digest("MD5") : null;
    }

    static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("OBS needs " + algorithm + ", which this JVM lacks", e);
        }
    }

    static String contentMd5(byte[] bytes) {
        return Base64.getEncoder().encodeToString(digest("MD5").digest(bytes));
    }

    /** Null if the reply has none. */
    static @Nullable Long crcOf(OperationResponse response) {
        String header = response.header(CRC_HEADER);
        return header == null || header.isEmpty() ? null : Long.parseUnsignedLong(header);
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (withCrc) {
            crc = Crc64.update(crc, bytes, offset, length);
        }
        if (md5 != null) {
            md5.update(bytes, offset, length);
        }
    }

    long crc() {
        return crc;
    }

    /** Can be taken once. */
    byte[] md5() {
        return Objects.requireNonNull(md5).digest();
    }
}
