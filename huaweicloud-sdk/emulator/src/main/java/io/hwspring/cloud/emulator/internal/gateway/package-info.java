/** The API gateway: signatures, tokens and their scope. */
@NullMarked
package io.hwspring.cloud.emulator.internal.gateway;

import org.jspecify.annotations.NullMarked;
