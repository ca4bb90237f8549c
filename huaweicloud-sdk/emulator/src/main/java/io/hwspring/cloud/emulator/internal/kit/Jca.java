package io.hwspring.cloud.emulator.internal.kit;

import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;

/** The JDK's cryptography, for algorithms that every JDK has. */
public final class Jca {
    /** Work whose failure would be a fault of the emulator. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws GeneralSecurityException;
    }

    private Jca() {}

    public static <T> T run(Work<T> work) {
        try {
            return work.run();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static byte[] digest(String algorithm, byte[] data) {
        return run(() -> MessageDigest.getInstance(algorithm).digest(data));
    }

    public static byte[] concat(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }

    public static String pem(String label, byte[] der) {
        String text = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
        return "-----BEGIN " + label + "-----\n" + text + "\n-----END " + label + "-----\n";
    }
}
