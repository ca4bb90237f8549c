/** What every user touches: pagers, jobs, uploads and the exceptions. */
@NullMarked
package io.hwspring.cloud.core;

import org.jspecify.annotations.NullMarked;
