/** A stateful Huawei Cloud on loopback, for tests and local development. Start at {@link HuaweiCloudEmulator}. */
@NullMarked
package io.hwspring.cloud.emulator;

import org.jspecify.annotations.NullMarked;
