package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds of key that the JDK has algorithms for. */
enum KeySpec {
    AES_256(Family.AES, 256),
    RSA_2048(Family.RSA, 2048),
    RSA_3072(Family.RSA, 3072),
    RSA_4096(Family.RSA, 4096),
    EC_P256(Family.EC, 256),
    EC_P384(Family.EC, 384),
    ED25519(Family.ED25519, 255),
    HMAC_256(Family.HMAC, 256),
    HMAC_384(Family.HMAC, 384),
    HMAC_512(Family.HMAC, 512);

    enum Family {
        AES,
        RSA,
        EC,
        ED25519,
        HMAC
    }

    final Family family;
    final int bits;

    KeySpec(Family family, int bits) {
        this.family = family;
        this.bits = bits;
    }

    /** The spec of a stored key, or the one that a request asks for. */
    static KeySpec of(Obj key) {
        String name = key.str("key_spec", AES_256.name());
        if (Set.of("SM2", "SM4", "HMAC_SM3", "SECP256K1").contains(name)) {
            throw ApiError.notImplemented("keys of the spec " + name);
        }
        return Stream.of(values())
                .filter(spec -> spec.name().equals(name))
                .findFirst()
                .orElseThrow(() -> ApiError.badRequest("'key_spec' must be one of " + List.of(values())));
    }

    /** What such a key may be for, with the default first. */
    String[] usages() {
        return switch (family) {
            case AES -> new String[] {"ENCRYPT_DECRYPT"};
            case RSA -> new String[] {"SIGN_VERIFY", "ENCRYPT_DECRYPT"};
            case EC, ED25519 -> new String[] {"SIGN_VERIFY"};
            case HMAC -> new String[] {"GENERATE_VERIFY_MAC"};
        };
    }
}
