/** One lazy pager, and the ways in which the services page. */
@NullMarked
package io.hwspring.cloud.core.internal.paging;

import org.jspecify.annotations.NullMarked;
