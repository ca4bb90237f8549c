/** The runtime's entry point, and the steps of one call. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal;

import org.jspecify.annotations.NullMarked;
