package io.hwspring.cloud.test;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.internal.Sessions;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.TestContext;
import org.springframework.test.context.support.AbstractTestExecutionListener;

/** Gives each test an emulator and clients that remember nothing of the test before. */
final class EmulatorResetListener extends AbstractTestExecutionListener {

    @Override
    public void beforeTestMethod(TestContext test) {
        if (!EmulatorContextCustomizerFactory.appliesTo(test.getTestClass())) {
            return;
        }
        ApplicationContext context = test.getApplicationContext();
        context.getBeansOfType(HuaweiCloudEmulator.class).values().forEach(HuaweiCloudEmulator::reset);
        for (HuaweiCloud cloud : context.getBeansOfType(HuaweiCloud.class).values()) {
            Sessions.of(cloud).ifPresent(Session::forget);
        }
    }
}
