package io.hwspring.cloud.core.internal.auth;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.loopback.Received;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class SignerPropertiesTest {

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings()
                .withCharRange(' ', '~')
                .withChars("é中\n")
                .ofMinLength(1)
                .ofMaxLength(80);
    }

    @Provide
    Arbitrary<List<Map.Entry<String, String>>> queries() {
        return Arbitraries.entries(Arbitraries.oneOf(Arbitraries.of("a", "B"), texts()), texts())
                .list()
                .ofMaxSize(5);
    }

    @Property(seed = "5", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void anIndependentVerifierAcceptsWhateverWeSign(
            @ForAll("texts") String secret,
            @ForAll("texts") String segment,
            @ForAll("queries") List<Map.Entry<String, String>> query,
            @ForAll @Size(max = 50) byte[] body) {
        StringBuilder path = new StringBuilder("/v1/");
        PercentEncoding.append(path, segment);
        HttpRequest message = new HttpRequest(
                "POST",
                new Endpoint("https", "a.example:8443", ""),
                path.toString(),
                PercentEncoding.query(query),
                body,
                null);
        new GatewaySigner("ak", secret, "token")
                .sign(message.header("Accept", " a/b ").header("x_y", "z"), "20260301T080000Z");

        message.headers().put("Host", "a.example:8443");
        Received received =
                new Received("POST", path + (query.isEmpty() ? "" : "?" + message.query()), message.headers(), body, 0);
        assertThat(received.isSignedWith("ak", secret)).isTrue();
        assertThat(PercentEncoding.parameters(message.query())).containsExactlyInAnyOrderElementsOf(query);
    }
}
