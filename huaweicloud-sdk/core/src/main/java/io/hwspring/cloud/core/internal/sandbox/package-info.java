/** Cuts a client off from the process around it, for tests and for the emulator. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.sandbox;

import org.jspecify.annotations.NullMarked;
