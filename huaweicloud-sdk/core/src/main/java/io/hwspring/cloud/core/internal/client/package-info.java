/** All that a generated method does: describe its call, then say what kind of result it has. */
@NullMarked
package io.hwspring.cloud.core.internal.client;

import org.jspecify.annotations.NullMarked;
