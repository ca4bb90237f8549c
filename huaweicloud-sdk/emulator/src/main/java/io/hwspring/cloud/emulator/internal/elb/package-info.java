/** Elastic Load Balance. */
@NullMarked
package io.hwspring.cloud.emulator.internal.elb;

import org.jspecify.annotations.NullMarked;
