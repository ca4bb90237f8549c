package io.hwspring.cloud.obs;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.service.Absence;
import io.hwspring.cloud.core.internal.wire.DataType;
import io.hwspring.cloud.core.internal.wire.Types;
import io.hwspring.cloud.obs.internal.Copies;
import io.hwspring.cloud.obs.internal.Deletes;
import io.hwspring.cloud.obs.internal.Downloads;
import io.hwspring.cloud.obs.internal.Listings;
import io.hwspring.cloud.obs.internal.Names;
import io.hwspring.cloud.obs.internal.ObjectHeaders;
import io.hwspring.cloud.obs.internal.ObjectWriter;
import io.hwspring.cloud.obs.internal.ObsContext;
import io.hwspring.cloud.obs.internal.StreamUpload;
import io.hwspring.cloud.obs.internal.Uploads;
import io.hwspring.cloud.obs.internal.XmlText;
import io.hwspring.cloud.obs.model.CopyOptions;
import io.hwspring.cloud.obs.model.DeleteFailure;
import io.hwspring.cloud.obs.model.ObjectFilter;
import io.hwspring.cloud.obs.model.ObjectInfo;
import io.hwspring.cloud.obs.model.ObjectMetadataOptions;
import io.hwspring.cloud.obs.model.ObjectSummary;
import io.hwspring.cloud.obs.model.ObjectVersion;
import io.hwspring.cloud.obs.model.PutOptions;
import io.hwspring.cloud.obs.model.PutResult;
import io.hwspring.cloud.obs.model.ReadOptions;
import io.hwspring.cloud.obs.model.RestoreTier;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.core.io.WritableResource;

/** The objects in buckets. A key is any text of up to 1,024 bytes but {@code .} and {@code ..}, and is never tidied. */
public final class StoredObjects {

    private static final PutOptions PLAIN = PutOptions.builder().build();
    private static final ReadOptions WHOLE = ReadOptions.builder().build();
    private static final DataType<ObjectMetadataOptions> METADATA = Types.data(ObjectMetadataOptions::builder);

    private final ObsContext obs;

    StoredObjects(ObsContext obs) {
        this.obs = obs;
    }

    /**
     * Stores a file or a stream of any size.
     *
     * <p>It goes in one request or in parallel parts, in bounded memory. After a failure the object is as it was.
     */
    public PutResult put(String bucket, String key, Upload content) {
        return put(bucket, key, content, PLAIN);
    }

    /** Stores a file or a stream of any size. */
    public PutResult put(String bucket, String key, Upload content, Consumer<PutOptions.Builder> options) {
        return put(
                bucket,
                key,
                content,
                Builders.filled(PutOptions.builder(), options).build());
    }

    /** Stores a file or a stream of any size. */
    public PutResult put(String bucket, String key, Upload content, PutOptions options) {
        return Uploads.put(new ObjectWriter(obs, bucket, key), content, headers(key, options));
    }

    /** Stores bytes. */
    public PutResult put(String bucket, String key, byte[] content) {
        return put(bucket, key, content, PLAIN);
    }

    /** Stores bytes. */
    public PutResult put(String bucket, String key, byte[] content, Consumer<PutOptions.Builder> options) {
        return put(
                bucket,
                key,
                content,
                Builders.filled(PutOptions.builder(), options).build());
    }

    /** Stores bytes. */
    public PutResult put(String bucket, String key, byte[] content, PutOptions options) {
        return Uploads.put(new ObjectWriter(obs, bucket, key), content, headers(key, options));
    }

    /** Stores text as UTF-8. */
    public PutResult put(String bucket, String key, String content) {
        return put(bucket, key, content, PLAIN);
    }

    /** Stores text as UTF-8. */
    public PutResult put(String bucket, String key, String content, Consumer<PutOptions.Builder> options) {
        return put(
                bucket,
                key,
                content,
                Builders.filled(PutOptions.builder(), options).build());
    }

