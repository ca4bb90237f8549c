package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.autoconfigure.HuaweiCloudProperties.Account;
import io.hwspring.cloud.autoconfigure.HuaweiCloudProperties.Auth;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.config.AccountBuilder;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * The emulator in place of every account. It starts from nothing and copies only an account's name, region and kind of
 * log-in, so a property that is added later cannot lead to the real cloud either.
 */
final class EmulatorDestination implements Destination {

    private final HuaweiCloudEmulator emulator;
    private final HuaweiCloudProperties properties;

    EmulatorDestination(HuaweiCloudEmulator emulator, HuaweiCloudProperties properties) {
        this.emulator = emulator;
        this.properties = properties;
    }

    /** Starts an emulator whose default region is the application's. */
    static HuaweiCloudEmulator start(HuaweiCloudProperties properties) {
        HuaweiCloudEmulator.Builder builder = HuaweiCloudEmulator.builder();
        String region = region(properties.defaultAccount());
        if (region != null) {
            checked("huaweicloud.region", () -> builder.region(region));
        }
        HuaweiCloudProperties.Emulator settings = properties.emulator();
        checked("huaweicloud.emulator.job-duration", () -> builder.jobDuration(settings.jobDuration()));
        builder.realistic(settings.realistic());
        return checked("huaweicloud.emulator.port", builder.port(settings.port())::start);
    }

    @Override
    public void applyTo(HuaweiCloud.Builder builder, ProcessEnvironment process) {
        String defaultRegion = Objects.requireNonNullElse(region(properties.defaultAccount()), emulator.region());
        apply(builder, "huaweicloud", defaultRegion, properties.auth());
        properties.accounts().forEach((name, account) -> {
            String region = Objects.requireNonNullElse(region(account), defaultRegion);
            builder.account(name, options -> apply(options, "huaweicloud.accounts." + name, region, account.auth()));
        });
        builder.customizer(Sandbox.empty().withTime(process.time()));
    }

    private void apply(AccountBuilder<?> builder, String prefix, String region, Auth auth) {
        builder.region(region)
                .endpoint(emulator.endpoint())
                .projectId(checked(prefix + ".region", () -> emulator.projectId(region)))
                .domainId(emulator.domainId());
        if (logsIn(auth)) {
            builder.password(emulator.username(), emulator.password(), emulator.domainName());
        } else {
            builder.accessKey(emulator.accessKey(), emulator.secretKey());
        }
    }

    private static boolean logsIn(Auth auth) {
        String mode = usable(auth.mode());
        if (mode != null) {
            return mode.equals("token") || mode.equals("password");
        }
        return StringUtils.hasText(auth.username()) && !StringUtils.hasText(auth.accessKey());
    }

    private static @Nullable String region(Account account) {
        String region = usable(account.region());
        String project = usable(account.projectName());
        if (region != null || project == null) {
            return region;
        }
        // A project's name starts with its region, and may be all that names it.
        String start = project.split("_", 2)[0];
        return start.matches("[a-z]+(-[a-z]+)*-\\d+") ? start : null;
    }

    private static @Nullable String usable(@Nullable String text) {
        String clean = text == null ? "" : Property.unquote(text);
        return clean.isEmpty() || clean.contains("${") ? null : clean.toLowerCase(Locale.ROOT);
    }

    private static <T> T checked(String property, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new ConfigurationException(
                    property, "does not suit the emulator (" + e.getMessage() + ")", "Change it or leave it out.");
        }
    }
}
