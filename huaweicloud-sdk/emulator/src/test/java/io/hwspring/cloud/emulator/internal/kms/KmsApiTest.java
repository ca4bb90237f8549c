package io.hwspring.cloud.emulator.internal.kms;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JDK is the judge of what the emulator signs and decrypts, by the public key alone. */
class KmsApiTest {
    private static final String KMS = "/v1.0/{project_id}/kms";
    private static final byte[] MESSAGE = "order 17".getBytes(StandardCharsets.UTF_8);

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client kms = cloud.client("kms");

    @ParameterizedTest
    @CsvSource({
        "RSA_2048, RSASSA_PSS_SHA_256, RSA, RSASSA-PSS, SHA-256",
        "RSA_2048, RSASSA_PSS_SHA_512, RSA, RSASSA-PSS, SHA-512",
        "RSA_2048, RSASSA_PKCS1_V1_5_SHA_256, RSA, SHA256withRSA, SHA-256",
        "RSA_2048, RSASSA_PKCS1_V1_5_SHA_384, RSA, SHA384withRSA, SHA-384",
        "RSA_2048, RSASSA_PKCS1_V1_5_SHA_512, RSA, SHA512withRSA, SHA-512",
        "EC_P256, ECDSA_SHA_256, EC, SHA256withECDSA, SHA-256",
        "EC_P384, ECDSA_SHA_384, EC, SHA384withECDSA, SHA-384",
        "ED25519, ED25519_SHA_512, Ed25519, Ed25519,"
    })
    void signaturesAreRealOnes(String spec, String algorithm, String keyType, String jdkName, String hash)
            throws Exception {
        String id = key("signer", spec);
        Obj raw =
                Obj.of("key_id", id, "signing_algorithm", algorithm, "message_type", "RAW", "message", base64(MESSAGE));
        Obj request = hash == null
                ? raw
                : raw.without("message_type")
                        .set("message", base64(MessageDigest.getInstance(hash).digest(MESSAGE)));
        String signature = kms.post(KMS + "/sign", request).ok().str("signature");

        Signature jdk = Signature.getInstance(jdkName);
        if (jdkName.endsWith("PSS")) {
            int salt = MessageDigest.getInstance(hash).getDigestLength();
            jdk.setParameter(new PSSParameterSpec(hash, "MGF1", new MGF1ParameterSpec(hash), salt, 1));
        }
        jdk.initVerify(publicKey(id, keyType));
        jdk.update(MESSAGE);
        assertThat(jdk.verify(Base64.getDecoder().decode(signature))).isTrue();

        assertThat(verify(raw.copy().set("signature", signature))).isTrue();
        assertThat(verify(raw.copy().set("signature", signature, "message", "b3RoZXI=")))
                .isFalse();
        assertThat(verify(raw.copy().set("signature", "AAAA"))).isFalse();
    }

    @Test
    void aDigestMustHaveItsLengthAndTheAlgorithmMustSuitTheKey() {
        String sign = "{'key_id':'%s','signing_algorithm':'%s','message':'AAAA'}";
        String id = key("signer", "EC_P256");
        assertThat(kms.post(KMS + "/sign", sign, id, "ECDSA_SHA_256").errorCode())
                .isEqualTo("KMS.0329");
        assertThat(kms.post(KMS + "/sign", sign, id, "RSASSA_PSS_SHA_256")
                        .expect(400)
                        .text())
                .contains("ECDSA_SHA_256");
        assertThat(kms.post(KMS + "/sign", sign, key("cipher", "AES_256"), "ECDSA_SHA_256")
                        .expect(400)
                        .text())
                .contains("ENCRYPT_DECRYPT");
        kms.post(KMS + "/create-key", "{'key_alias':'sm','key_spec':'SM2'}").expect(501);
    }

    @Test
    void whatThePublicKeyEncryptsIsDecrypted() throws Exception {
        String id = kms.post(
                        KMS + "/create-key",
                        "{'key_alias':'inbox','key_spec':'RSA_2048','key_usage':'ENCRYPT_DECRYPT'}")
                .str("key_info.key_id");
        Cipher jdk = Cipher.getInstance("RSA/ECB/OAEPPadding");
        jdk.init(
                Cipher.ENCRYPT_MODE,
                publicKey(id, "RSA"),
                new OAEPParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT));
        Obj request = Obj.of("key_id", id, "encryption_algorithm", "RSAES_OAEP_SHA_256");

