package io.hwspring.cloud.ims;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.ims.model.Image;
import io.hwspring.cloud.ims.model.PatchOperation;
import io.hwspring.cloud.ims.model.UpdateImageRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link Images}. */
final class ImagesExtension {

    private static final String WRONG_ACTION = "IMG.0035";

    private ImagesExtension() {}

    /**
     * Changes an active private image. Clearing a property that it lacks is a conflict. Where the cloud refuses the
     * patch as a whole for its kind of operation, each change is sent alone, so a failure can leave some of them made.
     */
    static Image update(Images images, String imageId, UpdateImageRequest request) {
        return patch(images, imageId, ImagePatches.of("ims images.update", request));
    }

    private static Image patch(Images images, String imageId, List<PatchOperation> steps) {
        try {
            return images.patch(imageId, steps);
        } catch (ConflictException e) {
            if (!WRONG_ACTION.equals(e.errorCode())) {
                throw e;
            }
            if (steps.size() == 1) {
                return images.patch(imageId, ImagePatches.otherWay(steps.get(0)).orElseThrow(() -> e));
            }
            // The error does not say which step it means.
            List<PatchOperation> ordered = ImagePatches.removalsFirst(steps);
            int last = ordered.size() - 1;
            ordered.subList(0, last).forEach(step -> patch(images, imageId, List.of(step)));
            return patch(images, imageId, List.of(ordered.get(last)));
        }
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
