/** A small console for ECS servers. {@code Fleet} and {@code Catalog} hold the calls to the cloud. */
@NullMarked
package io.hwspring.cloud.sample;

import org.jspecify.annotations.NullMarked;
