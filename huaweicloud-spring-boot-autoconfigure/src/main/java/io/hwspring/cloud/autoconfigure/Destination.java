package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;

/** Gives a builder the accounts that it talks to, and the way there: the configured cloud or the emulator. */
interface Destination {

    void applyTo(HuaweiCloud.Builder builder, ProcessEnvironment process);
}
