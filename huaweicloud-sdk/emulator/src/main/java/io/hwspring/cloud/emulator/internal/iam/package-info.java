/** Identity and Access Management. */
@NullMarked
package io.hwspring.cloud.emulator.internal.iam;

import org.jspecify.annotations.NullMarked;
