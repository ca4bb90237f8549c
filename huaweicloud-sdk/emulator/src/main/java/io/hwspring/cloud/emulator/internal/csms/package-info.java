/** Cloud Secret Management Service. */
@NullMarked
package io.hwspring.cloud.emulator.internal.csms;

import org.jspecify.annotations.NullMarked;
