/** The pauses of a wait, and the threads that run one in the background. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.polling;

import org.jspecify.annotations.NullMarked;
