package io.hwspring.cloud.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.obs.services.ObsClient;
import com.obs.services.exception.ObsException;
import com.obs.services.model.AbortMultipartUploadRequest;
import com.obs.services.model.AccessControlList;
import com.obs.services.model.AppendObjectRequest;
import com.obs.services.model.BucketCors;
import com.obs.services.model.BucketCorsRule;
import com.obs.services.model.BucketEncryption;
import com.obs.services.model.BucketMetadataInfoRequest;
import com.obs.services.model.BucketStoragePolicyConfiguration;
import com.obs.services.model.BucketTagInfo;
import com.obs.services.model.BucketVersioningConfiguration;
import com.obs.services.model.CompleteMultipartUploadRequest;
import com.obs.services.model.CopyObjectRequest;
import com.obs.services.model.CopyPartRequest;
import com.obs.services.model.CreateBucketRequest;
import com.obs.services.model.DeleteObjectsRequest;
import com.obs.services.model.DownloadFileRequest;
import com.obs.services.model.GetObjectRequest;
import com.obs.services.model.GroupGrantee;
import com.obs.services.model.HttpMethodEnum;
import com.obs.services.model.InitiateMultipartUploadRequest;
import com.obs.services.model.LifecycleConfiguration;
import com.obs.services.model.ListBucketsRequest;
import com.obs.services.model.ListMultipartUploadsRequest;
import com.obs.services.model.ListObjectsRequest;
import com.obs.services.model.ListPartsRequest;
import com.obs.services.model.Multipart;
import com.obs.services.model.MultipartUpload;
import com.obs.services.model.ObjectListing;
import com.obs.services.model.ObjectMetadata;
import com.obs.services.model.ObsBucket;
import com.obs.services.model.ObsObject;
import com.obs.services.model.PartEtag;
import com.obs.services.model.Permission;
import com.obs.services.model.PostSignatureRequest;
import com.obs.services.model.PostSignatureResponse;
import com.obs.services.model.PutObjectRequest;
import com.obs.services.model.RestoreObjectRequest;
import com.obs.services.model.RestoreTierEnum;
import com.obs.services.model.SSEAlgorithmEnum;
import com.obs.services.model.SetObjectMetadataRequest;
import com.obs.services.model.StorageClassEnum;
import com.obs.services.model.TemporarySignatureRequest;
import com.obs.services.model.UploadFileRequest;
import com.obs.services.model.VersionOrDeleteMarker;
import com.obs.services.model.VersioningStatusEnum;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import okhttp3.MultipartBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(HuaweiObs.class)
class HuaweiObsTest {
    private static final String BUCKET = "demo";
    private static final String KEY = "dir/a b+~*(1)中.txt";

    private final HuaweiCloudEmulator emulator = HuaweiCloudEmulator.start();
    private final HuaweiObs dialect;
    private final ObsClient obs;

    @TempDir
    Path folder;

    HuaweiObsTest(HuaweiObs dialect) {
        this.dialect = dialect;
        obs = dialect.connect(emulator);
        obs.createBucket(BUCKET, emulator.region());
    }

    @AfterEach
    void itSpokeThatDialect() throws IOException {
        obs.close();
        emulator.close();
        assertThat(emulator.requests("obs"))
                .map(request -> request.header("Authorization"))
                .filteredOn(Objects::nonNull)
                .isNotEmpty()
                .allMatch(header -> header.startsWith(dialect.scheme));
    }

    @Test
    void createsListsAndDeletesBuckets() {
        CreateBucketRequest warm = new CreateBucketRequest("warm.logs", "eu-west-101");
        warm.setBucketStorageClass(StorageClassEnum.WARM);
        obs.createBucket(warm);
        obs.putObject(BUCKET, "k", bytes("1"));

        assertThat(obs.listBuckets(new ListBucketsRequest()))
                .extracting(ObsBucket::getBucketName, ObsBucket::getLocation)
                .containsExactly(tuple(BUCKET, "cn-north-4"), tuple("warm.logs", "eu-west-101"));
        assertThat(obs.getBucketLocation("warm.logs")).isEqualTo("eu-west-101");
        assertThat(obs.getBucketMetadata(new BucketMetadataInfoRequest("warm.logs"))
                        .getBucketStorageClass())
                .isEqualTo(StorageClassEnum.WARM);
        assertRefused("BucketNotEmpty", () -> obs.deleteBucket(BUCKET));
        obs.deleteBucket("warm.logs");
        assertThat(obs.headBucket("warm.logs")).isFalse();
    }

