package io.hwspring.cloud.emulator.internal.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.kit.Incoming;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SignatureTest {
    // The test vector of Huawei's Java SDK.
    private static final String PATH = "/v1/77b6a44cba5143ab91d13ab9a8ff44fd/vpcs";
    private static final String QUERY = "?limit=2&marker=13551d6b-755d-4757-b956-536f674975c0";
    private static final Map<String, String> HEADERS = Map.of(
            "Host", "service.region.example.com",
            "X-Sdk-Date", "20191115T033655Z",
            "Authorization",
                    "SDK-HMAC-SHA256 Access=AccessKey, SignedHeaders=host;x-sdk-date, "
                            + "Signature=fd95e7da6f695cfb4cabbb9d6b0968aec155bc576b064835282473539ae9ea1d");

    @Test
    void acceptsThePublishedVector() {
        assertThat(Signature.verify("GET", PATH + QUERY, HEADERS, new byte[0], "SecretKey"))
                .isTrue();
    }

    @Test
    void refusesAChangeToAnyPart() {
        Map<String, String> otherHost = new HashMap<>(HEADERS);
        otherHost.put("Host", "other.example.com");

        assertThat(List.of(
                        Signature.verify("DELETE", PATH + QUERY, HEADERS, new byte[0], "SecretKey"),
                        Signature.verify("GET", PATH + "/x" + QUERY, HEADERS, new byte[0], "SecretKey"),
                        Signature.verify("GET", PATH + QUERY + "&a=", HEADERS, new byte[0], "SecretKey"),
                        Signature.verify("GET", PATH + QUERY, otherHost, new byte[0], "SecretKey"),
                        Signature.verify("GET", PATH + QUERY, HEADERS, new byte[] {'{', '}'}, "SecretKey"),
                        Signature.verify("GET", PATH + QUERY, HEADERS, new byte[0], "OtherKey")))
                .containsOnly(false);
    }

    @Test
    void knowsBothCanonicalFormsOfHuaweisSdks() {
        Map<String, List<String>> headers =
                Map.of("x-sdk-date", List.of("D"), "x-sdk-content-sha256", List.of("UNSIGNED-PAYLOAD"));
        Incoming request = new Incoming(
                "",
                "PUT",
                "",
                "/a%20b",
                List.of(),
                UriText.query("b=2&b=1&a=*~%20"),
                headers,
                new byte[0],
                0,
                "hash",
                "",
                "");
        Signature signature = new Signature("", List.of("x-sdk-content-sha256", "x-sdk-date"), "");
        String rest =
                "x-sdk-content-sha256:UNSIGNED-PAYLOAD\nx-sdk-date:D\n\nx-sdk-content-sha256;x-sdk-date\nUNSIGNED-PAYLOAD";

        assertThat(signature.canonicalRequest(request, false)).isEqualTo("PUT\n/a%20b/\na=%2A~%20&b=1&b=2\n" + rest);
        assertThat(signature.canonicalRequest(request, true)).isEqualTo("PUT\n/a%2520b/\na=%2A~%20&b=2&b=1\n" + rest);
    }
}
