/** Simple Message Notification. */
@NullMarked
package io.hwspring.cloud.emulator.internal.smn;

import org.jspecify.annotations.NullMarked;
