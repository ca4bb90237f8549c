/** A request's body that streams. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.body;

import org.jspecify.annotations.NullMarked;
