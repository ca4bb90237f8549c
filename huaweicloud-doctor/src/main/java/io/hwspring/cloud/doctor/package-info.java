/** A program that reads from an account, and reports where it and the clients disagree. */
@NullMarked
package io.hwspring.cloud.doctor;

import org.jspecify.annotations.NullMarked;
