/** Where each service is. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.endpoint;

import org.jspecify.annotations.NullMarked;
