package io.hwspring.cloud.emulator.internal.obs;

import static io.hwspring.cloud.emulator.internal.obs.ObsWire.DATE;
import static io.hwspring.cloud.emulator.internal.obs.ObsWire.HOST;
import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.RecordedRequest;
import io.hwspring.cloud.emulator.internal.obs.ObsWire.Response;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Huawei's SDK, which is tried in the peers module, would never send. */
class ObsApiTest {
    private static final String CRC = "x-obs-checksum-crc64ecma";
    private static final String CRC_OF_DIGITS = "11051210869376104954";

    @RegisterExtension
    final ObsWire obs = new ObsWire(true);

    @Test
    void aChangedByteIsRefusedAndTheOldObjectStays() {
        obs.call("PUT /k", "123456789", CRC + ": " + CRC_OF_DIGITS).ok();

        assertThat(obs.call("PUT /k", "123456780", CRC + ": " + CRC_OF_DIGITS).outcome())
                .isEqualTo("400 BadDigest");
        assertThat(obs.call("PUT /k", "hellO", "Content-MD5: XUFAKrxLKna5cZ2REBfFkg==")
                        .outcome())
                .isEqualTo("400 BadDigest");
        assertThat(obs.call("PUT /k", "hello", "Content-MD5: 5d41").outcome()).isEqualTo("400 InvalidDigest");
        assertThat(obs.call("GET /k", "").body()).isEqualTo("123456789");
    }

    @Test
    void aBodyThatEndsEarlyStoresNothing() throws IOException {
        obs.call("PUT /?acl", "", "x-obs-acl: public-read-write").ok();

        try (Socket socket = obs.open(HOST, "PUT /k", 200_000)) {
            socket.getOutputStream().write(new byte[100_000]);
            socket.shutdownOutput();

            assertThat(ObsWire.read(socket).status()).isZero();
        }
        assertThat(obs.call("HEAD /k", "").outcome()).isEqualTo("404 NoSuchKey");
    }

    @Test
    void anAppendHasThePiecesEtagAndTheWholesCrc() {
        obs.call("POST /k?append&position=0", "1234").ok();
        obs.call("PUT /plain", "").ok();

        Response second = obs.call("POST /k?append&position=4", "56789", CRC + ": " + CRC_OF_DIGITS)
                .ok();

        assertThat(second.headers())
                .containsEntry("x-obs-next-append-position", "9")
                .containsEntry(CRC, CRC_OF_DIGITS);
        assertThat(obs.call("POST /k?append&position=9", "hello").header("ETag"))
                .isEqualTo("\"5d41402abc4b2a76b9719d911017c592\"");
        assertThat(obs.call("POST /k?append&position=9", "x").outcome()).isEqualTo("409 PositionNotEqualToLength");
        assertThat(obs.call("POST /plain?append&position=0", "x").outcome()).isEqualTo("409 ObjectNotAppendable");
        assertThat(obs.call("GET /k", "", "Range: bytes=2-10").body()).isEqualTo("3456789he");
    }

    @ParameterizedTest
    @CsvSource({
        "bytes=2-4,206,345",
        "bytes=7-,206,89",
        "bytes=-2,206,89",
        "bytes=7-9999999999999999999,206,89",
        "bytes=4-2,200,123456789",
        "lines=1-2,200,123456789",
        "bytes=9-,416,InvalidRange"
    })
    void aRangeThatCannotBeReadGivesEverything(String range, int status, String text) {
        obs.call("PUT /k", "123456789").ok();

        Response reply = obs.call("GET /k", "", "Range: " + range);

        assertThat(reply.status()).isEqualTo(status);
        assertThat(status == 416 ? reply.one("Code") : reply.body()).isEqualTo(text);
    }

