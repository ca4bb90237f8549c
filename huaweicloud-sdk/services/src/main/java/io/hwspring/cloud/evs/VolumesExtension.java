package io.hwspring.cloud.evs;

import io.hwspring.cloud.common.model.TagValues;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.paging.PageSource;
import io.hwspring.cloud.core.internal.paging.Paging;
import io.hwspring.cloud.core.internal.paging.RemotePager;
import io.hwspring.cloud.evs.model.UnsubscribeResult;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link Volumes}. */
final class VolumesExtension {

    private VolumesExtension() {}

    /**
     * Ends the subscriptions of pre-paid volumes, which deletes them. A volume that the cloud refuses has a result with
     * the status {@code FAIL}; that is not an exception.
     */
    static List<UnsubscribeResult> unsubscribe(Volumes volumes, List<String> volumeIds) {
        return volumes.sendUnsubscribe(volumeIds).stream()
                .flatMap(batch -> batch.results().stream())
                .toList();
    }

    /** Lists the tag keys and values in use on the project's volumes. */
    static Pager<TagValues> listTags(Volumes volumes) {
        return new RemotePager<>(new TagsInUse(volumes), Paging.NONE);
    }

    /** EVS sends a map where the other services send a list. */
    private record TagsInUse(Volumes volumes) implements PageSource<TagValues> {

        @Override
        public String name() {
            return "evs volumes.listTags";
        }

        @Override
        public List<TagValues> fetch(Map<String, Object> parameters, Map<String, @Nullable Object> rest) {
            return volumes.readTagValues().entrySet().stream()
                    .map(tag -> TagValues.builder()
                            .key(tag.getKey())
                            .values(tag.getValue())
                            .build())
                    .toList();
        }

        @Override
        public @Nullable String idOf(TagValues tag) {
            return tag.key();
        }
    }
}
