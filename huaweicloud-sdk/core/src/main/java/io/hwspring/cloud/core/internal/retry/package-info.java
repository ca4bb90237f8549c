/** Whether to try again, and when. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.retry;

import org.jspecify.annotations.NullMarked;
