package io.hwspring.cloud.obs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.obs.model.PresignedForm;
import io.hwspring.cloud.obs.model.PresignedRequest;
import io.hwspring.cloud.obs.model.VersioningStatus;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plain HTTP client with what was presigned, and the kinds of credentials. */
class PresignedTest extends EmulatedObs {

    private static final Duration HOUR = Duration.ofHours(1);

    private static HttpURLConnection send(URI uri, String method, Map<String, String> headers, String body)
            throws IOException {
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestMethod(method);
        headers.forEach(connection::setRequestProperty);
        if (body != null) {
            connection.setDoOutput(true);
            connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
        }
        connection.getResponseCode();
        return connection;
    }

    private static HttpURLConnection get(PresignedRequest link) throws IOException {
        return send(link.uri(), link.method(), link.headers(), null);
    }

    private static int post(PresignedForm form, String file) throws IOException {
        StringBuilder body = new StringBuilder();
        form.fields()
                .forEach((name, value) -> body.append(
                        "--B\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n"));
        body.append("--B\r\nContent-Disposition: form-data; name=\"file\"; filename=\"f\"\r\n\r\n" + file
                + "\r\n--B--\r\n");
        return send(form.uri(), "POST", Map.of("Content-Type", "multipart/form-data; boundary=B"), body.toString())
                .getResponseCode();
    }

    private HuaweiCloud loggedIn() {
        return emulated.open(
                builder -> builder.password(emulator.username(), emulator.password(), emulator.domainName()));
    }

    @Test
    void aLinkGivesAnOldVersionUnderAnyName() throws IOException {
        obs.buckets().setVersioning("demo", VersioningStatus.ENABLED);
        String old = objects.put("demo", CannedObs.ODD_KEY, "old").versionId();
        objects.put("demo", CannedObs.ODD_KEY, "new");

        assertThat(get(obs.presigned().get("demo", CannedObs.ODD_KEY, HOUR)).getInputStream())
                .hasContent("new");
        HttpURLConnection named = get(obs.presigned()
                .get("demo", CannedObs.ODD_KEY, HOUR, o -> o.versionId(old).downloadName("报告 😀.pdf")));
        assertThat(named.getInputStream()).hasContent("old");
        assertThat(named.getHeaderField("Content-Disposition"))
                .isEqualTo("attachment; filename=\"__ _.pdf\"; filename*=UTF-8''%E6%8A%A5%E5%91%8A%20%F0%9F%98%80.pdf");
    }

    @Test
    void aPutTakesOnlyItsOwnHeaders() throws IOException {
        PresignedRequest link = obs.presigned()
                .put("demo", "a.txt", HOUR, o -> o.contentType("text/plain").putMetadata("by", "é"));
        Map<String, String> other = new HashMap<>(link.headers());
        other.put("Content-Type", "text/html");

        assertThat(send(link.uri(), "PUT", other, "hello").getResponseCode()).isEqualTo(403);
        assertThat(send(link.uri(), "PUT", link.headers(), "hello").getResponseCode())
                .isEqualTo(200);
        assertThat(objects.get("demo", "a.txt").metadata()).containsOnly(entry("by", "é"));
    }

    @Test
    void aFormOfALoginHoldsItsLimit() throws IOException {
        PresignedForm form = loggedIn().obs().presigned().form("demo", "a\"b", HOUR, 5, o -> o.contentType("a/b"));

        assertThat(post(form, "too long")).isEqualTo(400);
        assertThat(post(form, "hello")).isEqualTo(204);
        assertThat(objects.readBytes("demo", "a\"b")).asString().isEqualTo("hello");
        assertThat(objects.get("demo", "a\"b").contentType()).isEqualTo("a/b");
    }

    @Test
    void aPasswordGetsOneTemporaryKeyAndRenewsIt() throws IOException {
        ObsClient client = loggedIn().obs();
        client.objects().put("demo", "k", "hello");
        PresignedRequest link = client.presigned().get("demo", "k", Duration.ofDays(7));

        assertThat(get(link).getInputStream()).hasContent("hello");
        assertThat(link.expiresAt())
                .isBetween(
                        emulator.now().plus(Duration.ofHours(23)),
                        emulator.now().plus(Duration.ofHours(25)));
        assertThat(emulator.requests("iam"))
                .filteredOn(request -> request.path().endsWith("securitytokens"))
                .hasSize(1);
        assertThat(requests("PUT").get(0).headers())
                .containsKey("x-obs-security-token")
                .doesNotContainKey("x-auth-token");

        emulator.advanceClock(Duration.ofHours(25));
        assertThat(client.objects().readBytes("demo", "k")).asString().isEqualTo("hello");
        assertThat(emulator.requests("iam"))
                .filteredOn(request -> request.path().endsWith("securitytokens") && request.status() == 201)
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"HEAD", "GET"})
    void aWrongClockCostsOneRefusalAndLinksUseTheCloudsTime(String method) throws IOException {
        direct.put("demo", "k", "hello");
        emulator.advanceClock(Duration.ofDays(1));
        emulator.clearRequests();

        assertThat(method.equals("HEAD") ? objects.get("demo", "k").size() : objects.readBytes("demo", "k").length)
                .isEqualTo(5);

        assertThat(requests(method)).extracting(request -> request.status()).containsExactly(403, 200);
        assertThat(get(obs.presigned().get("demo", "k", HOUR)).getInputStream()).hasContent("hello");
    }
}