    @Test
    void keepsTagsCorsAndLifecycle() {
        BucketTagInfo tags = new BucketTagInfo();
        tags.getTagSet().addTag("team", "shop");
        BucketCorsRule rule = new BucketCorsRule();
        rule.setAllowedMethod(List.of("GET", "PUT"));
        rule.setAllowedOrigin(List.of("https://shop.example"));
        BucketCors cors = new BucketCors();
        cors.setRules(List.of(rule));
        LifecycleConfiguration lifecycle = new LifecycleConfiguration();
        LifecycleConfiguration.Rule logs = lifecycle.newRule("logs", "logs/", true);
        logs.newExpiration().setDays(90);
        LifecycleConfiguration.Transition cooling = logs.newTransition();
        cooling.setDays(30);
        cooling.setObjectStorageClass(StorageClassEnum.COLD);

        obs.setBucketTagging(BUCKET, tags);
        obs.setBucketCors(BUCKET, cors);
        obs.setBucketLifecycle(BUCKET, lifecycle);

        assertThat(obs.getBucketTagging(BUCKET).getTagSet().getTags().get(0).getValue())
                .isEqualTo("shop");
        assertThat(obs.getBucketCors(BUCKET).getRules().get(0).getAllowedMethod())
                .containsExactly("GET", "PUT");
        LifecycleConfiguration.Rule read =
                obs.getBucketLifecycle(BUCKET).getRules().get(0);
        assertThat(read.getExpiration().getDays()).isEqualTo(90);
        assertThat(read.getTransitions().get(0).getObjectStorageClass()).isEqualTo(StorageClassEnum.COLD);
        obs.deleteBucketTagging(BUCKET);
        obs.deleteBucketCors(BUCKET);
        obs.deleteBucketLifecycle(BUCKET);
        assertRefused("NoSuchTagSet", () -> obs.getBucketTagging(BUCKET));
        assertRefused("NoSuchCORSConfiguration", () -> obs.getBucketCors(BUCKET));
        assertRefused("NoSuchLifecycleConfiguration", () -> obs.getBucketLifecycle(BUCKET));
    }

    @Test
    void keepsPolicyAclEncryptionAndStorageClass() {
        String policy = "{\"Statement\":[{\"Effect\":\"Allow\",\"Action\":[\"GetObject\"]}]}";
        AccessControlList acl = obs.getBucketAcl(BUCKET);
        acl.grantPermission(GroupGrantee.ALL_USERS, Permission.PERMISSION_READ);

        obs.setBucketPolicy(BUCKET, policy);
        obs.setBucketAcl(BUCKET, acl);
        obs.setBucketEncryption(BUCKET, new BucketEncryption(SSEAlgorithmEnum.KMS));
        obs.setBucketStoragePolicy(BUCKET, new BucketStoragePolicyConfiguration(StorageClassEnum.WARM));

        assertThat(obs.getBucketPolicy(BUCKET)).isEqualTo(policy);
        assertThat(obs.getBucketAcl(BUCKET).getPermissionsForGrantee(GroupGrantee.ALL_USERS))
                .containsExactly(Permission.PERMISSION_READ);
        assertThat(obs.getBucketEncryption(BUCKET).getSseAlgorithm()).isEqualTo(SSEAlgorithmEnum.KMS);
        assertThat(obs.getBucketStoragePolicy(BUCKET).getBucketStorageClass()).isEqualTo(StorageClassEnum.WARM);
        assertThat(obs.putObject(BUCKET, "k", bytes("hello")).getEtag())
                .doesNotContain("5d41402abc4b2a76b9719d911017c592");
        assertThat(obs.getObjectMetadata(BUCKET, "k").getObjectStorageClass()).isEqualTo(StorageClassEnum.WARM);
        obs.deleteBucketPolicy(BUCKET);
        assertRefused("NoSuchBucketPolicy", () -> obs.getBucketPolicy(BUCKET));
    }

    @Test
    void writesReadsCopiesAndRelabelsAnObject() throws IOException {
        ObjectMetadata metadata = new ObjectMetadata();
        metadata.addUserMetadata("Owner", "你好");
        obs.putObject(BUCKET, KEY, bytes("123456789"), metadata);
        obs.copyObject(new CopyObjectRequest(BUCKET, KEY, BUCKET, "copy"));
        SetObjectMetadataRequest relabel = new SetObjectMetadataRequest(BUCKET, "copy");
        relabel.addUserMetadata("stage", "two");
        obs.setObjectMetadata(relabel);
        GetObjectRequest range = new GetObjectRequest(BUCKET, "copy");
        range.setRangeStart(2L);
        range.setRangeEnd(4L);

        ObjectMetadata copy = obs.getObjectMetadata(BUCKET, "copy");

        assertThat(text(obs.getObject(BUCKET, KEY))).isEqualTo("123456789");
        assertThat(text(obs.getObject(range))).isEqualTo("345");
        assertThat(copy.getContentLength()).isEqualTo(9);
        assertThat(copy.getContentType()).isEqualTo("text/plain");
        assertThat(copy.getCrc64()).isEqualTo("11051210869376104954");
        assertThat(copy.getAllMetadata()).containsEntry("owner", "你好").containsEntry("stage", "two");
        obs.deleteObject(BUCKET, KEY);
        assertRefused("NoSuchKey", () -> obs.getObject(BUCKET, KEY));
        assertThat(obs.doesObjectExist(BUCKET, KEY)).isFalse();
    }

