/** Where credentials come from, how they renew, and how they sign. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.auth;

import org.jspecify.annotations.NullMarked;
