package io.hwspring.cloud.tms;

import io.hwspring.cloud.core.internal.client.Batches;
import io.hwspring.cloud.tms.model.AddTagsRequest;
import io.hwspring.cloud.tms.model.RemoveTagsRequest;
import io.hwspring.cloud.tms.model.ResourceRef;
import io.hwspring.cloud.tms.model.TaggingFailure;
import io.hwspring.cloud.tms.model.TaggingResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The hand-written methods of {@link TaggedResources}. */
final class TaggedResourcesExtension {

    private static final int MOST_PER_CALL = 20;

    private TaggedResourcesExtension() {}

    /**
     * Adds tags to any number of resources, 20 to a call. It succeeds even if some of them fail, so look at the result.
     * The tags can take a while to show. If a call fails, the resources of the earlier ones keep theirs.
     */
    static TaggingResult addTags(TaggedResources resources, AddTagsRequest request) {
        if (request == null || request.resources().size() <= MOST_PER_CALL) {
            return resources.tagBatch(request);
        }
        return inBatches(
                request.resources(),
                some -> resources.tagBatch(request.toBuilder().resources(some).build()));
    }

    /**
     * Removes tags from any number of resources, 20 to a call. It succeeds even if some of them fail, so look at the
     * result. The tags can take a while to go. If a call fails, the resources of the earlier ones stay changed.
     */
    static TaggingResult removeTags(TaggedResources resources, RemoveTagsRequest request) {
        if (request == null || request.resources().size() <= MOST_PER_CALL) {
            return resources.untagBatch(request);
        }
        return inBatches(
                request.resources(),
                some -> resources.untagBatch(request.toBuilder().resources(some).build()));
    }

    private static TaggingResult inBatches(List<ResourceRef> all, Function<List<ResourceRef>, TaggingResult> call) {
        List<TaggingFailure> failures = new ArrayList<>();
        Batches.of(all, MOST_PER_CALL)
                .forEach(some -> failures.addAll(call.apply(some).failures()));
        return TaggingResult.builder().failures(failures).build();
    }
}
