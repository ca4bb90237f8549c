package io.hwspring.cloud.autoconfigure;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The health indicator of Spring Boot 3.5. It is a proxy, since this module is compiled against Boot 4. */
final class Boot3HealthIndicator implements InvocationHandler {

    static final String HEALTH = "org.springframework.boot.actuate.health.Health";
    static final String INTERFACE = HEALTH + "Indicator";

    private final HealthCheck check;

    private Boot3HealthIndicator(HealthCheck check) {
        this.check = check;
    }

    static Class<?> type() {
        return ClassUtils.resolveClassName(INTERFACE, Boot3HealthIndicator.class.getClassLoader());
    }

    /** Generic, so that the code of an AOT build can take the result for what it is. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> T of(HealthCheck check) {
        Class<?> type = type();
        return (T)
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Boot3HealthIndicator(check));
    }

    @Override
    public Object invoke(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
        return switch (method.getName()) {
            case "health" -> healthAs(method.getReturnType());
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> hashCode();
            case "toString" -> toString();
            default -> InvocationHandler.invokeDefault(proxy, method, arguments);
        };
    }

    private Object healthAs(Class<?> health) throws ReflectiveOperationException {
        HealthCheck.Result result = check.run();
        Object builder = health.getMethod("status", String.class).invoke(null, result.status());
        builder.getClass().getMethod("withDetails", Map.class).invoke(builder, result.details());
        return builder.getClass().getMethod("build").invoke(builder);
    }
}
