/** Users, keys and tokens: what IAM manages and the gateway checks. */
@NullMarked
package io.hwspring.cloud.emulator.internal.identity;

import org.jspecify.annotations.NullMarked;
