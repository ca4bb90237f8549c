/** OBS's protocol and transfers. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.obs.internal;

import org.jspecify.annotations.NullMarked;
