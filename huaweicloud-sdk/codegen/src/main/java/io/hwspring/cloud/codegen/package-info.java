/** Turns the Smithy models into clients, data classes and the docs' operation tables. Used by the build alone. */
@NullMarked
package io.hwspring.cloud.codegen;

import org.jspecify.annotations.NullMarked;
