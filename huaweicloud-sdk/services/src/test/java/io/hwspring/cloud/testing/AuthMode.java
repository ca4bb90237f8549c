package io.hwspring.cloud.testing;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;

/** The two ways to sign in, for scenarios on global services, whose tokens need the account's scope. */
public enum AuthMode {
    ACCESS_KEY,
    TOKEN;

    public HuaweiCloud open(EmulatedCloud emulated) {
        HuaweiCloudEmulator emulator = emulated.emulator();
        return this == ACCESS_KEY
                ? emulated.cloud()
                : emulated.open(
                        builder -> builder.password(emulator.username(), emulator.password(), emulator.domainName()));
    }
}
