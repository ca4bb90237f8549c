package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.settings.Property;
import io.micrometer.observation.ObservationRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.ssl.PropertiesSslBundle;
import org.springframework.boot.autoconfigure.ssl.SslProperties;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.ssl.DefaultSslBundleRegistry;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.core.env.ConfigurableEnvironment;

/** Clients for the time before there are beans, made by the method that makes the application's own. */
final class BootstrapClients implements AutoCloseable {

    /** What an application can register with Boot's bootstrap registry in place of a bean. */
    private static final List<Class<?>> REGISTERED = List.of(
            HuaweiCloudCredentialsProvider.class, HuaweiCloudConnectionDetails.class, HuaweiCloudCustomizer.class);

    private final ConfigurableEnvironment environment;
    private final BootstrapRegistry bootstrap;

    /** Imports with the same settings share a client, and with it a login and a look-up of the project. */
    private final Map<HuaweiCloudProperties, HuaweiCloud> clients = new HashMap<>();

    BootstrapClients(ConfigurableEnvironment environment, BootstrapRegistry bootstrap) {
        this.environment = environment;
        this.bootstrap = bootstrap;
    }

    /** @param account null for the default one */
    HuaweiCloud of(@Nullable String account) {
        HuaweiCloudProperties properties = bind(account);
        if (account != null && properties.accounts().isEmpty()) {
            throw Property.ROOT.child("accounts." + account).refuse("is not set", "Configure it, or correct the name.");
        }
        HuaweiCloud cloud = clients.computeIfAbsent(properties, this::build);
        return account == null ? cloud : cloud.account(account);
    }

    private HuaweiCloudProperties bind(@Nullable String account) {
        BindHandler handler = new OneAccount(new CheckingBindHandler(BindHandler.DEFAULT, environment), account);
        try {
            return Binder.get(environment)
                    .bindOrCreate(HuaweiCloudProperties.PREFIX, Bindable.of(HuaweiCloudProperties.class), handler);
        } catch (BindException e) {
            throw e.getCause() instanceof ConfigurationException cause ? cause : e;
        }
    }

    private HuaweiCloud build(HuaweiCloudProperties properties) {
        DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
        for (Class<?> type : REGISTERED) {
            Object instance = bootstrap.find(type);
            if (instance != null && !beans.getBeansOfType(type).containsValue(instance)) {
                beans.registerSingleton(type.getName(), instance);
            }
        }
        String bundle = Property.ROOT.child("ssl-bundle").text(properties.sslBundle());
        if (bundle != null) {
            beans.registerSingleton("sslBundles", sslBundles(bundle));
        }
        return new HuaweiCloudAutoConfiguration()
                .huaweiCloud(
                        properties,
                        environment,
                        beans.getBeanProvider(Destination.class),
                        beans.getBeanProvider(HuaweiCloudConnectionDetails.class),
                        beans.getBeanProvider(HuaweiCloudCredentialsProvider.class),
                        beans.getBeanProvider(HuaweiCloudCustomizer.class),
                        beans.getBeanProvider(SslBundles.class),
                        beans.getBeanProvider(ObservationRegistry.class));
    }

    /** Only the one that is named, since another may stand on a secret that is still to be read. */
    private SslBundles sslBundles(String name) {
        SslProperties.Bundles all = Binder.get(environment)
                .bindOrCreate("spring.ssl", SslProperties.class)
                .getBundle();
        DefaultSslBundleRegistry bundles = new DefaultSslBundleRegistry();
        if (all.getPem().containsKey(name)) {
            bundles.registerBundle(name, PropertiesSslBundle.get(all.getPem().get(name)));
        } else if (all.getJks().containsKey(name)) {
            bundles.registerBundle(name, PropertiesSslBundle.get(all.getJks().get(name)));
        }
        return bundles;
    }

    @Override
    public void close() {
        clients.values().forEach(HuaweiCloud::close);
    }

    /** Leaves the other named accounts out, since their credentials may be in a secret that is still to be read. */
    private static final class OneAccount extends AbstractBindHandler {

        private static final ConfigurationPropertyName ACCOUNTS = ConfigurationPropertyName.of("huaweicloud.accounts");

        private final @Nullable String account;

        OneAccount(BindHandler parent, @Nullable String account) {
            super(parent);
            this.account = account == null ? null : Property.fold(account);
        }

        @Override
        public <T> @Nullable Bindable<T> onStart(
                ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
            boolean other = ACCOUNTS.isParentOf(name)
                    && !Property.fold(name.getLastElement(ConfigurationPropertyName.Form.ORIGINAL))
                            .equals(account);
            return other ? null : super.onStart(name, target, context);
        }

        /** Unknown names are reported once, when the application's own properties are bound. */
        @Override
        public void onFinish(
                ConfigurationPropertyName name, Bindable<?> target, BindContext context, @Nullable Object result) {}
    }
}
