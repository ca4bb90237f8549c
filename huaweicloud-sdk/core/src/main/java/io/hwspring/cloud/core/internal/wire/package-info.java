/**
 * Data classes and their JSON. Each generated class describes its fields in a {@link Schema}, which one streaming
 * reader and one writer work from, without reflection.
 */
@NullMarked
package io.hwspring.cloud.core.internal.wire;

import org.jspecify.annotations.NullMarked;
