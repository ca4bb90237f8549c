/** Auto Scaling. */
@NullMarked
package io.hwspring.cloud.emulator.internal.autoscaling;

import org.jspecify.annotations.NullMarked;
