package io.hwspring.cloud.testing;

import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that run twice: against the instant emulator, and against the realistic one. */
@ParameterizedClass(name = "realistic: {0}")
@ValueSource(booleans = {false, true})
public abstract class Scenario {

    @RegisterExtension
    protected final EmulatedCloud emulated;

    protected Scenario(boolean realistic) {
        emulated = new EmulatedCloud(realistic);
    }
}