    @Test
    void conditionsDecideARead() {
        String etag = obs.call("PUT /k", "1").header("ETag");
        String before = "Wed, 14 Jan 2026 08:00:00 GMT";

        assertThat(obs.call("GET /k", "", "If-Match: \"other\"").outcome()).isEqualTo("412 PreconditionFailed");
        assertThat(obs.call("GET /k", "", "If-Unmodified-Since: " + before).status())
                .isEqualTo(412);
        assertThat(obs.call("GET /k", "", "If-Match: " + etag, "If-Unmodified-Since: " + before)
                        .status())
                .isEqualTo(200);
        assertThat(obs.call("GET /k", "", "If-None-Match: " + etag).status()).isEqualTo(304);
        assertThat(obs.call("HEAD /k", "", "If-Modified-Since: " + DATE).status())
                .isEqualTo(304);
        assertThat(obs.call("PUT /c", "", "x-obs-copy-source: /demo/k", "x-obs-copy-source-if-none-match: " + etag)
                        .status())
                .isEqualTo(412);
    }

    @Test
    void keysAreNeverNormalisedAndListInTheOrderOfTheirBytes() {
        List<String> keys =
                List.of("%01", "%2Flead", "100%2525", "a%20b", "a/../b", "a//b", "%EF%BC%81", "%F0%9F%98%80");
        keys.forEach(key -> obs.call("PUT /" + key, key).ok());
        obs.call("PUT ///x/y", "").ok();

        assertThat(obs.call("GET /?encoding-type=url", "").all("Key"))
                .containsExactly(
                        "%01", "//x/y", "/lead", "100%2525", "a+b", "a/../b", "a//b", "%EF%BC%81", "%F0%9F%98%80");
        assertThat(obs.call("GET /a+b", "").body()).isEqualTo("a%20b");
        assertThat(obs.call("PUT /%FF", "").outcome()).isEqualTo("400 InvalidURI");
        assertThat(obs.call("PUT /" + "k".repeat(1025), "").outcome()).isEqualTo("400 KeyTooLongError");
    }

    @Test
    void aFolderIsOneEntryOfAPageAndIsNotRepeated() {
        Stream.of("a", "b/1", "b/2", "c/1", "d")
                .forEach(key -> obs.call("PUT /" + key, "").ok());
        obs.emulator.maxPageSize(2);

        Response first = obs.call("GET /?delimiter=/", "");
        Response second = obs.call("GET /?delimiter=/&marker=" + first.one("NextMarker"), "");

        assertThat(first.all("Key")).containsExactly("a");
        assertThat(first.all("Prefix")).containsExactly("", "b/");
        assertThat(second.all("Key")).containsExactly("d");
        assertThat(second.all("Prefix")).containsExactly("", "c/");
        assertThat(second.one("IsTruncated")).isEqualTo("false");
    }

    @Test
    void aListOfVersionsGoesOnFromOneThatWasDeleted() {
        obs.call("PUT /k", "0").ok();
        obs.call("PUT /?versioning", "<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>")
                .ok();
        String older = obs.call("PUT /k", "1").header("x-obs-version-id");
        String newer = obs.call("PUT /k", "2").header("x-obs-version-id");
        assertThat(obs.call("GET /?versions&max-keys=1", "").one("NextVersionIdMarker"))
                .isEqualTo(newer);

        obs.call("DELETE /k?versionId=" + newer, "").ok();

        assertThat(obs.call("GET /?versions&key-marker=k&version-id-marker=" + newer, "")
                        .all("VersionId"))
                .containsExactly(older, "null");
    }

