package io.hwspring.cloud.emulator.internal.obs;

import io.hwspring.cloud.emulator.internal.kit.Jca;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Takes the MD5 and the CRC-64 of what is written to it. */
final class Checksums extends OutputStream {
    private final MessageDigest md5 = Jca.run(() -> MessageDigest.getInstance("MD5"));
    private long crc;

    static String md5(byte[] bytes) {
        return HexFormat.of().formatHex(Jca.digest("MD5", bytes));
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        md5.update(bytes, offset, length);
        crc = Crc64.update(crc, bytes, offset, length);
    }

    /** In hexadecimal. Ask once, at the end. */
    String md5() {
        return HexFormat.of().formatHex(md5.digest());
    }

    long crc() {
        return crc;
    }
}
