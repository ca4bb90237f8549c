package io.hwspring.cloud.kms;

import io.hwspring.cloud.kms.model.EncryptDataKeyRequest;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The hand-written methods of {@link DataKeys}. */
final class DataKeysExtension {

    private DataKeysExtension() {}

    /** Encrypts a data key of your own under a master key, and gives its cipher text. */
    static byte[] encrypt(DataKeys dataKeys, String keyId, EncryptDataKeyRequest request) {
        byte[] key = request.plainText();
        if (key == null || request.lengthBytes() != null) {
            return dataKeys.encryptWithDigest(keyId, request);
        }
        byte[] digest = sha256(key);
        byte[] both = ByteBuffer.allocate(key.length + digest.length)
                .put(key)
                .put(digest)
                .array();
        return dataKeys.encryptWithDigest(
                keyId,
                request.toBuilder().plainText(both).lengthBytes(key.length).build());
    }

    private static byte[] sha256(byte[] key) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(key);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
