/** Turns the {@code huaweicloud.*} properties into client beans, a health indicator and metrics. */
@NullMarked
package io.hwspring.cloud.autoconfigure;

import org.jspecify.annotations.NullMarked;
