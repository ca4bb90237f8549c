package io.hwspring.cloud.obs;

import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.obs.internal.Copies;
import io.hwspring.cloud.obs.internal.Listings;
import io.hwspring.cloud.obs.internal.ObjectWriter;
import io.hwspring.cloud.obs.internal.ObsContext;
import io.hwspring.cloud.obs.internal.Uploads;
import io.hwspring.cloud.obs.model.CopyPartRequest;
import io.hwspring.cloud.obs.model.MultipartUpload;
import io.hwspring.cloud.obs.model.MultipartUploadFilter;
import io.hwspring.cloud.obs.model.PutOptions;
import io.hwspring.cloud.obs.model.PutResult;
import io.hwspring.cloud.obs.model.UploadedPart;
import java.util.List;
import java.util.function.Consumer;

/**
 * The single steps of an upload in parts, for one that spans processes or must outlive a restart. Its parts are stored,
 * and paid for, until it is completed or aborted.
 */
public final class MultipartUploads {

    private final ObsContext obs;

    MultipartUploads(ObsContext obs) {
        this.obs = obs;
    }

    /** Starts an upload. */
    public MultipartUpload create(String bucket, String key) {
        return create(bucket, key, PutOptions.builder().build());
    }

    /** Starts an upload. */
    public MultipartUpload create(String bucket, String key, Consumer<PutOptions.Builder> options) {
        return create(
                bucket, key, Builders.filled(PutOptions.builder(), options).build());
    }

    /** Starts an upload. */
    public MultipartUpload create(String bucket, String key, PutOptions options) {
        String id = new ObjectWriter(obs, bucket, key).createUpload(StoredObjects.headers(key, options));
        return MultipartUpload.builder().id(id).key(key).build();
    }

    /** Sends or replaces a part, numbered from 1 to 10,000. All but the last have 100 KB or more. */
    public UploadedPart uploadPart(String bucket, String key, String uploadId, int number, byte[] content) {
        return Uploads.part(new ObjectWriter(obs, bucket, key), uploadId, number, content);
    }

    /** Sends or replaces a part, numbered from 1 to 10,000. A stream is first read into memory, for its checksum. */
    public UploadedPart uploadPart(String bucket, String key, String uploadId, int number, Upload content) {
        return Uploads.part(new ObjectWriter(obs, bucket, key), uploadId, number, content);
    }

    /** Makes a part from another object, or a range of it. */
    public UploadedPart copyPart(
            String bucket, String key, String uploadId, int number, Consumer<CopyPartRequest.Builder> request) {
        return copyPart(
                bucket,
                key,
                uploadId,
                number,
                Builders.filled(CopyPartRequest.builder(), request).build());
    }

    /** Makes a part from another object, or a range of it. */
    public UploadedPart copyPart(String bucket, String key, String uploadId, int number, CopyPartRequest request) {
        return Copies.part(new ObjectWriter(obs, bucket, key), uploadId, number, request);
    }

    /** Joins these parts, in the order of their numbers, into the object. */
    public PutResult complete(String bucket, String key, String uploadId, List<UploadedPart> parts) {
        return new ObjectWriter(obs, bucket, key).complete(uploadId, parts);
    }

    /** Ends an upload and deletes its parts. */
    public void abort(String bucket, String key, String uploadId) {
        new ObjectWriter(obs, bucket, key).abort(uploadId);
    }

    /** Lists the uploads that have not ended. */
    public Pager<MultipartUpload> list(String bucket) {
        return list(bucket, MultipartUploadFilter.builder().build());
    }

    /** Lists the uploads that have not ended. */
    public Pager<MultipartUpload> list(String bucket, Consumer<MultipartUploadFilter.Builder> filter) {
        return list(
                bucket, Builders.filled(MultipartUploadFilter.builder(), filter).build());
    }

    /** Lists the uploads that have not ended. */
    public Pager<MultipartUpload> list(String bucket, MultipartUploadFilter filter) {
        return Listings.uploads(obs, bucket, filter);
    }

    /** Lists the parts that have arrived. */
    public Pager<UploadedPart> listParts(String bucket, String key, String uploadId) {
        return Listings.parts(obs, bucket, key, uploadId);
    }
}
