/** The connection pool and one exchange over it. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.http;

import org.jspecify.annotations.NullMarked;
