package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Jca;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Encrypts and decrypts short texts and data keys. */
final class EncryptionRoutes {
    private static final String KMS = KmsApi.KMS;
    private static final String USAGE = "ENCRYPT_DECRYPT";
    private static final String CONTEXT = "additional_authenticated_data";
    private static final String TEXT = "text";
    private static final String DATA_KEY = "data key";

    private EncryptionRoutes() {}

    static void register(Routes api) {
        api.post(KMS + "/encrypt-data", EncryptionRoutes::encrypt).readOnly();
        api.post(KMS + "/decrypt-data", EncryptionRoutes::decrypt).readOnly();
        api.post(KMS + "/create-datakey", EncryptionRoutes::createDataKey).readOnly();
        api.post(
                        KMS + "/create-datakey-without-plaintext",
                        call -> createDataKey(call).remove("plain_text"))
                .readOnly();
        api.post(KMS + "/encrypt-datakey", EncryptionRoutes::encryptDataKey).readOnly();
        api.post(KMS + "/decrypt-datakey", EncryptionRoutes::decryptDataKey).readOnly();
        api.post(
                        KMS + "/gen-random",
                        call -> Obj.of("random_data", Binary.hex(random(call.body(), "random_data_length"))))
                .readOnly();
    }

    private static Obj encrypt(Call call) {
        Obj in = call.body();
        Obj key = KeyMaterial.usable(KmsState.key(call), USAGE);
        byte[] plain = in.str("plain_text").getBytes(StandardCharsets.UTF_8);
        byte[] sealed = usesRsa(key, in)
                ? Ciphers.rsaEncrypt(key, Binary.sized(plain, "plain_text", Ciphers.rsaCapacity(key)))
                : Ciphers.seal(key, Binary.sized(plain, "plain_text", 4096), context(in, TEXT));
        return key.pick("key_id").set("cipher_text", Binary.base64(sealed));
    }

    private static Obj decrypt(Call call) {
        Obj in = call.body();
        byte[] sealed = Binary.fromBase64(in, "cipher_text");
        String keyId = in.has("key_id") ? in.str("key_id") : Ciphers.keyIdIn(sealed);
        Obj key = KeyMaterial.usable(KmsState.of(call).key(keyId), USAGE);
        byte[] plain =
                usesRsa(key, in) ? Ciphers.rsaDecrypt(key, sealed) : Ciphers.open(key, sealed, context(in, TEXT));
        return key.pick("key_id")
                .set(
                        "plain_text",
                        new String(plain, StandardCharsets.UTF_8),
                        "plain_text_base64",
                        Binary.base64(plain));
    }

    /** Refuses an algorithm that does not suit the key. */
    private static boolean usesRsa(Obj key, Obj in) {
        boolean rsa = KeySpec.of(key).family == KeySpec.Family.RSA;
        if (rsa || in.has("encryption_algorithm")) {
            in.oneOf("encryption_algorithm", rsa ? "RSAES_OAEP_SHA_256" : "SYMMETRIC_DEFAULT");
        }
        if (rsa && in.has(CONTEXT)) {
            throw ApiError.badRequest("An RSA key cannot authenticate additional data");
        }
        return rsa;
    }

    private static Obj createDataKey(Call call) {
        Obj in = call.body();
        Obj key = masterKey(call);
        in.take("key_spec=AES_256|AES_128|SM4|HMAC_256|HMAC_384|HMAC_512|HMAC_SM3");
        byte[] plain = in.has("datakey_length")
                ? random(in, "datakey_length")
                : KeyMaterial.random(
                        switch (in.str("key_spec", "")) {
                            case "AES_128", "SM4" -> 16;
                            case "HMAC_384" -> 48;
                            case "HMAC_512" -> 64;
                            default -> 32;
                        });
        return key.pick("key_id")
                .set(
                        "plain_text",
                        Binary.hex(plain),
                        "cipher_text",
                        Binary.hex(Ciphers.seal(key, plain, context(in, DATA_KEY))));
    }

    private static Obj encryptDataKey(Call call) {
        Obj in = call.body();
        Obj key = masterKey(call);
        int length = in.between("datakey_plain_length", 1, 1024);
        byte[] given = Binary.fromHex(in, "plain_text");
        byte[] plain = Arrays.copyOf(given, length);
        if (!Arrays.equals(given, Jca.concat(plain, Jca.digest("SHA-256", plain)))) {
            throw ApiError.badRequest("KMS.2103", "'plain_text' must be the key, followed by its SHA-256");
        }
        return key.pick("key_id")
                .set("cipher_text", Binary.hex(Ciphers.seal(key, plain, context(in, DATA_KEY))))
                .set("datakey_length", Integer.toString(length));
    }

    private static Obj decryptDataKey(Call call) {
        Obj in = call.body();
        Obj key = masterKey(call);
        int length = in.between("datakey_cipher_length", 1, 1024);
        byte[] plain = Ciphers.open(key, Binary.fromHex(in, "cipher_text"), context(in, DATA_KEY));
        if (plain.length != length) {
            throw ApiError.badRequest(
                    "KMS.2202", "'datakey_cipher_length' must be the number of the plain key's bytes");
        }
        return Obj.of("data_key", Binary.hex(plain), "datakey_length", Integer.toString(length))
                .set("datakey_dgst", Binary.hex(Jca.digest("SHA-256", plain)));
    }

    private static Obj masterKey(Call call) {
        Obj key = KeyMaterial.usable(KmsState.key(call), USAGE);
        if (KeySpec.of(key) != KeySpec.AES_256) {
            throw ApiError.badRequest("Only a symmetric key can protect a data key");
        }
        if (call.body().has("pin")) {
            throw ApiError.notImplemented("data keys that a PIN protects");
        }
        return key;
    }

    private static byte[] random(Obj in, String bitsField) {
        int bits = in.between(bitsField, 8, 8192);
        if (bits % 8 != 0) {
            throw ApiError.badRequest("'" + bitsField + "' counts bits, and must be a multiple of 8");
        }
        return KeyMaterial.random(bits / 8);
    }

    /** All that decrypting must repeat. The kind keeps a data key from being opened as a text. */
    private static byte[] context(Obj in, String kind) {
        String data = in.str(CONTEXT, "");
        if (data.getBytes(StandardCharsets.UTF_8).length > 128) {
            throw ApiError.badRequest("'" + CONTEXT + "' must not have more than 128 bytes");
        }
        Obj older = in.objOrEmpty("encryption_context");
        return Json.write(
                List.of(kind, data, older.pick(older.keys().stream().sorted().toArray(String[]::new))));
    }
}
