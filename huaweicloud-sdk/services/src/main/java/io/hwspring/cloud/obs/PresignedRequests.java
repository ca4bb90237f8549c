package io.hwspring.cloud.obs;

import io.hwspring.cloud.obs.internal.ObsContext;
import io.hwspring.cloud.obs.internal.Presigner;
import io.hwspring.cloud.obs.model.PresignedForm;
import io.hwspring.cloud.obs.model.PresignedGetOptions;
import io.hwspring.cloud.obs.model.PresignedRequest;
import io.hwspring.cloud.obs.model.PutOptions;
import java.time.Duration;
import java.util.function.Consumer;

/** Links and forms for those who have no credentials. Making one sends nothing to OBS, and proves no permission. */
public final class PresignedRequests {

    private final Presigner presigner;

    PresignedRequests(ObsContext obs) {
        this.presigner = new Presigner(obs);
    }

    /** A link that reads an object. */
    public PresignedRequest get(String bucket, String key, Duration validity) {
        return get(bucket, key, validity, PresignedGetOptions.builder().build());
    }

    /** A link that reads an object. */
    public PresignedRequest get(
            String bucket, String key, Duration validity, Consumer<PresignedGetOptions.Builder> options) {
        return get(
                bucket,
                key,
                validity,
                Builders.filled(PresignedGetOptions.builder(), options).build());
    }

    /** A link that reads an object. */
    public PresignedRequest get(String bucket, String key, Duration validity, PresignedGetOptions options) {
        return presigner.get(bucket, key, validity, options);
    }

    /** A link that writes an object of any size. Its holder must send no {@code Content-Type}. */
    public PresignedRequest put(String bucket, String key, Duration validity) {
        return put(bucket, key, validity, PutOptions.builder().build());
    }

    /** A link that writes an object of any size. The options become headers that its holder must send. */
    public PresignedRequest put(String bucket, String key, Duration validity, Consumer<PutOptions.Builder> options) {
        return put(
                bucket,
                key,
                validity,
                Builders.filled(PutOptions.builder(), options).build());
    }

    /** A link that writes an object of any size. The options become headers that its holder must send. */
    public PresignedRequest put(String bucket, String key, Duration validity, PutOptions options) {
        return presigner.put(bucket, key, validity, options);
    }

    /** A form with which a browser writes an object of {@code maxBytes} at most. */
    public PresignedForm form(String bucket, String key, Duration validity, long maxBytes) {
        return form(bucket, key, validity, maxBytes, PutOptions.builder().build());
    }

    /** A form with which a browser writes an object of {@code maxBytes} at most. The options become fixed fields. */
    public PresignedForm form(
            String bucket, String key, Duration validity, long maxBytes, Consumer<PutOptions.Builder> options) {
        return form(
                bucket,
                key,
                validity,
                maxBytes,
                Builders.filled(PutOptions.builder(), options).build());
    }

    /** A form with which a browser writes an object of {@code maxBytes} at most. The options become fixed fields. */
    public PresignedForm form(String bucket, String key, Duration validity, long maxBytes, PutOptions options) {
        return presigner.form(bucket, key, validity, maxBytes, options);
    }
}
