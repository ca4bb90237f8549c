package io.hwspring.cloud.autoconfigure;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigDataLoaderContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Boot's bootstrap context. It is called by reflection, since its types have another package in Boot 3 than in 4. */
final class BootstrapRegistry {

    private final Class<?> type;
    private final @Nullable Object context;

    BootstrapRegistry(ConfigDataLoaderContext loader) {
        Method accessor = ClassUtils.getMethod(ConfigDataLoaderContext.class, "getBootstrapContext");
        this.type = accessor.getReturnType();
        this.context = ReflectionUtils.invokeMethod(accessor, loader);
    }

    /** What the application has registered under this type. */
    @Nullable
    Object find(Class<?> registered) {
        return ReflectionUtils.invokeMethod(
                ClassUtils.getMethod(type, "getOrElse", Class.class, Object.class), context, registered, null);
    }

    /** It closes once the application's context has been prepared. */
    void onClose(Consumer<ConfigurableApplicationContext> action) {
        ApplicationListener<ApplicationEvent> listener = event -> action.accept(applicationOf(event));
        ReflectionUtils.invokeMethod(
                ClassUtils.getMethod(type, "addCloseListener", ApplicationListener.class), context, listener);
    }

    private static ConfigurableApplicationContext applicationOf(ApplicationEvent closed) {
        Method accessor = ClassUtils.getMethod(closed.getClass(), "getApplicationContext");
        return (ConfigurableApplicationContext) Objects.requireNonNull(ReflectionUtils.invokeMethod(accessor, closed));
    }
}
