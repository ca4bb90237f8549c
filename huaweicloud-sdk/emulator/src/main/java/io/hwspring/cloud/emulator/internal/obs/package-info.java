/** Object storage. It has a protocol of its own, so it stands beside the gateway and its routes. */
@NullMarked
package io.hwspring.cloud.emulator.internal.obs;

import org.jspecify.annotations.NullMarked;
