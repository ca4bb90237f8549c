package io.hwspring.cloud.emulator.internal.obs;

import static io.hwspring.cloud.emulator.internal.obs.ObsWire.DATE;
import static io.hwspring.cloud.emulator.internal.obs.ObsWire.HOST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.obs.ObsWire.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The literal signatures were made by Huawei's Java SDK. */
class ObsSignatureTest {
    private static final String KEY = "/dir/a%20b%2B~%2A%281%29%E4%B8%AD.txt";
    private static final String DATED = "Date: " + DATE;
    private static final String POLICY =
            "{'expiration':'2026-01-15T09:00:00.000Z','conditions':[{'bucket':'demo'},{'key':'a.txt'}]}";

    @RegisterExtension
    final ObsWire obs = new ObsWire();

    @Test
    void acceptsTheSignaturesOfHuaweisSdkInAHeader() {
        obs.call("PUT " + KEY, "x").ok();

        obs.send(HOST, "GET /?prefix=a&marker=b", "", DATED, by("ix7CHtFKPhBIhplcgem1zCDFoFc="))
                .ok();
        obs.send(
                        HOST,
                        "PUT /a.txt",
                        "hello",
                        DATED,
                        "Content-MD5: XUFAKrxLKna5cZ2REBfFkg==",
                        "Content-Type: text/plain",
                        "x-obs-meta-Owner: Ann",
                        "x-obs-storage-class: WARM",
                        by("iv51yUR9aPc+rxFWPl9EHCqI76k="))
                .ok();
        obs.send(HOST, "HEAD " + KEY.replace("dir/", "dir%2F"), "", DATED, by("JVIILUQsU9fBk5oJiWVdT3P92aA="))
                .ok();
        Response read =
                obs.send(HOST, "GET /a.txt", "", DATED, "x-obs-date: " + DATE, by("SDm7MmVKRn+1ECBCEgtZ48Px1Z8="));
        Response part = obs.send(
                HOST,
                "PUT /big.bin?uploadId=U1&partNumber=2",
                "",
                DATED,
                "Content-Type: application/octet-stream",
                "x-obs-security-token: tok+en/=",
                by("Y7uPAQIfDsKuYdouvRjWQg2ibog="));
        Response s3 = obs.send(
                "127.0.0.1", "HEAD /demo", "", DATED, "Authorization: AWS EXAMPLEAK:nXLB/HXtB+42aGTz8hgJFepulnQ=");

        assertThat(read.body()).isEqualTo("hello");
        assertThat(read.headers())
                .containsEntry("x-obs-meta-owner", "Ann")
                .containsEntry("x-obs-storage-class", "WARM");
        assertThat(part.outcome()).isEqualTo("404 NoSuchUpload");
        assertThat(s3.headers())
                .containsEntry("x-amz-bucket-region", "cn-north-4")
                .containsKey("x-amz-request-id");
    }

    @Test
    void aPresignedUrlWorksWithItsOwnHeadersUntilItExpires() {
        obs.call("PUT " + KEY, "bytes").ok();
        String get = "GET " + KEY + presigned("hlvMmBeWETpWUNE8q2W/KIunhuw=");
        String put = "PUT /a.txt" + presigned("8rWJ+OdxFT9LJT+/px/p0VFaEUQ=");
        String version = "GET " + KEY + presigned("TLgZoqXgWUer+msoH4HwXtBUxkQ=")
                + "&versionId=v1&x-obs-security-token=tok%2Ben%2F%3D"
                + "&response-content-disposition=attachment%3B+filename%3D%22a+b.txt%22";

        assertThat(obs.send(HOST, get, "").body()).isEqualTo("bytes");
        assertThat(obs.send(HOST, version, "").outcome()).isEqualTo("404 NoSuchVersion");
        assertThat(obs.send(HOST, put, "x", "Content-Type: text/plain").outcome())
                .isEqualTo("200");
        assertThat(obs.send(HOST, put, "x", "Content-Type: text/html").outcome())
                .isEqualTo("403 SignatureDoesNotMatch");
        obs.emulator.advanceClock(Duration.ofSeconds(3601));
        assertThat(obs.send(HOST, get, "").outcome()).isEqualTo("403 AccessDenied");
    }

