/** Waiting: for each service's jobs, for orders, and for a resource's status. */
@NullMarked
package io.hwspring.cloud.core.internal.job;

import org.jspecify.annotations.NullMarked;
