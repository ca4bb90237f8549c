package io.hwspring.cloud.obs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.Received;
import io.hwspring.cloud.obs.model.DeleteFailure;
import io.hwspring.cloud.obs.model.LifecycleRule;
import io.hwspring.cloud.obs.model.ObjectSummary;
import io.hwspring.cloud.obs.model.PutOptions;
import io.hwspring.cloud.obs.model.StorageClass;
import io.hwspring.cloud.obs.model.UploadedPart;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What goes out, and what becomes of replies that the emulator does not give. */
class WireTest extends CannedObs {

    private static final String EMPTY_LIST = "<ListBucketResult><IsTruncated>false</IsTruncated></ListBucketResult>";
    private static final String HELLO_MD5 = "ETag: \"5d41402abc4b2a76b9719d911017c592\"";
    private static final String STARTED =
            "<InitiateMultipartUploadResult><UploadId>U1</UploadId></InitiateMultipartUploadResult>";
    private static final String COMPLETED =
            "<CompleteMultipartUploadResult><ETag>e-1</ETag></CompleteMultipartUploadResult>";

    @Test
    void aVirtualHostGivesTheVectorOfAList() {
        server.next(Answer.of(200, EMPTY_LIST));
        // The server is also the proxy, so the name is never looked up.
        ObsClient obs =
                obs(b -> b.endpoint("http://obs.localhost").http(http -> http.proxy("127.0.0.1", server.port())));

        assertThat(obs.objects().list("demo", f -> f.prefix("a b").startAfter("m")))
                .isEmpty();

        assertThat(server.last().target())
                .startsWith("http://demo.obs.localhost/?prefix=a%20b&")
                .contains("&marker=m");
        assertThat(server.last().headers())
                .containsEntry("Host", "demo.obs.localhost")
                .containsEntry("Date", "Thu, 15 Jan 2026 08:00:00 GMT")
                .containsEntry("Authorization", "OBS EXAMPLEAK:ix7CHtFKPhBIhplcgem1zCDFoFc=");
    }

    @Test
    void callsInPathStyleGiveTheVectors() {
        server.handle(request -> empty(200, "ETag: \"e\""));

        obs().buckets().get("demo");
        assertThat(server.last().header("Authorization")).endsWith(":nXLB/HXtB+42aGTz8hgJFepulnQ=");

        obs(b -> b.obs(o -> o.checksums(false)))
                .objects()
                .put(
                        "demo",
                        "a.txt",
                        "hello",
                        o -> o.contentType("text/plain")
                                .putMetadata("Owner", "Ann")
                                .storageClass(StorageClass.WARM)
                                .extra("Content-MD5", "XUFAKrxLKna5cZ2REBfFkg=="));
        assertThat(server.last().header("Authorization")).endsWith(":iv51yUR9aPc+rxFWPl9EHCqI76k=");
    }

    @Test
    void aBucketIsCreatedInTheClientsRegionAndEnterpriseProject() {
        obs(b -> b.enterpriseProjectId("ep1")).buckets().create("demo");

        assertThat(server.last().text())
                .isEqualTo("<CreateBucketConfiguration><Location>cn-north-4</Location></CreateBucketConfiguration>");
        assertThat(server.last().header("x-obs-epid")).isEqualTo("ep1");
    }

    @Test
    void anMd5IsLeftOutOnlyWhileTheBucketShowsThatItChecksTheCrc() {
        StoredObjects objects = obs().objects();
        Answer withCrc = empty(200, "x-obs-checksum-crc64ecma: 11051210869376104954");
        server.next(empty(200), withCrc, withCrc, empty(200), empty(200, "ETag: checked"));

        for (int i = 0; i < 3; i++) {
            objects.put("demo", "k", "123456789");
        }
        assertThat(objects.put("demo", "k", "123456789").etag()).isEqualTo("checked");

        assertThat(server.requests())
                .allMatch(request -> request.header("x-obs-checksum-crc64ecma").equals("11051210869376104954"))
                .extracting(request -> request.header("Content-MD5") != null)
                .containsExactly(true, true, false, false, true);
    }

