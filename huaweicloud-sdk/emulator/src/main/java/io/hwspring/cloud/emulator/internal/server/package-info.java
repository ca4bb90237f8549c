/** HTTP, routing, injected faults and the request log. */
@NullMarked
package io.hwspring.cloud.emulator.internal.server;

import org.jspecify.annotations.NullMarked;