    /** Stores text as UTF-8. */
    public PutResult put(String bucket, String key, String content, PutOptions options) {
        byte[] bytes = Names.unicode("content", content).getBytes(StandardCharsets.UTF_8);
        Map<String, String> headers = ObjectHeaders.typed(ObjectHeaders.of(options), key, "text/plain");
        if (options.contentType() == null) {
            headers.computeIfPresent(
                    "Content-Type", (name, type) -> type.startsWith("text/") ? type + ";charset=UTF-8" : type);
        }
        return Uploads.put(new ObjectWriter(obs, bucket, key), bytes, headers);
    }

    /** Opens a stream that stores an object of any size when it is closed. */
    public UploadStream openOutput(String bucket, String key) {
        return openOutput(bucket, key, PLAIN);
    }

    /** Opens a stream that stores an object of any size when it is closed. */
    public UploadStream openOutput(String bucket, String key, Consumer<PutOptions.Builder> options) {
        return openOutput(
                bucket, key, Builders.filled(PutOptions.builder(), options).build());
    }

    /** Opens a stream that stores an object of any size when it is closed. */
    public UploadStream openOutput(String bucket, String key, PutOptions options) {
        return new UploadStream(new StreamUpload(new ObjectWriter(obs, bucket, key), headers(key, options)));
    }

    /**
     * Adds to an object whose size is {@code position}, or starts one at 0, and gives the next position.
     *
     * <p>Only an object that was started so can be added to. The request is never repeated when its outcome is open.
     */
    public long append(String bucket, String key, long position, byte[] content) {
        return append(bucket, key, position, content, PLAIN);
    }

    /** Adds to an object whose size is {@code position}, or starts one at 0, and gives the next position. */
    public long append(String bucket, String key, long position, byte[] content, Consumer<PutOptions.Builder> options) {
        return append(
                bucket,
                key,
                position,
                content,
                Builders.filled(PutOptions.builder(), options).build());
    }

    /** Adds to an object whose size is {@code position}, or starts one at 0, and gives the next position. */
    public long append(String bucket, String key, long position, byte[] content, PutOptions options) {
        return new ObjectWriter(obs, bucket, key).append(position, content, headers(key, options));
    }

    static Map<String, String> headers(String key, PutOptions options) {
        return ObjectHeaders.typed(ObjectHeaders.of(options), key, "application/octet-stream");
    }

    /** Reads all about an object but its content. */
    public ObjectInfo get(String bucket, String key) {
        return get(bucket, key, WHOLE);
    }

    /** Reads all about an object but its content. Of the options, only the version and the conditions count. */
    public ObjectInfo get(String bucket, String key, Consumer<ReadOptions.Builder> options) {
        return get(bucket, key, Builders.filled(ReadOptions.builder(), options).build());
    }

    /** Reads all about an object but its content. Of the options, only the version and the conditions count. */
    public ObjectInfo get(String bucket, String key, ReadOptions options) {
        return Downloads.conditional(obs.call("objects.get", "HEAD", bucket, key), options)
                .send(response -> ObjectHeaders.info(key, response));
    }

    /** Empty if there is no such object. A refusal is thrown, and so is the cloud's word that there is no such bucket. */
    public Optional<ObjectInfo> find(String bucket, String key) {
        return Absence.orEmpty(
                e -> e instanceof NotFoundException && !"NoSuchBucket".equals(e.errorCode()), () -> get(bucket, key));
    }

    /** Reads content of up to {@code huaweicloud.http.max-response-size} into memory. */
    public byte[] readBytes(String bucket, String key) {
        return readBytes(bucket, key, WHOLE);
    }

    /** Reads content of up to {@code huaweicloud.http.max-response-size} into memory. */
    public byte[] readBytes(String bucket, String key, Consumer<ReadOptions.Builder> options) {
        return readBytes(
                bucket, key, Builders.filled(ReadOptions.builder(), options).build());
    }

    /** Reads content of up to {@code huaweicloud.http.max-response-size} into memory. */
    public byte[] readBytes(String bucket, String key, ReadOptions options) {
        return Downloads.readBytes(obs, bucket, key, options);
    }

