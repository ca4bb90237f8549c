/** Runs a wait on the calling thread, or in the background. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.polling;

import org.jspecify.annotations.NullMarked;
