package io.hwspring.cloud.core.internal.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CredentialsFileTest {

    private static CredentialsFile parse(String text) {
        return CredentialsFile.parse(text.replace("~", "\n").getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[basic]~ak=AK1~sk=Marker1",
                "# ak, sk~[ Basic ] ; mine~AK : 'AK1' # first~~SK = \"Marker1\"",
                "[basic]~ak=AK1~sk=Marker1~idp_id=x~id_token_file=y~id_token_file=z",
                "[basic]~idp_id=x~id_token_file=y~[global]~ak=AK1~sk=Marker1",
                "My keys~ak=AK1~sk=Marker1",
                "[global]~ak=AK1~sk=Marker1~[other]~ak=no",
                "User Name,Access Key Id,Secret Access Key~\"ann, jr\",AK1,Marker1",
                "User Name,Access Key Id,Secret Access Key~\"ann,~of~old\",AK1,Marker1",
                "sep=;~Keys;;~;;~SECRET_ACCESS_KEY;access key id~Marker1;AK1;~;;",
                "用户名，访问密钥ID，秘密访问密钥~张三，AK1，Marker1",
                "User Name,Access Key Id,Secret Access Key~ann,=\"AK1\",\tMarker1~~Exported today"
            })
    void readsWhatPeopleWrite(String text) {
        assertThat(parse(text).regional()).isEqualTo(HuaweiCloudCredentials.ofAccessKey("AK1", "Marker1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id_token_file = /run/a b/token ; the pod's|/run/a b/token
            ID_TOKEN_FILE: "C:\\jobs\\#7;a\\token" # mine|C:\\jobs\\#7;a\\token
            id-token-file=/运行/token|/运行/token
            """)
    void readsTheTokenFilesPathWhole(String line, String path) {
        assertThat(parse("[basic]~idp_id=ci~" + line).globalOidc()).isEqualTo(new CredentialsFile.Oidc("ci", path));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''|no access key
            ann,AK1,Marker1|no access key
            [basic]~sk=Marker1|has no access key
            [basic]~ak=AK1~sk=Marker 1|odd character
            [basic]~ak=AK1~sk=Marker1~sk=Marker2|line 4
            [basic]~idp_id=x|the OIDC login has no id_token_file
            [basic]~id_token_file=y|the OIDC login has no idp_id
            [basic]~idp_id=x~id_token_file=y~id_token_file=z|line 4
            [basic]~ak=AK1~sk=Marker1~project_id=../Marker|project_id
            User Name,Access Key Id,Secret Access Key|no key follows
            User Name,Access Key Id,Secret Access Key~ann,AK1|no secret key
            User Name,Access Key Id,Secret Access Key~ann,jr,AK1,Marker1|more cells
            User Name,Access Key Id,Secret Access Key~ann,AK1,Marker1~bob,AK2,Marker2|line 3 holds a second key
            """)
    void namesTheCauseAndShowsNoSecret(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(text))
                .withMessageContaining(cause)
                .withMessageNotContaining("Marker");
    }
}
