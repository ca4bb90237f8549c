package io.hwspring.cloud.obs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.obs.model.PresignedForm;
import io.hwspring.cloud.obs.model.PresignedRequest;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links and forms for the public hosts, which are only compared as text. */
class PresignVectorsTest extends CannedObs {

    private static final Duration HOUR = Duration.ofHours(1);

    private PresignedRequests presigned(Consumer<HuaweiCloud.Builder> settings) {
        return obs(builder -> settings.accept(builder.endpoint(null))).presigned();
    }

    private static Map<String, String> query(PresignedRequest link) {
        return PercentEncoding.parameters(link.uri().getRawQuery()).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Test
    void aGetGivesItsVector() {
        PresignedRequest link = presigned(b -> {}).get("demo", ODD_KEY, HOUR);

        assertThat(link.uri())
                .hasToString("https://demo.obs.cn-north-4.myhuaweicloud.com/dir/a%20b%2B~%2A%281%29%E4%B8%AD.txt"
                        + "?AccessKeyId=EXAMPLEAK&Expires=1768467600&Signature=hlvMmBeWETpWUNE8q2W%2FKIunhuw%3D");
        assertThat(link.expiresAt()).isEqualTo(NOW.plus(HOUR));
        assertThat(link.headers()).isEmpty();
        assertThat(link.toString()).doesNotContain("Signature");
    }

    @Test
    void aGetWithATokenGivesItsVector() {
        PresignedRequest link = presigned(b -> b.securityToken(TOKEN))
                .get("demo", ODD_KEY, HOUR, o -> o.downloadName("a b.txt").versionId("v1"));

        assertThat(query(link))
                .containsEntry("Signature", "TLgZoqXgWUer+msoH4HwXtBUxkQ=")
                .containsEntry("x-obs-security-token", TOKEN);
    }

    @Test
    void aPutGivesItsVectorAndItsHeaders() {
        PresignedRequest link = presigned(b -> {}).put("demo", "a.txt", HOUR, o -> o.contentType("text/plain"));

        assertThat(query(link)).containsEntry("Signature", "8rWJ+OdxFT9LJT+/px/p0VFaEUQ=");
        assertThat(link.method()).isEqualTo("PUT");
        assertThat(link.headers()).containsOnly(entry("Content-Type", "text/plain"));
    }

    @Test
    void aFormIsTheSameInAnyZoneAndLocale() {
        PresignedRequests presigned = presigned(b -> b.securityToken(TOKEN));
        PresignedForm usual = presigned.form("demo", "a\"b", HOUR, 10);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("th-TH-u-nu-thai"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertThat(presigned.form("demo", "a\"b", HOUR, 10)).isEqualTo(usual);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }

        assertThat(usual.fields()).containsEntry("key", "a\"b").containsEntry("x-obs-security-token", TOKEN);
        assertThat(Base64.getDecoder().decode(usual.fields().get("policy")))
                .asString()
                .isEqualTo(
                        "{'expiration':'2026-01-15T09:00:00.000Z','conditions':[{'bucket':'demo'},{'key':'a\\'b'},{'x-obs-security-token':'tok+en/='},['content-length-range',0,10]]}"
                                .replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource({
        "eu-west-101,,,https://demo.obs.eu-west-101.myhuaweicloud.eu/k",
        "cn-north-4,,path,https://obs.cn-north-4.myhuaweicloud.com/demo/k",
        "cn-north-4,https://obs.example.com:8443,,https://demo.obs.example.com:8443/k",
        "cn-north-4,https://example.com/{service},,https://example.com/obs/demo/k",
        "cn-north-4,https://example.com/{service},virtual-host,https://demo.example.com/obs/k",
        "cn-north-4,http://127.0.0.1:9,,http://127.0.0.1:9/demo/k",
        "cn-north-4,http://[::1]:9,,http://[::1]:9/demo/k"
    })
    void theEndpointDecidesTheStyle(String region, String endpoint, String style, String expected) {
        PresignedRequest link = presigned(
                        b -> b.region(region).endpoint(endpoint).obs(o -> o.addressing(style)))
                .get("demo", "k", HOUR);

        assertThat(link.uri().toString()).startsWith(expected + '?');
    }

    @Test
    void aFormsKeyCannotBeLeftToTheBrowser() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> presigned(b -> {}).form("demo", "up/${filename}", HOUR, 1));
    }

    @Test
    void aNamedAccountHasItsOwnKeyAndRegionAndTheSharedSettings() {
        try (HuaweiCloud cloud = HuaweiCloud.builder()
                .region("cn-north-4")
                .accessKey("EXAMPLEAK", "example-secret")
                .account("other", account -> account.region("cn-east-3").accessKey("OTHERAK", "other-secret"))
                .obs(o -> o.addressing("path"))
                .customizer(sandbox)
                .build()) {
            assertThat(cloud.account("other")
                            .obs()
                            .presigned()
                            .get("demo", "k", HOUR)
                            .uri()
                            .toString())
                    .startsWith("https://obs.cn-east-3.myhuaweicloud.com/demo/k?AccessKeyId=OTHERAK&");
        }
    }

    @Test
    void anIpAddressHasNoVirtualHosts() {
        assertThatThrownBy(() -> obs(b -> b.obs(o -> o.addressing("virtual-host")))
                        .presigned()
                        .get("demo", "k", HOUR))
                .hasMessageContaining("huaweicloud.obs.addressing");
    }

    @ParameterizedTest
    @CsvSource({
        "a/../b,/a%2F..%2Fb",
        "./a,/.%2Fa",
        "/lead/x,/%2Flead/x",
        "a//b,/a//b",
        "a%2Fb,/a%252Fb",
        "a?b#c,/a%3Fb%23c"
    })
    void noBrowserCanTidyAKeyIntoAnother(String key, String path) {
        assertThat(presigned(b -> {}).get("demo", key, HOUR).uri().getRawPath()).isEqualTo(path);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1, Long.MAX_VALUE})
    void aDurationThatCannotWorkIsRefused(long seconds) {
        PresignedRequests presigned = presigned(b -> {});

        assertThatIllegalArgumentException().isThrownBy(() -> presigned.get("demo", "k", Duration.ofSeconds(seconds)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> presigned.form("demo", "k", Duration.ofSeconds(seconds), 1));
    }
}
