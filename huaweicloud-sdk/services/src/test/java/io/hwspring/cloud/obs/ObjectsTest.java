package io.hwspring.cloud.obs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.obs.model.MultipartUpload;
import io.hwspring.cloud.obs.model.ObjectInfo;
import io.hwspring.cloud.obs.model.ObjectSummary;
import io.hwspring.cloud.obs.model.ObjectVersion;
import io.hwspring.cloud.obs.model.PutResult;
import io.hwspring.cloud.obs.model.ReadOptions;
import io.hwspring.cloud.obs.model.RestoreTier;
import io.hwspring.cloud.obs.model.StorageClass;
import io.hwspring.cloud.obs.model.VersioningStatus;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObjectsTest extends EmulatedObs {

    private static String text(Random random, int mostPieces, boolean controls) {
        String[] pieces = {
            "/", "/", ".", "..", " ", "+", "%", "%2F", "%25", "?", "#", "&", "=", "<", "\"", "\\", "$1", "a", "B", "中",
            "😀", "é"
        };
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(mostPieces); i >= 0; i--) {
            int point = random.nextInt(random.nextBoolean() ? 0x100 : 0x11000);
            boolean usable = (point < 0xD800 || point > 0xDFFF) && (controls || !Character.isISOControl(point));
            text.append(
                    usable && random.nextInt(3) == 0
                            ? Character.toString(point)
                            : pieces[random.nextInt(pieces.length)]);
        }
        return text.toString();
    }

    @Test
    void arbitraryKeysAndMetadataComeBackEqual() {
        Random random = new Random(20260115);
        Set<String> keys =
                new HashSet<>(List.of("a/b/中.txt", "/lead", "a//b", "100%25", "a/../b", "dir/", " ", "中".repeat(341)));
        while (keys.size() < 300) {
            keys.add(text(random, 10, true));
            keys.removeAll(Set.of(".", ".."));
        }

        for (String key : new TreeSet<>(keys)) {
            Map<String, String> metadata = Map.of("a", text(random, 12, false), "b_c-d", text(random, 3, false));
            objects.put("demo", key, key, o -> o.metadata(metadata));

            assertThat(objects.get("demo", key).metadata()).as(key).isEqualTo(metadata);
            assertThat(objects.readBytes("demo", key))
                    .asString(StandardCharsets.UTF_8)
                    .isEqualTo(key);
            objects.copy("demo", key, "demo", key, o -> o.cacheControl("no-store"));
            assertThat(objects.get("demo", key).metadata()).as(key).isEqualTo(metadata);
        }

        assertThat(objects.list("demo").pageSize(7))
                .extracting(ObjectSummary::key)
                .containsExactlyInAnyOrderElementsOf(keys);
        assertThat(objects.listVersions("demo").pageSize(7))
                .extracting(ObjectVersion::key)
                .containsExactlyInAnyOrderElementsOf(keys);
        objects.deleteAll("demo", keys);
        assertThat(objects.list("demo")).isEmpty();
    }

    @Test
    void aKeyThatXmlCannotCarryGoesInParts() {
        objects.put("demo", "a\u0001b", random(PART + 1));

        assertStored("a\u0001b", random(PART + 1));
    }

    @Test
    void attributesAreStoredAndNamesFoundInAnyCase() {
        Map<String, String> metadata = Map.of("Owner", "你好，世界", "e", "é", "sum", "1+1", "all", "100%", "none", "");
        PutResult put = objects.put(
                "demo",
                "a.json.gz",
                new byte[] {1, 2},
                o -> o.metadata(metadata)
                        .contentType("a/b")
                        .contentEncoding("gzip")
                        .contentLanguage("zh")
                        .contentDisposition("inline")
                        .cacheControl("no-cache")
                        .storageClass(StorageClass.WARM));

        ObjectInfo info = objects.get("demo", "a.json.gz");

        metadata.forEach((name, value) ->
                assertThat(info.metadata().get(name.toUpperCase(Locale.ROOT))).isEqualTo(value));
        assertThat(info)
                .extracting(
                        ObjectInfo::size,
                        ObjectInfo::etag,
                        ObjectInfo::contentType,
                        ObjectInfo::contentEncoding,
                        ObjectInfo::contentLanguage,
                        ObjectInfo::contentDisposition,
                        ObjectInfo::cacheControl,
                        ObjectInfo::storageClass)
                .containsExactly(2L, put.etag(), "a/b", "gzip", "zh", "inline", "no-cache", StorageClass.WARM);
        assertThat(info.updatedAt()).isNotNull();
        assertThat(objects.readBytes("demo", "a.json.gz")).containsExactly(1, 2);
    }

    @Test
    void aTypeIsGuessedFromTheKey() {
        objects.put("demo", "a.html", "é");
        objects.put("demo", "a.png", new byte[1]);
        objects.put("demo", "a", new byte[1]);

        assertThat(Stream.of("a.html", "a.png", "a")
                        .map(key -> objects.get("demo", key).contentType()))
                .containsExactly("text/html;charset=UTF-8", "image/png", "application/octet-stream");
    }

    @Test
    void metadataIsMergedOrReplaced() {
        objects.put("demo", "k", "x", o -> o.putMetadata("a", "1"));

        objects.updateMetadata("demo", "k", o -> o.putMetadata("b", "2"));
        assertThat(objects.get("demo", "k").metadata()).isEqualTo(Map.of("a", "1", "b", "2"));
        objects.replaceMetadata("demo", "k", o -> o.putMetadata("c", "3"));
        assertThat(objects.get("demo", "k").metadata()).isEqualTo(Map.of("c", "3"));
    }

    @Test
    void rangesAndConditionsHold() {
        String etag = objects.put("demo", "k", "0123456789").etag();
        Function<Consumer<ReadOptions.Builder>, Object> read = options -> {
            try {
                return new String(objects.readBytes("demo", "k", options), StandardCharsets.UTF_8);
            } catch (ServiceException e) {
                return e.status();
            }
        };

        assertThat(read.apply(o -> o.offset(2).length(3).ifMatch(etag))).isEqualTo("234");
        assertThat(read.apply(o -> o.offset(8))).isEqualTo("89");
        assertThat(read.apply(o -> o.offset(8).length(Long.MAX_VALUE))).isEqualTo("89");
        assertThat(read.apply(o -> o.length(99))).isEqualTo("0123456789");
        assertThat(read.apply(o -> o.offset(10))).isEqualTo(416);
        assertThat(read.apply(o -> o.ifMatch("other"))).isEqualTo(412);
        assertThat(read.apply(o -> o.ifNoneMatch(etag))).isEqualTo(304);
        assertThat(read.apply(o -> o.ifModifiedSince(emulator.now().plusSeconds(60))))
                .isEqualTo(304);
        assertThat(read.apply(o -> o.ifUnmodifiedSince(Instant.EPOCH))).isEqualTo(412);
    }

    @Test
    void manyKeysAreListedLazily() {
        IntStream.range(0, 2500).forEach(i -> direct.put("demo", "k" + (10_000 + i), new byte[0]));
        emulator.clearRequests();
        Pager<ObjectSummary> all = objects.list("demo");

        assertThat(all.stream().limit(1000).count()).isEqualTo(1000);
        assertThat(requests("GET")).hasSize(1);
        assertThat(all.stream().map(ObjectSummary::key).toList())
                .hasSize(2500)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(all.resumeFrom(all.firstPage().nextCursor().orElseThrow())
                        .firstPage()
                        .items()
                        .get(0)
                        .key())
                .isEqualTo("k11000");
        assertThatIllegalArgumentException().isThrownBy(() -> all.resumeFrom("acl"));
    }

    @Test
    void foldersStandAmongTheKeysInOrder() {
        Stream.of("d/a", "d/b/1", "d/b/2", "d/c", "d/e/1", "x").forEach(key -> objects.put("demo", key, "x"));

        for (int size : new int[] {1, 10}) {
            assertThat(objects.list("demo", f -> f.prefix("d/").delimiter("/")).pageSize(size))
                    .extracting(ObjectSummary::key, ObjectSummary::folder)
                    .containsExactly(
                            tuple("d/a", false), tuple("d/b/", true), tuple("d/c", false), tuple("d/e/", true));
        }
    }

    @Test
    void aFolderAndADeleteMarkerHaveNoBytes() {
        obs.buckets().setVersioning("demo", VersioningStatus.ENABLED);
        objects.put("demo", "d/a", "x");
        objects.delete("demo", "k");

        assertThat(objects.list("demo", f -> f.delimiter("/")))
                .extracting(ObjectSummary::size)
                .containsExactly(0L);
        assertThat(objects.listVersions("demo", f -> f.delimiter("/")))
                .extracting(ObjectVersion::key, ObjectVersion::size, ObjectVersion::deleteMarker, ObjectVersion::latest)
                .containsExactly(tuple("d/", 0L, false, false), tuple("k", 0L, true, true));
    }

    @Test
    void versionsAreListedReadAndDeleted() {
        obs.buckets().setVersioning("demo", VersioningStatus.ENABLED);
        String first = objects.put("demo", "k", "one").versionId();
        objects.put("demo", "k", "two");
        assertThat(objects.deleteIfExists("demo", "k")).isTrue();
        assertThat(objects.deleteIfExists("demo", "k")).isFalse();

        List<ObjectVersion> versions = objects.listVersions("demo").pageSize(1).toList();
        assertThat(versions)
                .extracting(ObjectVersion::deleteMarker, ObjectVersion::latest)
                .containsExactly(tuple(true, true), tuple(false, false), tuple(false, false));
        objects.copy("demo", "k", "demo", "copy", o -> o.sourceVersionId(first));
        assertThat(objects.readBytes("demo", "copy"))
                .isEqualTo(objects.readBytes("demo", "k", o -> o.versionId(first)))
                .asString()
                .isEqualTo("one");
        objects.deleteVersion("demo", "k", versions.get(0).versionId());
        assertThat(objects.readBytes("demo", "k")).asString().isEqualTo("two");
        objects.deleteVersions("demo", objects.listVersions("demo").toList());
        assertThat(objects.listVersions("demo")).isEmpty();
    }

    @Test
    void aCopyKeepsWhatIsNotSet() {
        objects.put("demo", "a", "x", o -> o.contentType("a/b").putMetadata("m", "1"));

        objects.copy("demo", "a", "demo", "same");
        objects.copy("demo", "a", "demo", "bare", o -> o.metadata(Map.of()));

        assertThat(Stream.of("same", "bare").map(key -> objects.get("demo", key)))
                .extracting(ObjectInfo::contentType, ObjectInfo::metadata)
                .containsExactly(tuple("a/b", Map.of("m", "1")), tuple("a/b", Map.of()));
        assertThatThrownBy(() -> objects.copy("demo", "a", "demo", "b", o -> o.sourceIfMatch("other")))
                .hasMessageContaining("412");
    }

    @Test
    void aLargeCopyGoesInParts() {
        byte[] content = random(128 * 102_400 + 1);
        direct.put("demo", "a", content, o -> o.putMetadata("m", "é"));
        emulator.clearRequests();

        open(b -> b.obs(o -> o.partSize(102_400))).obs().objects().copy("demo", "a", "demo", "b");

        assertThat(requests("PUT")).hasSize(9);
        assertStored("b", content);
        assertThat(objects.get("demo", "b").metadata()).isEqualTo(Map.of("m", "é"));
    }

    @Test
    void anAppendIsNeverSentTwice() {
        long next = objects.append("demo", "log", 0, new byte[] {1});
        emulator.nextCall("obs").dropResponse();

        assertThatThrownBy(() -> objects.append("demo", "log", next, new byte[] {2}))
                .isInstanceOfSatisfying(
                        TransportException.class,
                        e -> assertThat(e.outcomeUnknown()).isTrue());
        assertThat(requests("POST")).hasSize(2);
        assertThatThrownBy(() -> objects.append("demo", "log", next, new byte[] {2}))
                .isInstanceOf(ConflictException.class);
        assertThat(objects.readBytes("demo", "log")).containsExactly(1, 2);
        assertThat(objects.get("demo", "log").appendable()).isTrue();
    }

    @Test
    void anArchivedObjectIsReadAfterItsRestore() {
        objects.put("demo", "k", "x", o -> o.storageClass(StorageClass.COLD));
        assertThatThrownBy(() -> objects.readBytes("demo", "k")).hasMessageContaining("restored first");

        objects.restore("demo", "k", 2, RestoreTier.EXPEDITED);

        assertThat(objects.get("demo", "k").restoreExpiresAt()).isAfter(emulator.now());
        assertThat(objects.readBytes("demo", "k")).asString().isEqualTo("x");
    }

    @Test
    void theStepsOfAMultipartUploadCanBeTakenOneByOne() {
        MultipartUploads uploads = obs.multipartUploads();
        objects.put("demo", "source", "0123456789");
        String id = uploads.create("demo", "k +", o -> o.contentType("a/b")).id();
        String other = uploads.create("demo", "k +").id();

        uploads.copyPart(
                "demo",
                "k +",
                id,
                5,
                r -> r.sourceBucket("demo").sourceKey("source").offset(2L).length(3L));
        uploads.uploadPart("demo", "k +", id, 2, Upload.of(new ByteArrayInputStream(random(PART))));
        uploads.uploadPart("demo", "k +", id, 1, random(102_400));
        assertThat(uploads.list("demo", f -> f.prefix("k")).pageSize(1))
                .extracting(MultipartUpload::id)
                .containsExactlyInAnyOrder(id, other);
        uploads.abort("demo", "k +", other);
        uploads.complete(
                "demo",
                "k +",
                id,
                uploads.listParts("demo", "k +", id).pageSize(2).toList());

        assertStored(
                "k +",
                ByteBuffer.allocate(102_400 + PART + 3)
                        .put(random(102_400))
                        .put(random(PART))
                        .put("234".getBytes(StandardCharsets.UTF_8))
                        .array());
        assertThat(uploads.list("demo")).isEmpty();
    }

    @Test
    void aThousandChecksAndReadsLeaveNoConnectionLeased() {
        HuaweiCloud small = open(b -> b.http(http -> http.maxConnections(2)));
        StoredObjects pooled = small.obs().objects();
        direct.put("demo", "k0", "x");
        direct.put("demo", "empty", "");

        for (int i = 0; i < 1000; i++) {
            assertThat(pooled.find("demo", "k" + i % 2).isPresent()).isEqualTo(i % 2 == 0);
        }
        for (int i = 0; i < 20; i++) {
            assertThat(pooled.readBytes("demo", i % 2 == 0 ? "empty" : "k0")).hasSize(i % 2);
        }

        assertThat(leased(small)).isZero();
    }

    @Test
    void interceptorsSeeSmallCallsAndTheirHeadersAreSigned() {
        StoredObjects seen = open(b -> b.customizer(setup -> setup.interceptor((request, body, next) -> {
                    request.getHeaders().add("x-obs-meta-seen", "yes");
                    return next.execute(request, body);
                })))
                .obs()
                .objects();

        seen.put("demo", "/a//../b c", "x");

        assertThat(seen.get("demo", "/a//../b c"))
                .extracting(ObjectInfo::size, ObjectInfo::metadata)
                .containsExactly(1L, Map.of("seen", "yes"));
    }
}