    /**
     * Opens the content as a stream, which holds a connection until it ends or is closed.
     *
     * <p>A broken connection is resumed. A short read or a wrong checksum is an {@link IOException}, never an end.
     */
    public InputStream open(String bucket, String key) {
        return open(bucket, key, WHOLE);
    }

    /** Opens the content as a stream, which holds a connection until it ends or is closed. */
    public InputStream open(String bucket, String key, Consumer<ReadOptions.Builder> options) {
        return open(bucket, key, Builders.filled(ReadOptions.builder(), options).build());
    }

    /** Opens the content as a stream, which holds a connection until it ends or is closed. */
    public InputStream open(String bucket, String key, ReadOptions options) {
        return Downloads.open(obs, bucket, key, options);
    }

    /** Writes the content to a file, which is replaced only once all of it has arrived. */
    public ObjectInfo download(String bucket, String key, Path target) {
        return download(bucket, key, target, WHOLE);
    }

    /** Writes the content to a file, which is replaced only once all of it has arrived. */
    public ObjectInfo download(String bucket, String key, Path target, Consumer<ReadOptions.Builder> options) {
        return download(
                bucket,
                key,
                target,
                Builders.filled(ReadOptions.builder(), options).build());
    }

    /** Writes the content to a file, which is replaced only once all of it has arrived. */
    public ObjectInfo download(String bucket, String key, Path target, ReadOptions options) {
        return Downloads.download(obs, bucket, key, target, options);
    }

    /** The object as Spring's resource, or a folder if the key is empty or ends in a slash. It sends nothing yet. */
    public WritableResource resource(String bucket, String key) {
        return new ObsResource(obs, bucket, key);
    }

    /** Lists objects in the order of their keys. */
    public Pager<ObjectSummary> list(String bucket) {
        return list(bucket, ObjectFilter.builder().build());
    }

    /** Lists objects in the order of their keys. */
    public Pager<ObjectSummary> list(String bucket, Consumer<ObjectFilter.Builder> filter) {
        return list(bucket, Builders.filled(ObjectFilter.builder(), filter).build());
    }

    /** Lists objects in the order of their keys. */
    public Pager<ObjectSummary> list(String bucket, ObjectFilter filter) {
        return Listings.objects(obs, bucket, filter);
    }

    /** Lists versions and delete markers in the order of their keys. */
    public Pager<ObjectVersion> listVersions(String bucket) {
        return listVersions(bucket, ObjectFilter.builder().build());
    }

    /** Lists versions and delete markers in the order of their keys. */
    public Pager<ObjectVersion> listVersions(String bucket, Consumer<ObjectFilter.Builder> filter) {
        return listVersions(
                bucket, Builders.filled(ObjectFilter.builder(), filter).build());
    }

    /** Lists versions and delete markers in the order of their keys. */
    public Pager<ObjectVersion> listVersions(String bucket, ObjectFilter filter) {
        return Listings.versions(obs, bucket, filter);
    }

    /** Copies an object of any size within the region, with its content headers and metadata but not its ACL. */
    public PutResult copy(String sourceBucket, String sourceKey, String bucket, String key) {
        return copy(sourceBucket, sourceKey, bucket, key, CopyOptions.builder().build());
    }

    /** Copies an object of any size within the region, with its content headers and metadata but not its ACL. */
    public PutResult copy(
            String sourceBucket, String sourceKey, String bucket, String key, Consumer<CopyOptions.Builder> options) {
        return copy(
                sourceBucket,
                sourceKey,
                bucket,
                key,
                Builders.filled(CopyOptions.builder(), options).build());
    }

    /** Copies an object of any size within the region, with its content headers and metadata but not its ACL. */
    public PutResult copy(String sourceBucket, String sourceKey, String bucket, String key, CopyOptions options) {
        return Copies.copy(sourceBucket, sourceKey, new ObjectWriter(obs, bucket, key), options);
    }

