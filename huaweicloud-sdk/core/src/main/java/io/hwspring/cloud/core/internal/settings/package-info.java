/** Settings as the user gave them, and the rules for cleaning them. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.settings;

import org.jspecify.annotations.NullMarked;
