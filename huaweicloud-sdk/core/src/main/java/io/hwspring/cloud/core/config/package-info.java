/** The builders behind {@code HuaweiCloud.builder()}. Each method is one {@code huaweicloud.*} property. */
@NullMarked
package io.hwspring.cloud.core.config;

import org.jspecify.annotations.NullMarked;
