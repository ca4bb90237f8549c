package io.hwspring.cloud.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.obs.services.model.AppendObjectRequest;
import com.obs.services.model.BucketTagInfo;
import com.obs.services.model.CompleteMultipartUploadRequest;
import com.obs.services.model.DownloadFileRequest;
import com.obs.services.model.LifecycleConfiguration;
import com.obs.services.model.ObjectMetadata;
import com.obs.services.model.PartEtag;
import com.obs.services.model.StorageClassEnum;
import com.obs.services.model.UploadFileRequest;
import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.obs.ObsClient;
import io.hwspring.cloud.obs.model.LifecycleRule;
import io.hwspring.cloud.obs.model.ObjectInfo;
import io.hwspring.cloud.obs.model.ObjectSummary;
import io.hwspring.cloud.obs.model.StorageClass;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Our client and Huawei's OBS SDK, each reading what the other wrote. */
@ParameterizedClass
@EnumSource(HuaweiObs.class)
class SharedObjectsTest {
    private static final String BUCKET = "demo";
    private static final String KEY = "dir/a b+~*(1)中.txt";
    private static final List<String> KEYS = List.of("/lead", "100%25", "a&<b>?#", "a//b", KEY);

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final ObsClient ours = sdk.ours().obs();
    private final com.obs.services.ObsClient theirs;

    @TempDir
    Path folder;

    SharedObjectsTest(HuaweiObs dialect) {
        theirs = dialect.connect(sdk.emulator());
        ours.buckets().create(BUCKET);
    }

    @AfterEach
    void close() throws IOException {
        theirs.close();
    }

    @Test
    void itReadsOurObjects() throws IOException {
        Map<String, String> metadata = Map.of("greeting", "你好，世界", "accent", "é", "sum", "1+1", "share", "100%");
        for (String key : KEYS) {
            ours.objects()
                    .put(
                            BUCKET,
                            key,
                            key,
                            o -> o.contentType("text/csv").metadata(metadata).storageClass(StorageClass.WARM));

            assertThat(theirBytes(key)).asString(UTF_8).isEqualTo(key);
        }

        ObjectMetadata read = theirs.getObjectMetadata(BUCKET, KEY);
        assertThat(read.getContentType()).isEqualTo("text/csv");
        assertThat(read.getObjectStorageClass()).isEqualTo(StorageClassEnum.WARM);
        assertThat(read.getAllMetadata()).containsAllEntriesOf(metadata);
    }

    @Test
    void weReadItsObjects() {
        for (String key : KEYS) {
            ObjectMetadata metadata = new ObjectMetadata();
            metadata.setContentType("text/csv");
            metadata.setObjectStorageClass(StorageClassEnum.WARM);
            Map.of("Greeting", "你好", "sum", "1+1", "share", "100%").forEach(metadata::addUserMetadata);
            theirs.putObject(BUCKET, key, new ByteArrayInputStream(key.getBytes(UTF_8)), metadata);

            assertThat(ours.objects().readBytes(BUCKET, key)).asString(UTF_8).isEqualTo(key);
        }

        ObjectInfo read = ours.objects().get(BUCKET, KEY);
        assertThat(ours.objects().list(BUCKET).stream().map(ObjectSummary::key)).isEqualTo(KEYS);
        assertThat(read.contentType()).isEqualTo("text/csv");
        assertThat(read.storageClass()).isEqualTo(StorageClass.WARM);
        assertThat(read.metadata()).containsAllEntriesOf(Map.of("greeting", "你好", "sum", "1+1", "share", "100%"));
    }

    @Test
    void ourLinksToAVirtualHostGiveItsObjects() throws IOException {
        OkHttpClient browser = new OkHttpClient.Builder()
                .dns(name -> List.of(InetAddress.getByName("127.0.0.1")))
                .build();
        try (HuaweiCloud cloud = HuaweiCloud.builder()
                .region(sdk.emulator().region())
                .endpoint("http://{service}.localhost:" + sdk.emulator().port())
                .accessKey(sdk.emulator().accessKey(), sdk.emulator().secretKey())
                .customizer(Sandbox.empty())
                .build()) {
            for (String key : KEYS) {
                theirs.putObject(BUCKET, key, new ByteArrayInputStream(key.getBytes(UTF_8)));
                URI link = cloud.obs()
                        .presigned()
                        .get(BUCKET, key, Duration.ofMinutes(1))
                        .uri();

                assertThat(link).hasHost("demo.obs.localhost");
                try (Response reply = browser.newCall(
                                new Request.Builder().url(link.toURL()).build())
                        .execute()) {
                    assertThat(Objects.requireNonNull(reply.body()).string()).isEqualTo(key);
                }
            }
        }
    }

