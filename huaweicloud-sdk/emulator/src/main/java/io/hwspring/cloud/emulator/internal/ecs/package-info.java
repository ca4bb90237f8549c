/** Elastic Cloud Server. */
@NullMarked
package io.hwspring.cloud.emulator.internal.ecs;

import org.jspecify.annotations.NullMarked;