    @Test
    void anUploadCompletesOnlyWithItsOwnPartsInOrderAndLargeEnough() {
        String id = obs.call("POST /k?uploads", "").one("UploadId");
        List<String> bodies = List.of("a".repeat(102_400), "b".repeat(102_399), "c");
        List<String> parts = IntStream.rangeClosed(1, 3)
                .mapToObj(number -> "<Part><PartNumber>%d</PartNumber><ETag>%s</ETag></Part>"
                        .formatted(
                                number,
                                obs.call("PUT /k?partNumber=" + number + "&uploadId=" + id, bodies.get(number - 1))
                                        .header("ETag")))
                .toList();
        Function<String, Response> complete = list ->
                obs.call("POST /k?uploadId=" + id, "<CompleteMultipartUpload>" + list + "</CompleteMultipartUpload>");

        assertThat(complete.apply(parts.get(1) + parts.get(0)).outcome()).isEqualTo("400 InvalidPartOrder");
        assertThat(complete.apply(parts.get(1) + parts.get(2)).outcome()).isEqualTo("400 EntityTooSmall");
        assertThat(complete.apply(parts.get(0).replace(">1<", ">2<")).outcome()).isEqualTo("400 InvalidPart");
        assertThat(obs.call("DELETE /", "").outcome()).isEqualTo("409 BucketNotEmpty");
        assertThat(complete.apply(parts.get(0) + parts.get(2)).one("ETag")).endsWith("-2\"");
        assertThat(complete.apply(parts.get(0)).outcome()).isEqualTo("404 NoSuchUpload");
        Response read = obs.call("GET /k", "");
        assertThat(read.body()).isEqualTo(bodies.get(0) + "c");
        assertThat(read.headers())
                .containsEntry("x-obs-uploadId", id)
                .containsEntry(CRC, obs.call("PUT /same", read.body()).header(CRC));
    }

    @Test
    void aRealisticRestoreTakesAMoment() {
        String restore = "<RestoreRequest><Days>1</Days></RestoreRequest>";
        obs.call("PUT /k", "1", "x-obs-storage-class: COLD").ok();

        assertThat(obs.call("POST /k?restore", restore).outcome()).isEqualTo("202");
        assertThat(obs.call("POST /k?restore", restore).outcome()).isEqualTo("409 RestoreAlreadyInProgress");
        assertThat(obs.call("GET /k", "").outcome()).isEqualTo("403 InvalidObjectState");
        obs.emulator.advanceClock(Duration.ofSeconds(2));
        assertThat(obs.call("GET /k", "").body()).isEqualTo("1");
    }

    @Test
    void aBucketDoesNotExistForAnotherRegionsHost() {
        obs.call("PUT /?acl", "", "x-obs-acl: public-read").ok();
        String signature = ObsWire.sign("example-secret", "PUT\n\n\n" + DATE + "\n/new/");

        assertThat(obs.send("demo.obs.cn-north-4.localhost", "GET /", "").outcome())
                .isEqualTo("200");
        assertThat(obs.send("demo.obs.eu-west-101.localhost", "GET /", "").outcome())
                .isEqualTo("404 NoSuchBucket");
        assertThat(obs.send(
                                "new.obs.eu-west-101.localhost",
                                "PUT /",
                                "",
                                "Date: " + DATE,
                                "Authorization: OBS EXAMPLEAK:" + signature)
                        .outcome())
                .isEqualTo("400 IllegalLocationConstraintException");
    }

    @Test
    void corsRulesAnswerABrowser() {
        obs.withMd5(
                        "PUT /?cors",
                        "<CORSConfiguration><CORSRule><AllowedMethod>PUT</AllowedMethod><AllowedOrigin>https://*.example"
                                + "</AllowedOrigin><AllowedHeader>content-*</AllowedHeader></CORSRule></CORSConfiguration>")
                .ok();
        String origin = "Origin: https://shop.example";
        String put = "Access-Control-Request-Method: PUT";

        assertThat(obs.send(HOST, "OPTIONS /k", "", origin, put, "Access-Control-Request-Headers: Content-Type")
                        .headers())
                .containsEntry("Access-Control-Allow-Origin", "https://shop.example");
        assertThat(obs.send(HOST, "OPTIONS /k", "", origin, put, "Access-Control-Request-Headers: x-other")
                        .status())
                .isEqualTo(403);
        assertThat(obs.send(HOST, "OPTIONS /k", "", "Origin: https://other.test", put)
                        .status())
                .isEqualTo(403);
        assertThat(obs.call("PUT /k", "", origin).headers()).containsKey("Access-Control-Allow-Origin");
        assertThat(obs.call("GET /k", "", origin).headers()).doesNotContainKey("Access-Control-Allow-Origin");
    }

