/** {@link io.hwspring.cloud.obs.ObsClient} and its resources. */
@NullMarked
package io.hwspring.cloud.obs;

import org.jspecify.annotations.NullMarked;
