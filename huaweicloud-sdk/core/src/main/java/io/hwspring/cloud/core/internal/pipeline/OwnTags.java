package io.hwspring.cloud.core.internal.pipeline;

import io.micrometer.common.KeyValues;

/** The context of one of our observations, which remembers the tags that we gave it. */
public interface OwnTags {

    KeyValues ownTags();
}
