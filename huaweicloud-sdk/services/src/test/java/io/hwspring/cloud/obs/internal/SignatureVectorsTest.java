package io.hwspring.cloud.obs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Signatures that Huawei's Java SDK made. Those that a call of ours gives are also in {@code WireTest}. */
class SignatureVectorsTest {

    private static final String DATE = "Thu, 15 Jan 2026 08:00:00 GMT";

    private final ObsSigner signer =
            new ObsSigner(HuaweiCloudCredentials.ofAccessKey("EXAMPLEAK", "example-secret"), new ObsAddresses(null));

    private String sign(String method, String resource, String query, String... namesAndValues) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            headers.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return signer.signature(
                ObsSigner.stringToSign(method, headers, DATE, resource, PercentEncoding.parameters(query)));
    }

    @Test
    void aListsParametersAreNotSigned() {
        assertThat(sign("GET", "/demo/", "prefix=a&marker=b")).isEqualTo("ix7CHtFKPhBIhplcgem1zCDFoFc=");
    }

    @Test
    void headersAreSortedAndInLowerCase() {
        assertThat(sign(
                        "PUT",
                        "/demo/a.txt",
                        "",
                        "x-obs-storage-class",
                        "WARM",
                        "X-Obs-Meta-Owner",
                        "Ann",
                        "Content-Type",
                        "text/plain",
                        "Content-MD5",
                        "XUFAKrxLKna5cZ2REBfFkg=="))
                .isEqualTo("iv51yUR9aPc+rxFWPl9EHCqI76k=");
    }

    @Test
    void subResourcesAreSorted() {
        assertThat(sign(
                        "PUT",
                        "/demo/big.bin",
                        "uploadId=U1&partNumber=2",
                        "Content-Type",
                        "application/octet-stream",
                        "x-obs-security-token",
                        "tok+en/="))
                .isEqualTo("Y7uPAQIfDsKuYdouvRjWQg2ibog=");
    }

    @Test
    void thePathIsSignedAsItIsSent() {
        assertThat(sign("HEAD", "/demo/dir%2Fa%20b%2B~%2A%281%29%E4%B8%AD.txt", ""))
                .isEqualTo("JVIILUQsU9fBk5oJiWVdT3P92aA=");
        assertThat(sign("HEAD", "/demo", "")).isEqualTo("nXLB/HXtB+42aGTz8hgJFepulnQ=");
    }

    @Test
    void obsOwnDateEmptiesTheDateLine() {
        assertThat(sign("GET", "/demo/a.txt", "", "x-obs-date", DATE)).isEqualTo("SDm7MmVKRn+1ECBCEgtZ48Px1Z8=");
    }

    @Test
    void aFormSignsItsEncodedPolicy() {
        String policy = "{'expiration':'2026-01-15T09:00:00.000Z','conditions':[{'bucket':'demo'},{'key':'a.txt'}]}";

        assertThat(signer.signature(Base64.getEncoder()
                        .encodeToString(policy.replace('\'', '"').getBytes(StandardCharsets.UTF_8))))
                .isEqualTo("s0+yWB5kRwLi94zUQQVDt8Bp62A=");
    }

    @Test
    void aVirtualHostSignsTheBucketWithASlash() {
        ObsAddresses addresses = new ObsAddresses(null);
        OperationRequest list = new OperationRequest(
                ObsContext.operation("objects.list", "GET"), List.of("demo"), List.of(), Map.of(), null, null);

        HttpRequest request = addresses.address(list, new Endpoint("https", "obs.example.com", ""));

        assertThat(request.endpoint().authority()).isEqualTo("demo.obs.example.com");
        assertThat(request.path()).isEqualTo("/");
        assertThat(addresses.resource(request, list)).isEqualTo("/demo/");
    }

    @Test
    void aDayHasTwoDigits() {
        assertThat(HttpDates.format(Instant.parse("2026-09-05T08:00:00Z"))).isEqualTo("Sat, 05 Sep 2026 08:00:00 GMT");
    }
}
