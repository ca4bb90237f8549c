package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.interfaces.RSAPublicKey;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;

/** Keys in the formats that OpenSSH reads. */
final class SshKeys {

    private SshKeys() {}

    /** A new RSA key, as {@code public_key} and {@code private_key}. */
    static Obj generate() {
        KeyPair pair;
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            pair = generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has RSA", e);
        }
        RSAPublicKey key = (RSAPublicKey) pair.getPublic();
        ByteArrayOutputStream blob = new ByteArrayOutputStream();
        for (byte[] part : List.of(
                "ssh-rsa".getBytes(StandardCharsets.US_ASCII),
                key.getPublicExponent().toByteArray(),
                key.getModulus().toByteArray())) {
            blob.writeBytes(
                    ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
            blob.writeBytes(part);
        }
        String pem = Base64.getMimeEncoder(64, new byte[] {'\n'})
                .encodeToString(pair.getPrivate().getEncoded());
        return Obj.of("public_key", "ssh-rsa " + Base64.getEncoder().encodeToString(blob.toByteArray()))
                .set("private_key", "-----BEGIN PRIVATE KEY-----\n" + pem + "\n-----END PRIVATE KEY-----\n");
    }

    /** The MD5 fingerprint, or a 400 for text that is no public key. */
    static String fingerprint(String publicKey) {
        String[] parts = publicKey.strip().split("\\s+", 3);
        try {
            if (parts.length < 2 || !parts[0].matches("(ssh|ecdsa)-\\S+")) {
                throw malformed();
            }
            return HexFormat.ofDelimiter(":")
                    .formatHex(MessageDigest.getInstance("MD5")
                            .digest(Base64.getDecoder().decode(parts[1])));
        } catch (IllegalArgumentException e) {
            throw malformed();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java platform lacks MD5", e);
        }
    }

    private static ApiError malformed() {
        return ApiError.badRequest("'public_key' must be an OpenSSH public key: its type, a space, and Base64");
    }
}
