/** Virtual Private Cloud. */
@NullMarked
package io.hwspring.cloud.emulator.internal.vpc;

import org.jspecify.annotations.NullMarked;