    @Test
    void badInputIsRefusedWithItsReason() {
        obs.call("PUT /k", "").ok();

        assertThat(obs.call("PUT /?tagging", "<Tagging><TagSet/></Tagging>").outcome())
                .isEqualTo("400 InvalidRequest");
        assertThat(obs.withMd5("PUT /?tagging", "<!DOCTYPE Tagging><Tagging><TagSet/></Tagging>")
                        .outcome())
                .isEqualTo("400 MalformedXML");
        assertThat(obs.withMd5(
                                "PUT /?tagging",
                                "<Tagging><TagSet>" + "<a>".repeat(20) + "</a>".repeat(20) + "</TagSet></Tagging>")
                        .outcome())
                .isEqualTo("400 MalformedXML");
        assertThat(obs.call("PUT /?acl", " ".repeat((8 << 20) + 1)).outcome()).isEqualTo("400 EntityTooLarge");
        assertThat(obs.call("PUT /?policy", "{").outcome()).isEqualTo("400 MalformedPolicy");
        assertThat(obs.call("PUT /k", "", "x-obs-meta-a: é").outcome()).isEqualTo("400 InvalidArgument");
        assertThat(obs.call("PUT /k", "", "x-obs-meta-a: " + "v".repeat(8192)).outcome())
                .isEqualTo("400 MetadataTooLarge");
        assertThat(obs.call("PUT /k", "", "x-obs-storage-class: GLACIER").outcome())
                .isEqualTo("400 InvalidStorageClass");
        assertThat(obs.call("PUT /k", "", "x-obs-copy-source: /demo/k").outcome())
                .isEqualTo("400 InvalidRequest");
        assertThat(obs.call("GET /k?response-content-type=a%0D%0Ab", "").outcome())
                .isEqualTo("400 InvalidArgument");
        assertThat(obs.call("GET /?website", "").outcome()).isEqualTo("501 NotImplemented");
        assertThat(obs.call("PUT /k", "", "If-None-Match: *").outcome()).isEqualTo("501 NotImplemented");
    }

    @Test
    void faultsTheLogAndResetWorkAsForOtherServices() {
        obs.emulator.clearRequests();
        obs.emulator.nextCall("obs").matching("PUT", "/demo/a b").fail(503, "SlowDown", "Later");
        obs.emulator.nextCall("obs").throttle(Duration.ofSeconds(3));
        obs.emulator.nextCall("obs").dropConnection();
        obs.emulator.nextCall("obs").dropResponse();

        assertThat(obs.call("PUT /a%20b", "1").outcome()).isEqualTo("503 SlowDown");
        assertThat(obs.call("PUT /throttled", "2").headers()).containsEntry("Retry-After", "3");
        assertThat(obs.call("PUT /lost", "3").status()).isZero();
        assertThat(obs.call("PUT /kept", "4").status()).isZero();
        assertThat(obs.call("GET /", "").all("Key")).containsExactly("kept");
        assertThat(obs.emulator.requests("obs"))
                .allSatisfy(request -> assertThat(request.body()).isEmpty())
                .map(RecordedRequest::toString)
                .containsExactly(
                        "obs PUT /demo/a b -> 503",
                        "obs PUT /demo/throttled -> 429",
                        "obs PUT /demo/lost -> 0",
                        "obs PUT /demo/kept -> 0",
                        "obs GET /demo -> 200");
        obs.emulator.reset();
        assertThat(obs.call("GET /kept", "").outcome()).isEqualTo("404 NoSuchBucket");
    }
}
