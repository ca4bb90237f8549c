/** Key Management Service. */
@NullMarked
package io.hwspring.cloud.emulator.internal.kms;

import org.jspecify.annotations.NullMarked;
