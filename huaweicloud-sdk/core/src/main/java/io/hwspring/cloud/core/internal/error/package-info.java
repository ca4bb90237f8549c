/** Every layout in which the cloud reports an error, and the exception for each. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.error;

import org.jspecify.annotations.NullMarked;
