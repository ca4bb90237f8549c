/** Opens a client from its settings, and gives views of it. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.session;

import org.jspecify.annotations.NullMarked;
