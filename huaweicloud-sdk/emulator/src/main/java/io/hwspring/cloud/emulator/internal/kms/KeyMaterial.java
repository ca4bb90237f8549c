package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Jca;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import javax.crypto.spec.SecretKeySpec;

/** The secret part of a key. It is made on first use, since an RSA pair takes a moment. */
final class KeyMaterial {
    private static final SecureRandom RANDOM = new SecureRandom();

    private KeyMaterial() {}

    static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    static SecretKeySpec secret(Obj key, String algorithm) {
        if (!key.hidden().has("material")) {
            key.hidden().set("material", random(KeySpec.of(key).bits / 8));
        }
        return new SecretKeySpec(key.hidden().get("material", byte[].class), algorithm);
    }

    static KeyPair pair(Obj key) {
        if (!key.hidden().has("material")) {
            KeySpec spec = KeySpec.of(key);
            key.hidden().set("material", Jca.run(() -> {
                KeyPairGenerator generator = KeyPairGenerator.getInstance(spec.family.name());
                generator.initialize(spec.bits, RANDOM);
                return generator.generateKeyPair();
            }));
        }
        return key.hidden().get("material", KeyPair.class);
    }

    /** The key, if it is enabled and made for this. */
    static Obj usable(Obj key, String usage) {
        if (!KmsState.enabled(key).is("key_usage", usage)) {
            throw ApiError.badRequest("The key's usage is " + key.str("key_usage") + ", not " + usage);
        }
        return key;
    }
}