    @Test
    void appendsAndRestores() throws IOException {
        AppendObjectRequest append = new AppendObjectRequest(BUCKET);
        append.setObjectKey("log");
        append.setInput(bytes("one,"));
        append.setPosition(obs.appendObject(append).getNextPosition());
        append.setInput(bytes("two"));
        obs.appendObject(append);
        ObjectMetadata cold = new ObjectMetadata();
        cold.setObjectStorageClass(StorageClassEnum.COLD);
        obs.putObject(BUCKET, "archive", bytes("old"), cold);

        assertThat(text(obs.getObject(BUCKET, "log"))).isEqualTo("one,two");
        assertThat(obs.getObjectMetadata(BUCKET, "log").isAppendable()).isTrue();
        assertRefused("InvalidObjectState", () -> obs.getObject(BUCKET, "archive"));
        obs.restoreObjectV2(new RestoreObjectRequest(BUCKET, "archive", null, 1, RestoreTierEnum.EXPEDITED));
        assertThat(text(obs.getObject(BUCKET, "archive"))).isEqualTo("old");
    }

    @Test
    void listsInPagesAndDeletesInABatch() {
        List<String> keys = List.of("/lead", "100%25", "a&<b>", "a//b", KEY);
        keys.forEach(key -> obs.putObject(BUCKET, key, bytes("")));
        ListObjectsRequest list = new ListObjectsRequest(BUCKET);
        list.setEncodingType("url");
        list.setMaxKeys(2);
        DeleteObjectsRequest batch = new DeleteObjectsRequest(BUCKET);
        batch.setEncodingType("url");

        ObjectListing page;
        do {
            page = obs.listObjects(list);
            page.getObjects().forEach(object -> batch.addKeyAndVersion(object.getObjectKey()));
            list.setMarker(page.getNextMarker());
        } while (page.isTruncated());

        assertThat(obs.listObjects(new ListObjectsRequest(BUCKET, null, null, "/", 10))
                        .getCommonPrefixes())
                .containsExactly("/", "a/", "dir/");
        assertThat(obs.deleteObjects(batch).getDeletedObjectResults())
                .map(deleted -> deleted.getObjectKey())
                .isEqualTo(keys);
        assertThat(obs.listObjects(BUCKET).getObjects()).isEmpty();
    }

    @Test
    void keepsVersions() throws IOException {
        obs.setBucketVersioning(BUCKET, new BucketVersioningConfiguration(VersioningStatusEnum.ENABLED));
        String first = obs.putObject(BUCKET, KEY, bytes("1")).getVersionId();
        String second = obs.putObject(BUCKET, KEY, bytes("2")).getVersionId();
        String marker = obs.deleteObject(BUCKET, KEY).getVersionId();

        assertThat(obs.getBucketVersioning(BUCKET).getVersioningStatus()).isEqualTo(VersioningStatusEnum.ENABLED);
        assertThat(obs.listVersions(BUCKET).getVersions())
                .extracting(
                        VersionOrDeleteMarker::getVersionId,
                        VersionOrDeleteMarker::isDeleteMarker,
                        VersionOrDeleteMarker::isLatest)
                .containsExactly(tuple(marker, true, true), tuple(second, false, false), tuple(first, false, false));
        assertRefused("NoSuchKey", () -> obs.getObject(BUCKET, KEY));
        assertThat(text(obs.getObject(BUCKET, KEY, first))).isEqualTo("1");
        obs.deleteObject(BUCKET, KEY, marker);
        assertThat(text(obs.getObject(BUCKET, KEY))).isEqualTo("2");
    }

