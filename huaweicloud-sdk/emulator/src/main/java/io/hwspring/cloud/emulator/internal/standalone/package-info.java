/** The runnable jar. */
@NullMarked
package io.hwspring.cloud.emulator.internal.standalone;

import org.jspecify.annotations.NullMarked;
