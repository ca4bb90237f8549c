package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.loopback.CapturedLog;
import io.hwspring.cloud.csms.model.CreateSecretRequest;
import io.hwspring.cloud.kms.model.DataKey;
import io.hwspring.cloud.kms.model.DecryptResult;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.EmulatedCloud;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Secret values, plaintexts and data keys show nowhere but in their accessors. */
class SecretValuesTest {
    private static final String VALUE = "hunter2-hunter2";
    private static final byte[] BYTES = VALUE.getBytes(StandardCharsets.UTF_8);
    private static final String BASE64 = Base64.getEncoder().encodeToString(BYTES);
    private static final String HEX = HexFormat.of().withUpperCase().formatHex(BYTES);

    @RegisterExtension
    final EmulatedCloud emulated = new EmulatedCloud();

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    @Test
    void notInTheLogNorInTextNorInJson() {
        HuaweiCloud cloud = emulated.cloud();
        try (CapturedLog log = new CapturedLog()) {
            CreateSecretRequest request =
                    CreateSecretRequest.builder().name("text").text(VALUE).build();
            cloud.csms().secrets().create(request);
            cloud.csms().secrets().create(s -> s.name("binary").binary(BYTES));
            String keyId = cloud.kms().keys().create(k -> k.name("orders")).id();
            byte[] sealed = cloud.kms().keys().encrypt(keyId, r -> r.plainText(VALUE));
            DecryptResult opened = cloud.kms().keys().decrypt(r -> r.cipherText(sealed));
            byte[] sealedKey = cloud.kms().dataKeys().encrypt(keyId, r -> r.plainText(BYTES));
            cloud.kms().dataKeys().decrypt(keyId, r -> r.cipherText(sealedKey).lengthBytes(BYTES.length));
            DataKey made = cloud.kms().dataKeys().create(keyId);
            byte[] random = cloud.kms().dataKeys().generateRandom(256);
            List<Object> objects = List.of(
                    request,
                    cloud.csms().secrets().getValue("text"),
                    cloud.csms().secrets().getValue("binary"),
                    opened,
                    made);

            String shown = log.all() + objects + JsonMapper.shared().writeValueAsString(objects);
            assertThat(log.all()).contains("\"cipher_text\"", "\"version_metadata\"");
            for (byte[] secret : List.of(BYTES, made.plainText(), random)) {
                assertThat(shown)
                        .doesNotContain(Base64.getEncoder().encodeToString(secret))
                        .doesNotContainIgnoringCase(HexFormat.of().formatHex(secret));
            }
            assertThat(shown).doesNotContain(VALUE);
        }
    }

    @Test
    void notInAnErrorThatQuotesThem() {
        HuaweiCloud cloud = canned.cloud();
        canned.otherwise(request -> new CannedCloud.Answer(
                400,
                "{\"error_code\":\"X.1\",\"error_msg\":\"refused "
                        + new String(request.body(), StandardCharsets.UTF_8).replace('"', ' ') + "\"}"));
        List<Runnable> calls = List.of(
                () -> cloud.csms().secrets().create(s -> s.name("db").text(VALUE)),
                () -> cloud.csms().versions().create("db", v -> v.binary(BYTES)),
                () -> cloud.kms().keys().encrypt("k", r -> r.plainText(VALUE)),
                () -> cloud.kms().dataKeys().encrypt("k", r -> r.plainText(BYTES)));

        assertThat(calls)
                .allSatisfy(call -> assertThatThrownBy(call::run)
                        .hasMessageContaining("refused")
                        .message()
                        .doesNotContain(VALUE, BASE64, HEX));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'data_key':'%s'}", "{'data_key':'%s", "{'data_key':%s}"})
    void notInTheErrorForAReplyThatCannotBeRead(String form) {
        canned.reply(form.formatted(VALUE));
        Throwable error = catchThrowable(() -> canned.cloud()
                .kms()
                .dataKeys()
                .decrypt("k", r -> r.cipherText(BYTES).lengthBytes(8)));

        assertThat(error).isInstanceOf(ServiceException.class);
        for (Throwable each = error; each != null; each = each.getCause()) {
            assertThat(each.toString()).doesNotContain("hunter2");
        }
    }

    @Test
    void notAmongTheExtrasInJsonWhenTheyDoNotFit() {
        canned.reply("{'version':{'secret_binary':'" + VALUE + "'}}");
        Object value = canned.cloud().csms().versions().getValue("db", "v1");

        assertThat(value + JsonMapper.shared().writeValueAsString(value)).doesNotContain(VALUE);
    }
}
