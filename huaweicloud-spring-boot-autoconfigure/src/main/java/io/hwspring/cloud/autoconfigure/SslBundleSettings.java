package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.SettingsSource;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ssl.SslBundle;

/** All of an SSL bundle. Its context alone would lack the protocols and ciphers that it allows. */
record SslBundleSettings(SslBundle bundle) implements HuaweiCloudCustomizer, SettingsSource {

    @Override
    public void addTo(CloudSettings settings) {
        settings.sslContext = bundle.createSslContext();
        settings.keyManagers = List.of(bundle.getManagers().getKeyManagers());
        settings.tlsProtocols = listOf(bundle.getOptions().getEnabledProtocols());
        settings.tlsCiphers = listOf(bundle.getOptions().getCiphers());
    }

    private static List<String> listOf(String @Nullable [] names) {
        return names == null ? List.of() : List.of(names);
    }

    @Override
    public void customize(Setup setup) {}
}