    @Test
    void behindThePrefixThePathMayBeSignedWithItOrWithout() {
        for (String path : List.of("/demo", "/obs/demo")) {
            String signature = ObsWire.sign("example-secret", "HEAD\n\n\n" + DATE + "\n" + path);

            assertThat(obs.send("127.0.0.1", "HEAD /obs/demo", "", DATED, by(signature))
                            .outcome())
                    .isEqualTo("200");
        }
    }

    @Test
    void refusesAWrongSignatureKeyOrClock() {
        Response wrong = obs.send(HOST, "GET /?acl", "", DATED, by("ix7CHtFKPhBIhplcgem1zCDFoFc="));

        assertThat(wrong.outcome()).isEqualTo("403 SignatureDoesNotMatch");
        assertThat(wrong.one("StringToSign")).endsWith("GMT&#10;/demo/?acl");
        assertThat(obs.send(HOST, "HEAD /", "", DATED, "Authorization: OBS OTHER:x")
                        .outcome())
                .isEqualTo("403 InvalidAccessKeyId");
        assertThat(obs.send(HOST, "GET /", "", by("x")).outcome()).isEqualTo("403 AccessDenied");
        obs.emulator.advanceClock(Duration.ofMinutes(16));
        assertThat(obs.call("GET /", "").outcome()).isEqualTo("403 RequestTimeTooSkewed");
        assertThat(obs.call("GET /", "").one("ServerTime")).isEqualTo("2026-01-15T08:16:00.000Z");
        assertThat(obs.call("HEAD /", "").header("x-obs-error-message")).endsWith("server time:2026-01-15T08:16:00Z");
    }

    @Test
    void aTemporaryKeyNeedsItsTokenAndExpires() {
        TestCloud cloud = new TestCloud(HuaweiCloudEmulator.builder()
                .clock(Clock.fixed(Instant.parse("2026-01-15T08:00:00Z"), ZoneOffset.UTC)));
        try (HuaweiCloudEmulator emulator = cloud.emulator()) {
            var key = cloud.client("iam")
                    .post("/v3.0/OS-CREDENTIAL/securitytokens", Json.obj("{'auth':{'identity':{'methods':['token']}}}"))
                    .ok();
            Function<String, Integer> listWith = token -> {
                String signature = ObsWire.sign(
                        key.str("credential.secret"), "GET\n\n\n1768467600\n/?x-obs-security-token=" + token);
                return status(emulator.endpoint("obs")
                        + presigned(signature).replace("EXAMPLEAK", key.str("credential.access"))
                        + "&x-obs-security-token=" + token);
            };

            assertThat(listWith.apply(key.str("credential.securitytoken"))).isEqualTo(200);
            assertThat(listWith.apply("other")).isEqualTo(403);
            emulator.expireTokens();
            assertThat(listWith.apply(key.str("credential.securitytoken"))).isEqualTo(403);
        }
    }

    @Test
    void aFormIsStoredUpToItsClosingDelimiter() {
        String file = "line\r\n--BOUNDAR\r\r\n".repeat(20_000);

        Response reply = post(
                file,
                "key",
                "a.txt",
                "AccessKeyId",
                "EXAMPLEAK",
                "policy",
                base64(POLICY),
                "signature",
                "s0+yWB5kRwLi94zUQQVDt8Bp62A=");

        assertThat(reply.outcome()).isEqualTo("204");
        assertThat(obs.call("GET /a.txt", "").body()).isEqualTo(file);
    }

