package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.internal.Sessions;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;

/**
 * A {@link HuaweiCloud} that the application builds itself cannot be redirected. While the emulator is on, one that
 * points elsewhere stops the start, before another bean can use it.
 */
final class StrayCloudGuard implements BeanPostProcessor {

    private final ObjectProvider<HuaweiCloudEmulator> emulator;

    StrayCloudGuard(ObjectProvider<HuaweiCloudEmulator> emulator) {
        this.emulator = emulator;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof HuaweiCloud cloud) {
            Sessions.of(cloud).ifPresent(session -> {
                check(name, session);
                session.accountNames().forEach(account -> check(name, session.account(account)));
            });
        }
        return bean;
    }

    private void check(String bean, Session account) {
        HuaweiCloudEmulator local = emulator.getObject();
        String origin = local.endpoint().replace("{service}", "");
        Session view = account.region() == null ? account.inRegion(local.region()) : account;
        for (String service : view.services().probed()) {
            if (!view.endpoint(service).startsWith(origin)) {
                throw new ConfigurationException(
                        OnEmulatorEnabledCondition.PROPERTY,
                        "is true, but the application's bean '" + bean + "' would call " + view.endpoint(service),
                        "Derive that bean from the auto-configured HuaweiCloud with account(name) or inRegion(id),"
                                + " or build it with the emulator's endpoint.");
            }
        }
    }
}
