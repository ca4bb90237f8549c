package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Jca;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.util.Base64;
import java.util.HexFormat;

/** The key that signs callbacks, and its self-signed certificate. One is made in each JVM, on first use. */
final class SigningKey {
    private static final int INTEGER = 0x02;
    private static final int BIT_STRING = 0x03;
    private static final int UTF8_STRING = 0x0c;
    private static final int UTC_TIME = 0x17;
    private static final int GENERALIZED_TIME = 0x18;
    private static final int SEQUENCE = 0x30;
    private static final int SET = 0x31;
    private static final String SHA256_WITH_RSA = "300d06092a864886f70d01010b0500";
    private static final String COMMON_NAME = "0603550403";

    private static final KeyPair PAIR = Jca.run(() -> {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        return generator.generateKeyPair();
    });
    private static final String CERTIFICATE = Jca.pem("CERTIFICATE", selfSigned());

    private SigningKey() {}

    /** In Base64. */
    static String sign(String text) {
        return Base64.getEncoder().encodeToString(sign(text.getBytes(StandardCharsets.UTF_8)));
    }

    static String certificate() {
        return CERTIFICATE;
    }

    /** It changes with the key, so that a subscriber can cache a certificate by its address. */
    static String fileName(String region) {
        return "SMN_" + region + "_" + Ids.hex(CERTIFICATE) + ".pem";
    }

    private static byte[] sign(byte[] data) {
        return Jca.run(() -> {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(PAIR.getPrivate());
            signature.update(data);
            return signature.sign();
        });
    }

    /** The JDK reads certificates but has no public way to write one. This is X.509 version 1, valid by any clock. */
    private static byte[] selfSigned() {
        byte[] algorithm = HexFormat.of().parseHex(SHA256_WITH_RSA);
        byte[] commonName = der(SEQUENCE, HexFormat.of().parseHex(COMMON_NAME), text(UTF8_STRING, "Emulated SMN"));
        byte[] name = der(SEQUENCE, der(SET, commonName));
        byte[] validity = der(SEQUENCE, text(UTC_TIME, "700101000000Z"), text(GENERALIZED_TIME, "99991231235959Z"));
        byte[] serial = der(INTEGER, new byte[] {1});
        byte[] content = der(
                SEQUENCE,
                serial,
                algorithm,
                name,
                validity,
                name,
                PAIR.getPublic().getEncoded());
        return der(SEQUENCE, content, algorithm, der(BIT_STRING, new byte[1], sign(content)));
    }

    private static byte[] text(int tag, String text) {
        return der(tag, text.getBytes(StandardCharsets.US_ASCII));
    }

    private static byte[] der(int tag, byte[]... parts) {
        byte[] content = Jca.concat(parts);
        int length = content.length;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (length > 0xff) {
            out.write(0x82);
            out.write(length >> 8);
        } else if (length > 0x7f) {
            out.write(0x81);
        }
        out.write(length);
        out.writeBytes(content);
        return out.toByteArray();
    }
}
