package io.hwspring.cloud.tms;

import io.hwspring.cloud.tms.model.TagSpec;

/** The hand-written methods of {@link PredefinedTags}. */
final class PredefinedTagsExtension {

    private PredefinedTagsExtension() {}

    /** Replaces one predefined tag with another. Resources that have the old one keep it. */
    static void update(PredefinedTags tags, String oldKey, String oldValue, String newKey, String newValue) {
        tags.replace(
                TagSpec.builder().key(oldKey).value(oldValue).build(),
                TagSpec.builder().key(newKey).value(newValue).build());
    }
}