    @Test
    void aKeyWithSpaceAtAnEndIsNotDeletedInABatch() {
        server.next(Answer.of(200, "<DeleteResult/>"), empty(204));

        obs().objects().deleteAll("demo", List.of("a ", "b"));

        assertThat(server.requests().get(0).text()).contains("<Key>b</Key>").doesNotContain("<Key>a");
        assertThat(server.last().method() + " " + server.last().target()).isEqualTo("DELETE /demo/a%20");
    }

    @Test
    void anotherCrcInTheReplyToAPutIsAnError() {
        server.next(empty(200, "x-obs-checksum-crc64ecma: 1"));

        assertThatThrownBy(() -> obs().objects().put("demo", "k", "hello")).hasMessageContaining("checksum of demo/k");
    }

    @Test
    void withoutACrcAReadIsComparedWithAnETagThatIsAnMd5() {
        StoredObjects objects = obs().objects();
        server.next(
                Answer.of(200, "hello", HELLO_MD5),
                Answer.of(200, "hullo", HELLO_MD5),
                Answer.of(200, "other", HELLO_MD5, "x-obs-server-side-encryption: kms"),
                Answer.of(200, "other", HELLO_MD5, "x-obs-object-type: Appendable"));

        assertThat(objects.readBytes("demo", "k")).asString().isEqualTo("hello");
        assertThatThrownBy(() -> objects.readBytes("demo", "k")).hasMessageContaining("checksum (MD5)");
        assertThat(objects.readBytes("demo", "k")).asString().isEqualTo("other");
        assertThat(objects.readBytes("demo", "k")).asString().isEqualTo("other");
    }

    @Test
    void aDownloadInPiecesFromAServerThatIgnoresRangesIsComparedWithTheMd5(@TempDir Path folder) throws Exception {
        byte[] content = EmulatedObs.random(250_000);
        String etag = "ETag: \""
                + HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(content)) + '"';
        server.handle(request -> Answer.of(200, content, etag));
        StoredObjects objects = obs(b -> b.obs(o -> o.partSize(102_400))).objects();

        objects.download("demo", "k", folder.resolve("a"));
        assertThat(folder.resolve("a")).hasBinaryContent(content);

        content[200_000]++;
        assertThatThrownBy(() -> objects.download("demo", "k", folder.resolve("b")))
                .hasMessageContaining("MD5");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aRangeThatIsAnsweredWithEverythingStillGivesItsBytes() {
        server.handle(request -> Answer.of(200, "hello", HELLO_MD5));
        StoredObjects objects = obs().objects();

        assertThat(objects.readBytes("demo", "k", o -> o.offset(1).length(3)))
                .asString()
                .isEqualTo("ell");
        assertThatThrownBy(() -> objects.readBytes("demo", "k", o -> o.offset(5)))
                .isInstanceOfSatisfying(
                        ServiceException.class, e -> assertThat(e.status()).isEqualTo(416));
    }

    @Test
    void anotherRangeThanWasAskedForIsRefused() {
        server.next(Answer.of(206, "lo", "Content-Range: bytes 3-4/5"));

        assertThatThrownBy(() -> obs().objects().readBytes("demo", "k", o -> o.offset(1)))
                .hasMessageContaining("another range");
    }

    @Test
    void aResumeThatIgnoresItsConditionIsCaught() {
        server.next(
                Answer.raw("HTTP/1.1 200 X\r\nContent-Length: 5\r\nETag: \"1\"\r\n\r\nhe")
                        .then(Answer.HANG_UP),
                Answer.of(206, "XXX", "Content-Range: bytes 2-4/5", "ETag: \"2\""));

        assertThatThrownBy(() -> obs().objects().readBytes("demo", "k")).hasMessageContaining("was replaced");
        assertThat(server.last().headers()).containsEntry("If-Match", "\"1\"").containsEntry("Range", "bytes=2-4");
    }

    @Test
    void aBodyThatNeverGetsFurtherEndsAfterTheUsualAttempts() {
        server.handle(request -> Answer.raw("HTTP/1.1 200 X\r\nContent-Length: 5\r\nETag: \"1\"\r\n\r\n")
                .then(Answer.HANG_UP));

        assertThatThrownBy(() -> obs().objects().readBytes("demo", "k")).isInstanceOf(TransportException.class);
        assertThat(server.requests()).hasSize(4);
    }

