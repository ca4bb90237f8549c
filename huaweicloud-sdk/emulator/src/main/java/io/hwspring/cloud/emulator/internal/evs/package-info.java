/** Elastic Volume Service. */
@NullMarked
package io.hwspring.cloud.emulator.internal.evs;

import org.jspecify.annotations.NullMarked;