        assertThat(kms.post(KMS + "/decrypt-data", request.copy().set("cipher_text", base64(jdk.doFinal(MESSAGE))))
                        .str("plain_text"))
                .isEqualTo("order 17");
        kms.post(KMS + "/encrypt-data", request.copy().set("plain_text", "x".repeat(190)))
                .ok();
        kms.post(KMS + "/encrypt-data", request.copy().set("plain_text", "x".repeat(191)))
                .expect(400);
    }

    @Test
    void aCipherTextOpensOnlyWithItsKeyAndContextAndUnchanged() {
        String id = key("a", "AES_256");
        Obj context =
                Obj.of("additional_authenticated_data", "tenant-1", "encryption_context", Obj.of("a", "1", "b", "2"));
        String sealed = kms.post(KMS + "/encrypt-data", context.copy().set("key_id", id, "plain_text", "密码 1"))
                .str("cipher_text");
        Obj right = context.copy().set("cipher_text", sealed, "encryption_context", Obj.of("b", "2", "a", "1"));
        byte[] damaged = Base64.getDecoder().decode(sealed);
        damaged[damaged.length - 20] ^= 1;

        assertThat(kms.post(KMS + "/decrypt-data", right).ok().str("plain_text"))
                .isEqualTo("密码 1");
        for (Obj wrong : List.of(
                right.copy().set("additional_authenticated_data", "tenant-2"),
                right.without("additional_authenticated_data"),
                right.without("encryption_context"),
                right.copy().set("key_id", key("b", "AES_256")),
                right.copy().set("cipher_text", base64(damaged)),
                right.copy().set("cipher_text", "AAAA"))) {
            assertThat(kms.post(KMS + "/decrypt-data", wrong).expect(400).errorCode())
                    .isEqualTo("KMS.2201");
        }
    }

    @Test
    void aDataKeyComesWithItsDigestAndGoesBackWithIt() {
        String id = key("a", "AES_256");
        // The SHA-256 of "abc", from FIPS 180.
        String digest = "BA7816BF8F01CFEA414140DE5DAE2223B00361A396177A9CB410FF61F20015AD";
        String encrypt = "{'key_id':'%s','plain_text':'%s','datakey_plain_length':'3'}";
        String decrypt = "{'key_id':'%s','cipher_text':'%s','datakey_cipher_length':'%d'}";
        assertThat(kms.post(KMS + "/encrypt-datakey", encrypt, id, "616263").errorCode())
                .isEqualTo("KMS.2103");
        String sealed = kms.post(KMS + "/encrypt-datakey", encrypt, id, "616263" + digest)
                .str("cipher_text");

        assertThat(kms.post(KMS + "/decrypt-datakey", decrypt, id, sealed, 3).json())
                .isEqualTo(Obj.of("data_key", "616263", "datakey_length", "3", "datakey_dgst", digest));
        kms.post(KMS + "/decrypt-datakey", decrypt, id, sealed, 64).expect(400);
        kms.post(
                        KMS + "/decrypt-data",
                        Obj.of("cipher_text", base64(HexFormat.of().parseHex(sealed))))
                .expect(400);
        assertThat(kms.post(KMS + "/create-datakey", "{'key_id':'%s','key_spec':'AES_128','datakey_length':'512'}", id)
                        .str("plain_text"))
                .matches("[0-9A-F]{128}");
        kms.post(KMS + "/gen-random", "{'random_data_length':'12'}").expect(400);
    }

    @Test
    void aKeyIsGoneWithItsAliasesWhenItsDaysAreOver() {
        String id = key("a", "AES_256");
        kms.post(KMS + "/aliases", "{'key_id':'%s','alias':'alias/a'}", id).ok();
        assertThat(kms.get(KMS + "/aliases").each("aliases", "alias")).containsExactly("alias/a");
        kms.post(KMS + "/schedule-key-deletion", "{'key_id':'%s','pending_days':'6'}", id)
                .expect(400);
        kms.post(KMS + "/schedule-key-deletion", "{'key_id':'%s','pending_days':'7'}", id)
                .ok();
        assertThat(kms.post(KMS + "/create-datakey", Obj.of("key_id", id)).str("error.error_code"))
                .isEqualTo("KMS.0210");

        cloud.emulator().advanceClock(Duration.ofDays(7));
        Client later = cloud.client("kms");
        assertThat(later.post(KMS + "/describe-key", Obj.of("key_id", id))
                        .expect(404)
                        .errorCode())
                .isEqualTo("KMS.0207");
        assertThat(later.post(KMS + "/describe-key", Obj.of("key_id", "a"))
                        .expect(400)
                        .errorCode())
                .isEqualTo("KMS.0205");
        assertThat(later.get(KMS + "/aliases").objs("aliases")).isEmpty();
    }

    @Test
    void aListHasOnlyAesKeysUnlessAllAreAskedFor() {
        String first = key("a", "AES_256");
        String second = key("b", "HMAC_256");
        assertThat(kms.post(KMS + "/list-keys", "{}").strings("keys")).containsExactly(first);

        Response page = kms.post(KMS + "/list-keys", "{'key_spec':'ALL','limit':'1'}");
        assertThat(page.str("truncated")).isEqualTo("true");
        Response last =
                kms.post(KMS + "/list-keys", "{'key_spec':'ALL','limit':'1','marker':'%s'}", page.str("next_marker"));
        assertThat(last.strings("keys")).containsExactly(second);
        assertThat(last.str("truncated")).isEqualTo("false");
    }

    private String key(String name, String spec) {
        return kms.post(KMS + "/create-key", Obj.of("key_alias", name, "key_spec", spec))
                .ok()
                .str("key_info.key_id");
    }

    private boolean verify(Obj request) {
        return kms.post(KMS + "/verify", request).ok().bool("signature_valid");
    }

    private PublicKey publicKey(String id, String type) throws GeneralSecurityException {
        String pem = kms.post(KMS + "/get-publickey", Obj.of("key_id", id)).ok().str("public_key");
        byte[] der = Base64.getMimeDecoder().decode(pem.replaceAll("-----(BEGIN|END) PUBLIC KEY-----", ""));
        return KeyFactory.getInstance(type).generatePublic(new X509EncodedKeySpec(der));
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
