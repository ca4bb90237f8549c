package io.hwspring.cloud.ims;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.ims.model.Image;
import io.hwspring.cloud.ims.model.UpdateImageRequest;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link Images}. */
final class ImagesExtension {

    private ImagesExtension() {}

    /** Changes an active private image. Clearing a property that it lacks is a conflict. */
    static Image update(Images images, String imageId, UpdateImageRequest request) {
        return images.patch(imageId, ImagePatches.of("ims images.update", request));
    }

    /**
     * Fills an image that {@code glance().images().create} described from a file in an OBS bucket.
     *
     * @param fileUrl the file, as {@code bucket:object}
     */
    static Job<Image> register(Images images, String imageId, String fileUrl) {
        return images.startRegistration(imageId, fileUrl).map(done -> images.get(imageId));
    }

    /** Offers a private image to a project in the region, which must then accept it. */
    static Job<@Nullable Void> share(Images images, String imageId, String projectId) {
        return images.share(imageId, request -> request.addProjectId(projectId));
    }

    /** Stops sharing an image with a project. */
    static Job<@Nullable Void> unshare(Images images, String imageId, String projectId) {
        return images.unshare(imageId, request -> request.addProjectId(projectId));
    }
}
