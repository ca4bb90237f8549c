/** One call from start to end, in any protocol. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.pipeline;

import org.jspecify.annotations.NullMarked;