    @Test
    void aChunkedBodyIsReadWithinTheLimitAndOneWithoutAnEndIsRefused() {
        Answer chunked = Answer.raw("HTTP/1.1 200 X\r\nTransfer-Encoding: chunked\r\n\r\n5\r\nhello\r\n0\r\n\r\n");
        server.next(chunked, chunked, Answer.raw("HTTP/1.1 200 X\r\n\r\nhel").then(Answer.HANG_UP));

        assertThat(obs().objects().readBytes("demo", "k")).asString().isEqualTo("hello");
        assertThatThrownBy(() ->
                        obs(b -> b.http(h -> h.maxResponseSize(4))).objects().readBytes("demo", "k"))
                .hasMessageContaining("huaweicloud.http.max-response-size");
        assertThatThrownBy(() -> obs().objects().readBytes("demo", "k")).hasMessageContaining("broken connection");
    }

    @Test
    void checksAndWholeReadsShareOneConnection() {
        StoredObjects objects = obs().objects();
        server.next(empty(404), empty(200), Answer.of(200, "hello", HELLO_MD5), Answer.of(200, ""), empty(404));

        assertThat(objects.find("demo", "k")).isEmpty();
        assertThat(objects.find("demo", "k")).isPresent();
        assertThat(objects.readBytes("demo", "k")).hasSize(5);
        assertThat(objects.readBytes("demo", "k")).isEmpty();
        assertThat(objects.find("demo", "k")).isEmpty();

        assertThat(server.connections()).isOne();
    }

    @Test
    void closingAfterOneByteOfAGigabyteDrainsNothing() throws IOException {
        server.handle(request -> Answer.raw("HTTP/1.1 200 X\r\nContent-Length: 1073741824\r\n\r\nx")
                .then(Answer.SILENCE));
        StoredObjects objects = obs(b -> b.http(http -> http.maxConnections(1))).objects();

        for (int i = 0; i < 3; i++) {
            try (InputStream in = objects.open("demo", "k")) {
                assertThat(in.read()).isEqualTo('x');
            }
        }
    }

    @Test
    void aHeadWithNothingButItsDateCorrectsTheClock() {
        server.next(
                empty(403, "Date: Wed, 14 Jan 2026 08:00:00 GMT"),
                empty(200),
                empty(403, "Date: Wed, 14 Jan 2026 08:00:01 GMT"));
        ObsClient obs = obs();

        assertThat(obs.objects().find("demo", "k")).isPresent();
        assertThat(server.last().header("Date")).isEqualTo("Wed, 14 Jan 2026 08:00:00 GMT");
        assertThatThrownBy(() -> obs.objects().find("demo", "k")).isInstanceOf(ForbiddenException.class);
        assertThat(server.requests()).hasSize(3);
    }

    @Test
    void theServerTimeOfARefusalCorrectsTheClock() {
        server.next(
                Answer.of(
                        403,
                        "<Error><Code>RequestTimeTooSkewed</Code><ServerTime>2026-01-14T08:00:00.000Z</ServerTime></Error>"),
                empty(204));

        obs().objects().delete("demo", "k");

        assertThat(server.last().header("Date")).isEqualTo("Wed, 14 Jan 2026 08:00:00 GMT");
    }

