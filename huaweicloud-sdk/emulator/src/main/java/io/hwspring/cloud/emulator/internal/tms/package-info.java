/** Tag Management Service. */
@NullMarked
package io.hwspring.cloud.emulator.internal.tms;

import org.jspecify.annotations.NullMarked;
