package io.hwspring.cloud.kms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.common.model.TagValues;
import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.kms.model.Alias;
import io.hwspring.cloud.kms.model.DataKey;
import io.hwspring.cloud.kms.model.DecryptResult;
import io.hwspring.cloud.kms.model.Grant;
import io.hwspring.cloud.kms.model.GrantOperation;
import io.hwspring.cloud.kms.model.Key;
import io.hwspring.cloud.kms.model.KeyRotation;
import io.hwspring.cloud.kms.model.KeySpec;
import io.hwspring.cloud.kms.model.KeyStatus;
import io.hwspring.cloud.kms.model.MacAlgorithm;
import io.hwspring.cloud.kms.model.MessageType;
import io.hwspring.cloud.kms.model.Quota;
import io.hwspring.cloud.kms.model.SigningAlgorithm;
import io.hwspring.cloud.kms.model.VerifyRequest;
import io.hwspring.cloud.testing.Scenario;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KmsScenarioTest extends Scenario {
    private static final byte[] MESSAGE = {1, 2, 3};

    private final KmsClient kms = emulated.cloud().kms();
    private final Keys keys = kms.keys();

    KmsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void aNewKeyEncryptsAtOnceAndAWrongContextFails() {
        String id = keys.create(k -> k.name("orders")).id();
        byte[] sealed = keys.encrypt(id, r -> r.plainText("卡 4111").additionalAuthenticatedData("order-17"));

        DecryptResult result = keys.decrypt(r -> r.cipherText(sealed).additionalAuthenticatedData("order-17"));
        assertThat(result.plainText()).isEqualTo("卡 4111");
        assertThat(result.plainBytes()).isEqualTo("卡 4111".getBytes(StandardCharsets.UTF_8));
        assertThat(result.keyId()).isEqualTo(id);
        assertThatThrownBy(() -> keys.decrypt(r -> r.cipherText(sealed).additionalAuthenticatedData("order-18")))
                .isInstanceOf(ServiceException.class);
    }

    @Test
    void dataKeysComeBackAsTheyWere() {
        String id = keys.create(k -> k.name("orders")).id();
        DataKeys dataKeys = kms.dataKeys();
        DataKey made = dataKeys.create(id);
        byte[] own = dataKeys.generateRandom(128);
        byte[] sealed = dataKeys.encrypt(id, r -> r.plainText(own));
        byte[] unseen = dataKeys.createWithoutPlainText(id, o -> o.lengthBits(512));

        assertThat(dataKeys.decrypt(id, r -> r.cipherText(made.cipherText()).lengthBytes(32)))
                .isEqualTo(made.plainText());
        assertThat(dataKeys.decrypt(id, r -> r.cipherText(sealed).lengthBytes(16)))
                .hasSize(16)
                .isEqualTo(own);
        assertThat(dataKeys.decrypt(id, r -> r.cipherText(unseen).lengthBytes(64)))
                .hasSize(64);
        String other = keys.create(k -> k.name("other")).id();
        assertThatThrownBy(
                        () -> dataKeys.decrypt(other, r -> r.cipherText(sealed).lengthBytes(16)))
                .isInstanceOf(ServiceException.class);
    }

    @Test
    void aWrongSignatureOrCodeIsFalse() {
        String signer = keys.create(k -> k.name("signer").spec(KeySpec.EC_P256)).id();
        SigningAlgorithm ecdsa = SigningAlgorithm.ECDSA_SHA_256;
        byte[] signature = keys.sign(
                signer, r -> r.message(MESSAGE).messageType(MessageType.RAW).algorithm(ecdsa));
        VerifyRequest check = VerifyRequest.builder()
                .message(MESSAGE)
                .messageType(MessageType.RAW)
                .algorithm(ecdsa)
                .signature(signature)
                .build();
        assertThat(keys.verify(signer, check)).isTrue();
        assertThat(keys.verify(signer, check.toBuilder().message(new byte[1]).build()))
                .isFalse();
        assertThat(keys.getPublicKey(signer)).startsWith("-----BEGIN PUBLIC KEY-----\n");
        assertThatThrownBy(() -> keys.sign(signer, r -> r.message(MESSAGE).algorithm(ecdsa)))
                .hasMessageContaining("messageType is RAW");

        String hmac = keys.create(k -> k.name("hmac").spec(KeySpec.HMAC_256)).id();
        MacAlgorithm sha = MacAlgorithm.HMAC_SHA_256;
        byte[] mac = keys.generateMac(hmac, r -> r.message(MESSAGE).algorithm(sha));
        assertThat(mac).hasSize(32);
        assertThat(keys.verifyMac(hmac, r -> r.message(MESSAGE).algorithm(sha).mac(mac)))
                .isTrue();
        assertThat(keys.verifyMac(
                        hmac, r -> r.message(new byte[1]).algorithm(sha).mac(mac)))
                .isFalse();
        assertThat(keys.list().pageSize(1)).extracting(Key::name).containsExactly("signer", "hmac");
    }

    @Test
    void aKeyLivesAndIsRetired() {
        Key made = keys.create(k -> k.name("old"));
        String id = made.id();
        assertThat(made.status()).isEqualTo(KeyStatus.ENABLED);
        assertThat(made.defaultKey()).isFalse();
        assertThat(made.extras()).isEmpty();
        keys.setName(id, "new");
        keys.setDescription(id, "for orders");
        assertThat(keys.find("new")).map(Key::description).contains("for orders");

        keys.enableRotation(id);
        keys.setRotationInterval(id, 30);
        assertThat(keys.getRotation(id))
                .extracting(KeyRotation::enabled, KeyRotation::intervalDays)
                .containsExactly(true, 30);
        keys.disableRotation(id);
        assertThat(keys.get(id).rotationEnabled()).isFalse();

        keys.addTags(id, Map.of("env", "prod", "team", "web"));
        keys.removeTags(id, "team");
        assertThat(keys.getTags(id)).containsExactly(entry("env", "prod"));
        assertThat(keys.listTags()).extracting(TagValues::key).containsExactly("env");

        keys.scheduleDeletion(id, 7);
        assertThat(keys.find(id)).isEmpty();
        assertThat(keys.list(f -> f.status(KeyStatus.PENDING_DELETION))).hasSize(1);
        keys.cancelDeletion(id);
        assertThatThrownBy(() -> kms.dataKeys().create(id))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("KMS.0209");
        keys.enable(id);
        assertThat(keys.get(id).status()).isEqualTo(KeyStatus.ENABLED);
    }

    @Test
    void aliasesMoveAndGrantsAreRevoked() {
        String first = keys.create(k -> k.name("first")).id();
        String second = keys.create(k -> k.name("second")).id();
        kms.aliases().create(first, "alias/a");
        kms.aliases().create(first, "alias/b");
        kms.aliases().associate(second, "alias/b");
        assertThat(kms.aliases().list().pageSize(1)).extracting(Alias::keyId).containsExactly(first, second);
        kms.aliases().delete(first, "alias/a");
        assertThat(kms.aliases().find("alias/a")).isEmpty();
        assertThat(kms.aliases().find("alias/b")).map(Alias::keyId).contains(second);

        String read = kms.grants()
                .create(first, g -> g.name("read").granteeId("u1").addOperation(GrantOperation.DECRYPT_DATA));
        kms.grants().create(first, g -> g.name("write").granteeId("u2").addOperation(GrantOperation.ENCRYPT_DATA));
        assertThat(kms.grants().list(first).pageSize(1))
                .extracting(Grant::granteeId)
                .containsExactly("u1", "u2");
        kms.grants().revoke(first, read);
        assertThat(kms.grants().find(first, "read")).isEmpty();
        assertThat(kms.quotas().list()).extracting(Quota::used).containsExactly(2, 1);
    }
}
