/** Enterprise Project Management Service. */
@NullMarked
package io.hwspring.cloud.emulator.internal.eps;

import org.jspecify.annotations.NullMarked;
