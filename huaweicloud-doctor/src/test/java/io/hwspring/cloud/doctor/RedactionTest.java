package io.hwspring.cloud.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.internal.ModelledServices;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedactionTest {

    private final Redaction redaction =
            new Redaction(ModelledServices.registry().all(), "payroll"::equals);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "display_name",
                "accessIPv6",
                "__os_bit",
                "l7policies",
                "OS-EXT-SRV-ATTR:user_data",
                "ecs:cpu:name"
            })
    void aFieldsNameIsShown(String name) {
        assertThat(redaction.fieldName(name)).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "payroll",
                "my-server",
                "db.example.com",
                "10.0.0.1",
                "fe80::a",
                "fa:16:3e:aa:bb:cc",
                "a@b",
                "two words",
                "line\nbreak",
                "名字",
                "0e5a1c0de0d04a1e8000000000000001",
                "e5a1c0de0d0a1e8b0c0d0e0f0a0b0c0d",
                "deadbeefcafe",
                "HPUAXKWRTQZMBNCDLVSE",
                "user_20240101"
            })
    void whatCanBeAValueIsNot(String name) {
        assertThat(redaction.fieldName(name)).isEqualTo("<name not shown>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Ecs.0114", "APIGW.0301", "DBS.200543", "CBC.99003651", "ces.0014", "SignatureDoesNotMatch"})
    void aServicesCodeIsShown(String code) {
        assertThat(redaction.errorCode(code)).isEqualTo(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Payroll", "Payroll.0001", "Ecs.0114 payroll", "Ecs.payroll", "13800138000", "Ecs.13800138000"})
    void anyOtherCodeIsNot(String code) {
        assertThat(redaction.errorCode(code)).isEqualTo("<code not shown>");
    }

    @ParameterizedTest
    @CsvSource({
        "https://ecs.cn-north-4.myhuaweicloud.com/v1/secret, ecs.cn-north-4.myhuaweicloud.com",
        "https://bss-intl.myhuaweicloud.com, bss-intl.myhuaweicloud.com",
        "http://iam.eu-west-101.myhuaweicloud.eu, iam.eu-west-101.myhuaweicloud.eu without TLS",
        "https://payroll.obs.cn-north-4.myhuaweicloud.com, obs.cn-north-4.myhuaweicloud.com",
        "https://payroll.obs.example.com, a custom host",
        "https://payroll.cn-north-4.myhuaweicloud.com, a custom host",
        "https://ecs.cn-payroll-1.myhuaweicloud.com, a custom host",
        "https://ecs.cn-north-4.myhuaweicloud.com.example.com, a custom host",
        "http://192.0.2.1, a custom host without TLS",
        "http://127.0.0.1:8080/ecs, this machine"
    })
    void onlyAPublicHostIsShown(URI address, String shown) {
        assertThat(redaction.host(address)).isEqualTo(shown);
    }

    @Test
    void onlyAPublicRegionIsShown() {
        assertThat(redaction.region("ap-southeast-3")).isEqualTo("ap-southeast-3");
        assertThat(redaction.region("cn-payroll-1")).doesNotContain("payroll");
    }
}
