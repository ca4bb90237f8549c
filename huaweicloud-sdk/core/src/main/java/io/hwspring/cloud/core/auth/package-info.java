/** Credentials that an application supplies itself. */
@NullMarked
package io.hwspring.cloud.core.auth;

import org.jspecify.annotations.NullMarked;
