/** Lets the Spring Boot modules reach the session behind a {@code HuaweiCloud}. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.internal;

import org.jspecify.annotations.NullMarked;
