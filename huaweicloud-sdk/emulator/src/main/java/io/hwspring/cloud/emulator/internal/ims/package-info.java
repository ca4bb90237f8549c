/** Image Management Service. */
@NullMarked
package io.hwspring.cloud.emulator.internal.ims;

import org.jspecify.annotations.NullMarked;
