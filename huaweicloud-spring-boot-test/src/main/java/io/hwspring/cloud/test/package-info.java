/** Annotations that run a Spring Boot test against the emulator. */
@NullMarked
package io.hwspring.cloud.test;

import org.jspecify.annotations.NullMarked;
