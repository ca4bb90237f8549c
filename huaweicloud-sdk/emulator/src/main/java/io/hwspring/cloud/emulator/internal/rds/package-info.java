/** Relational Database Service. */
@NullMarked
package io.hwspring.cloud.emulator.internal.rds;

import org.jspecify.annotations.NullMarked;
