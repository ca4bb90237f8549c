/** {@link io.hwspring.cloud.HuaweiCloud}, which hands out the clients. */
@NullMarked
package io.hwspring.cloud;

import org.jspecify.annotations.NullMarked;
