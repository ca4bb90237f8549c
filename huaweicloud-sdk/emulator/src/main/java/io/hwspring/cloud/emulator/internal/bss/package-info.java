/** Billing and orders. */
@NullMarked
package io.hwspring.cloud.emulator.internal.bss;

import org.jspecify.annotations.NullMarked;