    @Test
    void movesAFileInPartsWithItsOwnChecksums() throws IOException {
        byte[] data = new byte[1_000_001];
        new Random(1).nextBytes(data);
        Path source = Files.write(folder.resolve("source"), data);
        UploadFileRequest up = new UploadFileRequest(BUCKET, KEY, source.toString(), 200_000, 3);
        up.setNeedCalculateCRC64(true);
        DownloadFileRequest down =
                new DownloadFileRequest(BUCKET, KEY, folder.resolve("target").toString(), 300_000, 3);
        down.setNeedCalculateCRC64(true);
        PutObjectRequest whole = new PutObjectRequest(BUCKET, "whole", source.toFile());
        whole.setNeedCalculateCRC64(true);

        assertThat(obs.uploadFile(up).getEtag()).endsWith("-6\"");
        obs.downloadFile(down);
        obs.putObject(whole);

        assertThat(folder.resolve("target")).hasBinaryContent(data);
        assertThat(obs.getObjectMetadata(BUCKET, KEY).getCrc64())
                .isEqualTo(obs.getObjectMetadata(BUCKET, "whole").getCrc64());
    }

    @Test
    void makesTheMultipartCallsItself() throws IOException {
        obs.putObject(BUCKET, "source", bytes("123456789"));
        String id = obs.initiateMultipartUpload(new InitiateMultipartUploadRequest(BUCKET, KEY))
                .getUploadId();
        String abandoned = obs.initiateMultipartUpload(new InitiateMultipartUploadRequest(BUCKET, "other"))
                .getUploadId();
        String first =
                obs.uploadPart(BUCKET, KEY, id, 1, bytes("a".repeat(102_400))).getEtag();
        CopyPartRequest copy = new CopyPartRequest(id, BUCKET, "source", BUCKET, KEY, 2);
        copy.setByteRangeStart(3L);
        copy.setByteRangeEnd(5L);
        String second = obs.copyPart(copy).getEtag();

        assertThat(obs.listParts(new ListPartsRequest(BUCKET, KEY, id)).getMultipartList())
                .map(Multipart::getSize)
                .containsExactly(102_400L, 3L);
        assertThat(obs.listMultipartUploads(new ListMultipartUploadsRequest(BUCKET))
                        .getMultipartTaskList())
                .map(MultipartUpload::getUploadId)
                .containsExactly(id, abandoned);
        obs.completeMultipartUpload(new CompleteMultipartUploadRequest(
                BUCKET, KEY, id, new ArrayList<>(List.of(new PartEtag(first, 1), new PartEtag(second, 2)))));
        obs.abortMultipartUpload(new AbortMultipartUploadRequest(BUCKET, "other", abandoned));
        assertThat(text(obs.getObject(BUCKET, KEY))).isEqualTo("a".repeat(102_400) + "456");
        assertThat(obs.listMultipartUploads(new ListMultipartUploadsRequest(BUCKET))
                        .getMultipartTaskList())
                .isEmpty();
    }

    @Test
    void itsPresignedUrlsAndFormsAreAccepted() throws IOException {
        OkHttpClient browser = new OkHttpClient.Builder()
                .dns(name -> List.of(InetAddress.getByName("127.0.0.1")))
                .build();
        TemporarySignatureRequest link = new TemporarySignatureRequest(HttpMethodEnum.GET, 60);
        link.setBucketName(BUCKET);
        link.setObjectKey(KEY);
        link.setQueryParams(new HashMap<>(Map.of("response-content-disposition", "attachment; filename=\"a b.txt\"")));
        String url = obs.createTemporarySignature(link).getSignedUrl();
        PostSignatureResponse policy = obs.createPostSignature(new PostSignatureRequest(60, BUCKET, KEY));
        RequestBody form = new MultipartBody.Builder()
                .setType(MultipartBody.FORM)
                .addFormDataPart("key", KEY)
                .addFormDataPart("token", policy.getToken())
                .addFormDataPart("file", "a.txt", RequestBody.create("posted".getBytes(UTF_8)))
                .build();
        Request post = new Request.Builder()
                .url(url.substring(0, url.indexOf("dir/")))
                .post(form)
                .build();

        try (Response posted = browser.newCall(post).execute();
                Response read =
                        browser.newCall(new Request.Builder().url(url).build()).execute()) {
            assertThat(posted.code()).isEqualTo(204);
            assertThat(Objects.requireNonNull(read.body()).string()).isEqualTo("posted");
            assertThat(read.header("Content-Disposition")).isEqualTo("attachment; filename=\"a b.txt\"");
        }
    }

    @Test
    void aWrongSecretIsRefused() throws IOException {
        try (ObsClient wrong = new ObsClient(emulator.accessKey(), "wrong", dialect.configuration(emulator))) {
            assertRefused("SignatureDoesNotMatch", () -> wrong.listObjects(BUCKET));
        }
    }

    private static void assertRefused(String code, ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOfSatisfying(ObsException.class, refusal -> {
            assertThat(refusal.getErrorCode()).isEqualTo(code);
            assertThat(refusal.getErrorRequestId()).isNotBlank();
        });
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static String text(ObsObject object) throws IOException {
        try (InputStream in = object.getObjectContent()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
