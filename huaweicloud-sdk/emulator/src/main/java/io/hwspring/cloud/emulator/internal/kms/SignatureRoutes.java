package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Jca;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import javax.crypto.Mac;

/** Signatures, public keys and authentication codes. */
final class SignatureRoutes {
    private static final String KMS = KmsApi.KMS;

    private SignatureRoutes() {}

    static void register(Routes api) {
        api.post(KMS + "/get-publickey", SignatureRoutes::publicKey).readOnly();
        api.post(KMS + "/sign", SignatureRoutes::sign).readOnly();
        api.post(KMS + "/verify", SignatureRoutes::verify).readOnly();
        api.post(
                        KMS + "/generate-mac",
                        call -> macReply(call, "mac", HexFormat.of().formatHex(mac(call))))
                .readOnly();
        api.post(
                        KMS + "/verify-mac",
                        call -> macReply(
                                call, "mac_valid", Arrays.equals(mac(call), Binary.fromHex(call.body(), "mac"))))
                .readOnly();
    }

    private static Obj publicKey(Call call) {
        Obj key = KmsState.enabled(KmsState.key(call));
        KeySpec.Family family = KeySpec.of(key).family;
        if (family == KeySpec.Family.AES || family == KeySpec.Family.HMAC) {
            throw ApiError.badRequest("A symmetric key has no public key");
        }
        return key.pick("key_id")
                .set(
                        "public_key",
                        Jca.pem("PUBLIC KEY", KeyMaterial.pair(key).getPublic().getEncoded()));
    }

    private static Obj sign(Call call) {
        Obj key = KeyMaterial.usable(KmsState.key(call), "SIGN_VERIFY");
        String algorithm = algorithm(key, call.body());
        byte[] data = signedData(algorithm, call.body());
        return key.pick("key_id")
                .set("signature", Binary.base64(Signatures.sign(KeyMaterial.pair(key), algorithm, data)));
    }

    private static Obj verify(Call call) {
        Obj key = KeyMaterial.usable(KmsState.key(call), "SIGN_VERIFY");
        Obj in = call.body();
        String algorithm = algorithm(key, in);
        byte[] data = signedData(algorithm, in);
        boolean valid = Signatures.verify(KeyMaterial.pair(key), algorithm, data, Binary.fromBase64(in, "signature"));
        return key.pick("key_id").set("signature_valid", Boolean.toString(valid));
    }

    private static String algorithm(Obj key, Obj in) {
        KeySpec spec = KeySpec.of(key);
        if (in.is("signing_algorithm", "ED25519_PH_SHA_512")) {
            throw ApiError.notImplemented("Ed25519 over a digest");
        }
        String[] suitable = switch (spec.family) {
            case RSA ->
                Stream.of("RSASSA_PSS_SHA_", "RSASSA_PKCS1_V1_5_SHA_")
                        .flatMap(padding -> Stream.of(padding + 256, padding + 384, padding + 512))
                        .toArray(String[]::new);
            case EC -> new String[] {"ECDSA_SHA_" + spec.bits};
            default -> new String[] {"ED25519_SHA_512"};
        };
        return in.oneOf("signing_algorithm", suitable);
    }

    private static byte[] signedData(String algorithm, Obj in) {
        byte[] message = Binary.sized(Binary.fromBase64(in, "message"), "message", 4095);
        if (algorithm.startsWith("ED25519")) {
            in.oneOf("message_type", "RAW");
            return message;
        }
        byte[] digest = Jca.digest(Signatures.hash(algorithm), message);
        if (in.take("message_type=DIGEST|RAW").is("message_type", "RAW")) {
            return digest;
        } else if (message.length != digest.length) {
            throw ApiError.badRequest("KMS.0329", "A digest for " + algorithm + " has " + digest.length + " bytes");
        }
        return message;
    }

    private static byte[] mac(Call call) {
        Obj key = KeyMaterial.usable(KmsState.key(call), "GENERATE_VERIFY_MAC");
        int bits = KeySpec.of(key).bits;
        call.body().oneOf("mac_algorithm", "HMAC_SHA_" + bits);
        byte[] message = Binary.sized(Binary.fromBase64(call.body(), "message"), "message", 4096);
        return Jca.run(() -> {
            Mac mac = Mac.getInstance("HmacSHA" + bits);
            mac.init(KeyMaterial.secret(key, mac.getAlgorithm()));
            return mac.doFinal(message);
        });
    }

    private static Obj macReply(Call call, String field, Object value) {
        return call.body().pick("key_id", "mac_algorithm").set(field, value);
    }
}