    @Test
    void aFormMustKeepToItsPolicy() {
        String token = token("{'expiration':'2026-01-15T09:00:00Z','conditions':[['starts-with','$key','up/'],"
                + "['content-length-range',2,4],['starts-with','$success_action_status','']]}");

        assertThat(post(
                                "abc",
                                "key",
                                "up/${filename}",
                                "token",
                                token,
                                "success_action_status",
                                "201",
                                "x-ignore-a",
                                "")
                        .one("Key"))
                .isEqualTo("up/photo.jpg");
        assertThat(post("abcde", "key", "up/a", "token", token).outcome()).isEqualTo("400 EntityTooLarge");
        assertThat(post("a", "key", "up/a", "token", token).outcome()).isEqualTo("400 EntityTooSmall");
        assertThat(post("abc", "key", "a", "token", token).outcome()).isEqualTo("403 AccessDenied");
        assertThat(post("abc", "key", "up/a", "token", token, "x-obs-acl", "public-read")
                        .outcome())
                .isEqualTo("403 AccessDenied");
        assertThat(post("abc", "key", "up/a", "token", token.replaceFirst(":.", ":!"))
                        .outcome())
                .isEqualTo("403 SignatureDoesNotMatch");
        assertThat(post("abc", "key", "up/a").outcome()).isEqualTo("403 AccessDenied");
        assertThat(post("abc", "key", "up/a", "token", token("[]")).outcome()).isEqualTo("400 InvalidPolicyDocument");
        obs.emulator.advanceClock(Duration.ofHours(2));
        assertThat(post("abc", "key", "up/a", "token", token).outcome()).isEqualTo("403 AccessDenied");
    }

    @Test
    void aFormCanRedirect() {
        String token = token("{'expiration':'2026-01-15T09:00:00Z','conditions':[{'key':'a b'},"
                + "{'success_action_redirect':'/done'}]}");

        Response reply = post("", "key", "a b", "token", token, "success_action_redirect", "/done");

        assertThat(reply.status()).isEqualTo(303);
        assertThat(reply.header("Location"))
                .isEqualTo("/done?bucket=demo&key=a+b&etag=%22d41d8cd98f00b204e9800998ecf8427e%22");
    }

    @Test
    void withoutASignatureOnlyWhatAnAclOpensIsAllowed() {
        obs.call("PUT /open", "1", "x-obs-acl: public-read").ok();
        obs.call("PUT /closed", "2").ok();

        assertThat(obs.send("127.0.0.1", "GET /demo/open", "").body()).isEqualTo("1");
        assertThat(Stream.of("GET /closed", "GET /absent", "GET /", "PUT /open", "DELETE /open", "GET /open?acl"))
                .allSatisfy(
                        line -> assertThat(obs.send(HOST, line, "").outcome()).isEqualTo("403 AccessDenied"));
        obs.call("PUT /?acl", "", "x-obs-acl: public-read-write").ok();
        assertThat(obs.send(HOST, "PUT /new", "3").status()).isEqualTo(200);
        assertThat(obs.send(HOST, "GET /", "").all("Key")).containsExactly("closed", "new", "open");
        assertThat(obs.send(HOST, "GET /closed", "").status()).isEqualTo(403);
    }

    private Response post(String file, String... fields) {
        StringBuilder body = new StringBuilder();
        String part = "--BOUNDARY\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
        for (int i = 0; i < fields.length; i += 2) {
            body.append(part.formatted(fields[i], "", fields[i + 1]));
        }
        body.append(part.formatted("file", "; filename=\"photo.jpg\"", file))
                .append(part.formatted("submit", "", "dropped"))
                .append("--BOUNDARY--\r\n");
        return obs.send(HOST, "POST /", body.toString(), "Content-Type: multipart/form-data; boundary=BOUNDARY");
    }

    private static int status(String url) {
        try {
            return ((HttpURLConnection) URI.create(url).toURL().openConnection()).getResponseCode();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String token(String policy) {
        return "EXAMPLEAK:" + ObsWire.sign("example-secret", base64(policy)) + ":" + base64(policy);
    }

    private static String base64(String policy) {
        return Base64.getEncoder().encodeToString(policy.replace('\'', '"').getBytes(UTF_8));
    }

    private static String by(String signature) {
        return "Authorization: OBS EXAMPLEAK:" + signature;
    }

    private static String presigned(String signature) {
        return "?AccessKeyId=EXAMPLEAK&Expires=1768467600&Signature=" + URLEncoder.encode(signature, UTF_8);
    }
}
