package io.hwspring.cloud.obs;

import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.obs.internal.ObsContext;

/**
 * Object Storage Service: files in buckets. Thread-safe.
 *
 * <pre>{@code
 * obs.buckets().create("photos");
 * obs.objects().put("photos", "2026/a.jpg", Upload.of(path));
 * URI link = obs.presigned().get("photos", "2026/a.jpg", Duration.ofMinutes(15)).uri();
 * }</pre>
 */
public final class ObsClient {

    private final ObsContext obs;

    /**
     * Not for applications, which inject the client or take it from {@code HuaweiCloud}.
     *
     * @hidden
     */
    public ObsClient(Session session) {
        this.obs = ObsContext.of(session);
    }

    /** Buckets and their settings. */
    public Buckets buckets() {
        return new Buckets(obs);
    }

    /** The objects in buckets. */
    public StoredObjects objects() {
        return new StoredObjects(obs);
    }

    /** The single steps of an upload in parts, which {@code objects().put} takes by itself. */
    public MultipartUploads multipartUploads() {
        return new MultipartUploads(obs);
    }

    /** Links and forms for those who have no credentials. */
    public PresignedRequests presigned() {
        return new PresignedRequests(obs);
    }
}
