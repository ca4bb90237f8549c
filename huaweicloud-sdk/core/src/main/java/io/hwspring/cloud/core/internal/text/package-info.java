/** Percent-encoding, small JSON documents and the masking of secrets. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.text;

import org.jspecify.annotations.NullMarked;
