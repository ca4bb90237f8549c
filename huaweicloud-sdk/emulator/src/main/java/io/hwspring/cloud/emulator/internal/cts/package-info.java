/** Cloud Trace Service. */
@NullMarked
package io.hwspring.cloud.emulator.internal.cts;

import org.jspecify.annotations.NullMarked;
