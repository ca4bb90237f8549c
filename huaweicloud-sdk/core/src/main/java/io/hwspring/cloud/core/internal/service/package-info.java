/** Descriptions of services and operations, and the values that a call passes. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.service;

import org.jspecify.annotations.NullMarked;
