/** Cloud Eye. */
@NullMarked
package io.hwspring.cloud.emulator.internal.ces;

import org.jspecify.annotations.NullMarked;
