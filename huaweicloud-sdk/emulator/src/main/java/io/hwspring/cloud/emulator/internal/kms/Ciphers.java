package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Jca;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.spec.MGF1ParameterSpec;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;

/** AES-GCM and RSA-OAEP. A symmetric cipher text is the key's id, a nonce, and then the sealed bytes. */
final class Ciphers {
    private static final int ID_BYTES = 36;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;

    private Ciphers() {}

    static byte[] seal(Obj key, byte[] plain, byte[] context) {
        byte[] nonce = KeyMaterial.random(NONCE_BYTES);
        byte[] sealed =
                Jca.run(() -> gcm(Cipher.ENCRYPT_MODE, key, nonce, context).doFinal(plain));
        return Jca.concat(key.str("key_id").getBytes(StandardCharsets.US_ASCII), nonce, sealed);
    }

    static String keyIdIn(byte[] cipherText) {
        String id = cipherText.length < ID_BYTES + NONCE_BYTES + TAG_BYTES
                ? ""
                : new String(cipherText, 0, ID_BYTES, StandardCharsets.US_ASCII);
        if (!id.matches("[0-9a-f-]{36}")) {
            throw unreadable();
        }
        return id;
    }

    static byte[] open(Obj key, byte[] cipherText, byte[] context) {
        if (!key.is("key_id", keyIdIn(cipherText))) {
            throw unreadable();
        }
        int start = ID_BYTES + NONCE_BYTES;
        try {
            return gcm(Cipher.DECRYPT_MODE, key, Arrays.copyOfRange(cipherText, ID_BYTES, start), context)
                    .doFinal(cipherText, start, cipherText.length - start);
        } catch (GeneralSecurityException e) {
            throw unreadable();
        }
    }

    /** Two digests and two more bytes go to the padding. */
    static int rsaCapacity(Obj key) {
        return KeySpec.of(key).bits / 8 - 66;
    }

    static byte[] rsaEncrypt(Obj key, byte[] plain) {
        return Jca.run(() -> oaep(Cipher.ENCRYPT_MODE, key).doFinal(plain));
    }

    static byte[] rsaDecrypt(Obj key, byte[] cipherText) {
        try {
            return oaep(Cipher.DECRYPT_MODE, key).doFinal(cipherText);
        } catch (GeneralSecurityException e) {
            throw unreadable();
        }
    }

    private static Cipher gcm(int mode, Obj key, byte[] nonce, byte[] context) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, KeyMaterial.secret(key, "AES"), new GCMParameterSpec(TAG_BYTES * 8, nonce));
        cipher.updateAAD(context);
        return cipher;
    }

    private static Cipher oaep(int mode, Obj key) throws GeneralSecurityException {
        KeyPair pair = KeyMaterial.pair(key);
        Cipher cipher = Cipher.getInstance("RSA/ECB/OAEPPadding");
        cipher.init(
                mode,
                mode == Cipher.ENCRYPT_MODE ? pair.getPublic() : pair.getPrivate(),
                new OAEPParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT));
        return cipher;
    }

    private static ApiError unreadable() {
        return ApiError.badRequest("KMS.2201", "The cipher text is damaged, or was made with another key or context");
    }
}
