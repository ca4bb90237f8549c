package io.hwspring.cloud.ims;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.ims.model.GlanceCreateImageRequest;
import io.hwspring.cloud.ims.model.Image;
import io.hwspring.cloud.ims.model.UpdateImageRequest;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.LongConsumer;

/** The hand-written methods of {@link GlanceImages}. */
final class GlanceImagesExtension {

    private GlanceImagesExtension() {}

    /** Changes a private image. Clearing a property that it lacks is a conflict. */
    static Image update(GlanceImages images, String imageId, UpdateImageRequest request) {
        return images.patch(imageId, ImagePatches.of("ims glance.images.update", request));
    }

    /** Streams a file as a queued image's content. */
    static void upload(GlanceImages images, String imageId, Path file) {
        images.upload(imageId, Upload.of(file));
    }

    /** Streams a file as a queued image's content, telling {@code progress} how many bytes have been sent so far. */
    static void upload(GlanceImages images, String imageId, Path file, LongConsumer progress) {
        images.upload(imageId, Upload.of(file).onProgress(progress));
    }

    /** Streams a queued image's content, in a single attempt. The caller closes the stream. */
    static void upload(GlanceImages images, String imageId, InputStream stream) {
        images.upload(imageId, Upload.of(stream));
    }

    /**
     * Streams a queued image's content, in a single attempt, telling {@code progress} how many bytes have been sent so
     * far. The caller closes the stream.
     */
    static void upload(GlanceImages images, String imageId, InputStream stream, LongConsumer progress) {
        images.upload(imageId, Upload.of(stream).onProgress(progress));
    }

    /**
     * Creates an image and uploads its content. The result may still be {@code SAVING}. If the upload fails, the new
     * image is deleted again.
     *
     * @param request must have a disk format and a container format
     */
    static Image createAndUpload(GlanceImages images, GlanceCreateImageRequest request, Upload content) {
        Objects.requireNonNull(content, "content");
        if (request.diskFormat() == null || request.containerFormat() == null) {
            throw new IllegalArgumentException(
                    "ims glance.images.createAndUpload: request.diskFormat and request.containerFormat are required");
        }
        Image image = images.create(request);
        try {
            images.upload(image.id(), content);
        } catch (RuntimeException e) {
            discard(images, image, e);
            throw e;
        }
        return images.get(image.id());
    }

    /** The caller never learns this image's id, and an empty image counts against the quota. */
    private static void discard(GlanceImages images, Image image, RuntimeException failure) {
        try {
            if (Boolean.TRUE.equals(image.deletionProtected())) {
                images.update(image.id(), request -> request.deletionProtected(false));
            }
            Lookup.unlessAbsent(() -> images.delete(image.id()));
        } catch (RuntimeException e) {
            failure.addSuppressed(new HuaweiCloudException("The image " + image.id() + " is left behind", e));
        }
    }
}