    /** Changes the metadata and content headers that are given, and keeps the others. */
    public void updateMetadata(String bucket, String key, Consumer<ObjectMetadataOptions.Builder> options) {
        updateMetadata(
                bucket,
                key,
                Builders.filled(ObjectMetadataOptions.builder(), options).build());
    }

    /** Changes the metadata and content headers that are given, and keeps the others. */
    public void updateMetadata(String bucket, String key, ObjectMetadataOptions options) {
        setMetadata("objects.updateMetadata", "REPLACE_NEW", bucket, key, options);
    }

    /** Sets the metadata and content headers that are given, and drops the others. */
    public void replaceMetadata(String bucket, String key, Consumer<ObjectMetadataOptions.Builder> options) {
        replaceMetadata(
                bucket,
                key,
                Builders.filled(ObjectMetadataOptions.builder(), options).build());
    }

    /** Sets the metadata and content headers that are given, and drops the others. */
    public void replaceMetadata(String bucket, String key, ObjectMetadataOptions options) {
        setMetadata("objects.replaceMetadata", "REPLACE", bucket, key, options);
    }

    private void setMetadata(String name, String directive, String bucket, String key, ObjectMetadataOptions options) {
        obs.call(name, "PUT", bucket, key)
                .subResource("metadata")
                .version(options.versionId())
                .headers(ObjectHeaders.of(METADATA, options, "version_id"))
                .header("x-obs-metadata-directive", directive)
                .send();
    }

    /** Starts to make an archived object readable for 1 to 30 days. {@link #get} tells when that is done. */
    public void restore(String bucket, String key, int days, RestoreTier tier) {
        if (days < 1 || days > 30) {
            throw new IllegalArgumentException("days must be between 1 and 30");
        }
        obs.call("objects.restore", "POST", bucket, key)
                .subResource("restore")
                .xml(XmlText.of("RestoreRequest", XmlText.elements("Days", days, "RestoreJob", Map.of("Tier", tier))))
                .send();
    }

    /** Deletes an object, or hides it behind a marker where versions are kept. An absent one is no error. */
    public void delete(String bucket, String key) {
        obs.call("objects.delete", "DELETE", bucket, key).send();
    }

    /** As {@link #delete}, but looks first, and is false if there was no such object. */
    public boolean deleteIfExists(String bucket, String key) {
        boolean exists = find(bucket, key).isPresent();
        if (exists) {
            delete(bucket, key);
        }
        return exists;
    }

    /** Deletes one version, or a delete marker, for good. */
    public void deleteVersion(String bucket, String key, String versionId) {
        obs.call("objects.deleteVersion", "DELETE", bucket, key)
                .version(Names.id("versionId", versionId))
                .send();
    }

    /**
     * Deletes any number of objects, each as {@link #delete} does.
     *
     * @throws DeleteFailedException after all were tried, if the cloud refused some
     */
    public void deleteAll(String bucket, Collection<String> keys) {
        deleteAll(
                "objects.deleteAll",
                bucket,
                keys.stream()
                        .map(key -> new Deletes.Target(Names.key(key), null))
                        .toList());
    }

    /**
     * Deletes any number of versions and delete markers for good.
     *
     * @throws DeleteFailedException after all were tried, if the cloud refused some
     */
    public void deleteVersions(String bucket, Collection<ObjectVersion> versions) {
        deleteAll(
                "objects.deleteVersions",
                bucket,
                versions.stream()
                        .map(each -> new Deletes.Target(Names.key(each.key()), Names.id("versionId", each.versionId())))
                        .toList());
    }

    private void deleteAll(String name, String bucket, List<Deletes.Target> targets) {
        List<DeleteFailure> failures = Deletes.all(obs, name, bucket, targets);
        if (!failures.isEmpty()) {
            DeleteFailure first = failures.get(0);
            throw new DeleteFailedException(
                    new Secrets()
                            .scrub("obs " + name + " of " + bucket + " failed for " + failures.size() + " of "
                                    + targets.size() + " objects, the first being " + first.key() + ": "
                                    + first.errorCode() + ": " + first.errorMessage()),
                    failures);
        }
    }
}
