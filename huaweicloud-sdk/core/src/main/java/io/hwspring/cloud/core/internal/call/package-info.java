/** What the generated clients hand to the runtime, and what they get back. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.call;

import org.jspecify.annotations.NullMarked;
