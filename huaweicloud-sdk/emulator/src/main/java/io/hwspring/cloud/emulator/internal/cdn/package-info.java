/** Content Delivery Network. */
@NullMarked
package io.hwspring.cloud.emulator.internal.cdn;

import org.jspecify.annotations.NullMarked;
