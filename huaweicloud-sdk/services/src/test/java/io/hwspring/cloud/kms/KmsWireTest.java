package io.hwspring.cloud.kms;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.kms.model.Alias;
import io.hwspring.cloud.kms.model.DataKey;
import io.hwspring.cloud.kms.model.Key;
import io.hwspring.cloud.testing.CannedCloud;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KmsWireTest {
    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final KmsClient kms = canned.cloud().kms();

    @Test
    void numbersAndBytesTravelAsText() {
        canned.reply("{'cipher_text':'00ff'}");
        assertThat(kms.dataKeys().encrypt("k", r -> r.plainText("abc".getBytes(StandardCharsets.UTF_8))))
                .containsExactly(0, -1);
        // The SHA-256 of "abc", from FIPS 180.
        assertThat(canned.last().json())
                .isEqualTo(CannedCloud.json("{'key_id':'k','datakey_plain_length':'3','plain_text':"
                        + "'616263BA7816BF8F01CFEA414140DE5DAE2223B00361A396177A9CB410FF61F20015AD'}"));
    }

    @Test
    void aListEndsByItsFlagWhateverItsMarkerSays() {
        canned.reply(
                        "{'key_details':[{'key_id':'a','creation_date':'1502799822000','default_key_flag':'1'}],'truncated':'true','next_marker':'1','total':1}")
                .reply("{'key_details':[{'key_id':'b'}],'truncated':'false','next_marker':'2','total':1}");

        List<Key> keys = kms.keys().list().pageSize(1).toList();
        assertThat(keys).extracting(Key::id).containsExactly("a", "b");
        assertThat(keys.get(0).createdAt()).isEqualTo(Instant.ofEpochSecond(1_502_799_822));
        assertThat(keys.get(0).defaultKey()).isTrue();
        assertThat(canned.last().json()).isEqualTo(CannedCloud.json("{'key_spec':'ALL','limit':'1','marker':'1'}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "[%s]"})
    void aliasesComeAsAnObjectOrAsAListOfOne(String form) {
        canned.reply(form.formatted(
                        "{'aliases':[{'alias':'alias/a','alias_urn':'a'}],'page_info':{'next_marker':'m'}}"))
                .reply(form.formatted("{'aliases':[{'alias':'alias/b','alias_urn':'b'}],'page_info':{}}"));

        assertThat(kms.aliases().list().toList()).extracting(Alias::name).containsExactly("alias/a", "alias/b");
        assertThat(canned.last().query()).containsEntry("marker", "m");
    }

    @Test
    void bytesCannotBeChangedFromOutside() {
        byte[] given = {1, 2};
        DataKey key = DataKey.builder().cipherText(given).build();
        given[0] = 9;
        key.cipherText()[1] = 9;

        DataKey same = DataKey.builder().cipherText(new byte[] {1, 2}).build();
        assertThat(key).isEqualTo(same).hasSameHashCodeAs(same);
    }
}