    @Test
    void aFailureNamesAllButTheToken() {
        server.next(
                Answer.of(
                        403,
                        "<Error><Code>SignatureDoesNotMatch</Code><Message>Not " + TOKEN
                                + "</Message><StringToSign>x-obs-security-token:" + TOKEN + "</StringToSign></Error>"),
                empty(404));
        StoredObjects objects = obs(b -> b.securityToken(TOKEN)).objects();

        assertThatThrownBy(() -> objects.readBytes("demo", "a\nb"))
                .isInstanceOfSatisfying(UnauthorizedException.class, e -> {
                    assertThat(e.getMessage())
                            .startsWith(
                                    "obs objects.readBytes of demo/a b failed: HTTP 403 SignatureDoesNotMatch: Not ***");
                    assertThat(e.details()).containsOnly(entry("bucket", "demo"), entry("key", "a\nb"));
                });
        assertThatThrownBy(() -> objects.get("demo", "k"))
                .isInstanceOf(NotFoundException.class)
                .hasMessageContainingAll("demo/k", "404 NotFound", "request id obs-1", "another region");
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void aRedirectIsNotFollowed() {
        server.next(Answer.of(307, "", "Location: " + server.url() + "/elsewhere"));

        assertThatThrownBy(() -> obs().objects().readBytes("demo", "k")).hasMessageContaining("another region");
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void aCopyFailsInsideA200() {
        server.next(empty(200), error(200, "InternalError"), empty(200), Answer.of(200, "<CopyObjectResult/>"));
        StoredObjects objects = obs().objects();

        assertThatThrownBy(() -> objects.copy("demo", "a", "demo", "b"))
                .isInstanceOfSatisfying(
                        ServiceException.class, e -> assertThat(e.errorCode()).isEqualTo("InternalError"));
        assertThatThrownBy(() -> objects.copy("demo", "a", "demo", "b")).hasMessageContaining("no ETag");
    }

    @Test
    void aCopyBeyondFiveGigabytesGoesInPartsOfOneVersion() {
        long size = (6L << 30) + 1;
        server.handle(request -> switch (request.method()) {
            case "HEAD" -> empty(200, "Content-Length: " + size, "ETag: \"v\"", "Content-Type: a/b", "x-obs-meta-m: 1");
            case "PUT" -> Answer.of(200, "<CopyPartResult><ETag>p</ETag></CopyPartResult>");
            default -> Answer.of(200, request.target().contains("uploads") ? STARTED : COMPLETED);
        });

        assertThat(obs().objects().copy("demo", "a b", "demo", "c").etag()).isEqualTo("e-1");

        assertThat(server.requests().get(1).headers())
                .containsEntry("Content-Type", "a/b")
                .containsEntry("x-obs-meta-m", "1");
        assertThat(server.requests().stream().filter(request -> request.method().equals("PUT")))
                .hasSize(49)
                .allMatch(part -> part.header("x-obs-copy-source").equals("/demo/a%20b"))
                .allMatch(part -> part.header("x-obs-copy-source-if-match").equals("\"v\""))
                .extracting(part -> part.header("x-obs-copy-source-range"))
                .contains("bytes=0-134217727", "bytes=6442450944-6442450944");
    }

    @Test
    void aKeyThatWasNotDeletedIsReportedAfterAllWereTried() {
        server.next(
                Answer.of(200, "<DeleteResult><Error><Key>k7</Key><Code>AccessDenied</Code></Error></DeleteResult>"),
                Answer.of(200, "<DeleteResult/>"));
        List<String> keys = IntStream.range(0, 1001).mapToObj(i -> "k" + i).toList();

        assertThatThrownBy(() -> obs().objects().deleteAll("demo", keys))
                .hasMessageContainingAll("1 of 1001", "k7", "AccessDenied")
                .isInstanceOfSatisfying(
                        DeleteFailedException.class,
                        e -> assertThat(e.failures())
                                .extracting(DeleteFailure::key)
                                .containsExactly("k7"));
        assertThat(server.last().text())
                .isEqualTo("<Delete><Quiet>true</Quiet><Object><Key>k1000</Key></Object></Delete>");
    }

    @Test
    void aCompleteWithoutAnAnswerIsSentAgainOnlyAfterALook() {
        List<UploadedPart> parts =
                List.of(UploadedPart.builder().number(1).etag("p").build());
        MultipartUploads uploads = obs().multipartUploads();
        server.next(
                Answer.HANG_UP,
                empty(200, "x-obs-uploadId: other"),
                Answer.of(200, COMPLETED),
                Answer.HANG_UP,
                empty(403));

        assertThat(uploads.complete("demo", "k", "U1", parts).etag()).isEqualTo("e-1");
        assertThatThrownBy(() -> uploads.complete("demo", "k", "U1", parts))
                .isInstanceOfSatisfying(
                        TransportException.class,
                        e -> assertThat(e.outcomeUnknown()).isTrue());
        assertThat(server.requests())
                .extracting(Received::method)
                .containsExactly("POST", "HEAD", "POST", "POST", "HEAD");
    }

    @Test
    void xmlPastTheLimitsIsRefused() {
        Pager<ObjectSummary> list = obs().objects().list("demo");
        Map<String, String> replies = Map.of(
                "DOCTYPE", "<!DOCTYPE a SYSTEM '" + server.url() + "/dtd' [<!ENTITY e 'x'>]>" + EMPTY_LIST,
                "deeper than 32", "<a>".repeat(33) + "</a>".repeat(33),
                "100000 elements", "<a>" + "<b/>".repeat(100_000) + "</a>",
                "larger than", "<a>" + "x".repeat(16 << 20) + "</a>",
                "well-formed", "<ListBucketResult>",
                "no ListBucketResult", "<html/>");

        replies.forEach((reason, reply) -> {
            server.next(Answer.of(200, reply));
            assertThatThrownBy(list::toList)
                    .isInstanceOf(ServiceException.class)
                    .hasMessageContaining(reason);
        });
        assertThat(server.requests("/dtd")).isEmpty();
    }

    @Test
    void aListThatGoesInACircleEnds() {
        server.handle(request -> Answer.of(
                200,
                "<ListBucketResult><IsTruncated>true</IsTruncated><Contents><Key>"
                        + (request.target().contains("marker=a") ? "b" : "a")
                        + "</Key></Contents></ListBucketResult>"));

        assertThatThrownBy(() -> obs().objects().list("demo").toList()).hasMessageContaining("same page again");
    }

    @Test
    void keysAreDecodedOnlyIfTheReplySaysSo() {
        String item = "<Contents><Key>a+%25</Key></Contents></ListBucketResult>";
        server.next(
                Answer.of(200, "<ListBucketResult>" + item),
                Answer.of(200, "<ListBucketResult><EncodingType>url</EncodingType>" + item));
        Pager<ObjectSummary> list = obs().objects().list("demo");

        assertThat(list.toList()).extracting(ObjectSummary::key).containsExactly("a+%25");
        assertThat(list.toList()).extracting(ObjectSummary::key).containsExactly("a %");
    }

    @Test
    void metadataOfOtherWritersIsReadAsItIs() {
        server.next(
                empty(200, "x-obs-meta-a: 1+1", "x-obs-meta-b: 100%", "x-obs-meta-c: %FF", "x-obs-meta-d: %E4%B8%AD"));

        assertThat(obs().objects().get("demo", "k").metadata())
                .isEqualTo(Map.of("a", "1+1", "b", "100%", "c", "%FF", "d", "中"));
    }

    @Test
    void badInputSendsNothing() {
        ObsClient obs = obs();
        StoredObjects objects = obs.objects();
        for (String key : new String[] {"", ".", "..", null, "\uD800", "中".repeat(342)}) {
            assertThatIllegalArgumentException().isThrownBy(() -> objects.delete("demo", key));
            assertThatIllegalArgumentException().isThrownBy(() -> objects.put("demo", key, "x"));
            assertThatIllegalArgumentException().isThrownBy(() -> objects.copy("demo", key, "demo", "k"));
            assertThatIllegalArgumentException().isThrownBy(() -> objects.deleteAll("demo", Arrays.asList("k", key)));
        }
        for (String bucket :
                new String[] {"", "ab", "Demo", "a/b", "a..b", "-ab", "a-.b", "1.2.3.4", "a@b.c", "a".repeat(64)}) {
            assertThatIllegalArgumentException().isThrownBy(() -> obs.buckets().delete(bucket));
        }
        List<Consumer<PutOptions.Builder>> options = List.of(
                o -> o.putMetadata("a", "1\r\nx-obs-acl: public-read"),
                o -> o.putMetadata("a: b", "1"),
                o -> o.putMetadata("é", "1"),
                o -> o.contentType("a/b\nc: d"));
        options.forEach(
                each -> assertThatIllegalArgumentException().isThrownBy(() -> objects.put("demo", "k", "x", each)));
        assertThatIllegalArgumentException().isThrownBy(() -> objects.deleteVersion("demo", "k", ""));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> obs.multipartUploads().abort("demo", "k", ""));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> obs.buckets()
                        .setLifecycle(
                                "demo",
                                List.of(LifecycleRule.builder().enabled(true).build())))
                .withMessageContaining("prefix");
        assertThat(server.requests()).isEmpty();
    }
}