    @Test
    void itReadsWhatWeSentInParts() throws IOException {
        byte[] data = random(20_000_001);
        Path target = folder.resolve("target");
        DownloadFileRequest download = new DownloadFileRequest(BUCKET, KEY, target.toString());
        download.setNeedCalculateCRC64(true);

        String etag = ours.objects()
                .put(BUCKET, KEY, Upload.of(new ByteArrayInputStream(data)))
                .etag();
        theirs.downloadFile(download);

        assertThat(etag).endsWith("-3");
        assertThat(Arrays.mismatch(Files.readAllBytes(target), data)).isEqualTo(-1);
    }

    @Test
    void weReadWhatItSentInParts() throws IOException {
        Path source = Files.write(folder.resolve("source"), random(20_000_001));
        UploadFileRequest upload = new UploadFileRequest(BUCKET, KEY, source.toString());
        upload.setNeedCalculateCRC64(true);

        theirs.uploadFile(upload);
        ObjectInfo info = ours.objects().download(BUCKET, KEY, folder.resolve("target"));

        assertThat(info.etag()).endsWith("-3");
        assertThat(Files.mismatch(source, folder.resolve("target"))).isEqualTo(-1);
    }

    @Test
    void bothAddToOneUploadAndOneAppendedObject() throws IOException {
        String id = ours.multipartUploads().create(BUCKET, KEY).id();
        String first = ours.multipartUploads()
                .uploadPart(BUCKET, KEY, id, 1, "a".repeat(102_400).getBytes(UTF_8))
                .etag();
        String second = theirs.uploadPart(BUCKET, KEY, id, 2, new ByteArrayInputStream("b".getBytes(UTF_8)))
                .getEtag();
        theirs.completeMultipartUpload(new CompleteMultipartUploadRequest(
                BUCKET, KEY, id, new ArrayList<>(List.of(new PartEtag(first, 1), new PartEtag(second, 2)))));
        AppendObjectRequest append = new AppendObjectRequest(BUCKET);
        append.setObjectKey("log");
        append.setInput(new ByteArrayInputStream("two,".getBytes(UTF_8)));
        append.setPosition(ours.objects().append(BUCKET, "log", 0, "one,".getBytes(UTF_8)));
        ours.objects().append(BUCKET, "log", theirs.appendObject(append).getNextPosition(), "three".getBytes(UTF_8));

        assertThat(ours.objects().readBytes(BUCKET, KEY)).asString(UTF_8).isEqualTo("a".repeat(102_400) + "b");
        assertThat(theirBytes("log")).asString(UTF_8).isEqualTo("one,two,three");
    }

    @Test
    void bucketSettingsCrossBothWays() {
        LifecycleConfiguration lifecycle = new LifecycleConfiguration();
        LifecycleConfiguration.Transition cooling =
                lifecycle.newRule("logs", "logs/", true).newTransition();
        cooling.setDays(30);
        cooling.setObjectStorageClass(StorageClassEnum.COLD);

        theirs.setBucketLifecycle(BUCKET, lifecycle);
        List<LifecycleRule> rules = ours.buckets().getLifecycle(BUCKET);
        theirs.deleteBucketLifecycle(BUCKET);
        ours.buckets().setLifecycle(BUCKET, rules);
        ours.buckets().addTags(BUCKET, Map.of("team", "shop"));

        assertThat(rules.get(0).transitions().get(0).storageClass()).isEqualTo(StorageClass.COLD);
        assertThat(theirs.getBucketLifecycle(BUCKET).getRules()).singleElement().satisfies(rule -> {
            assertThat(rule.getPrefix()).isEqualTo("logs/");
            assertThat(rule.getTransitions().get(0).getDays()).isEqualTo(30);
            assertThat(rule.getTransitions().get(0).getObjectStorageClass()).isEqualTo(StorageClassEnum.COLD);
        });
        assertThat(theirs.getBucketTagging(BUCKET).getTagSet().getTags())
                .containsExactly(new BucketTagInfo.TagSet.Tag("team", "shop"));
    }

    private byte[] theirBytes(String key) throws IOException {
        try (InputStream in = theirs.getObject(BUCKET, key).getObjectContent()) {
            return in.readAllBytes();
        }
    }

    private static byte[] random(int length) {
        byte[] data = new byte[length];
        new Random(1).nextBytes(data);
        return data;
    }
}
