/** What every emulated service is written with: routes, JSON, tables, paging, tags, jobs and orders. */
@NullMarked
package io.hwspring.cloud.emulator.internal.kit;

import org.jspecify.annotations.NullMarked;
