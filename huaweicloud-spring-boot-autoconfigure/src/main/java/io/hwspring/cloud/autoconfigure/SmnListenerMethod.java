package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.smn.SmnListener;
import io.hwspring.cloud.smn.SmnMessage;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;

/** One method that has {@link SmnListener}. */
final class SmnListenerMethod {

    private final ConfigurableListableBeanFactory beans;
    private final String beanName;
    private final Method method;
    private final List<String> topics;

    private SmnListenerMethod(
            ConfigurableListableBeanFactory beans, String beanName, Method method, SmnListener annotation) {
        this.beans = beans;
        this.beanName = beanName;
        this.method = method;
        this.topics = Arrays.stream(annotation.value())
                .map(topic -> Objects.requireNonNullElse(beans.resolveEmbeddedValue(topic), ""))
                .toList();
        if (!Arrays.equals(method.getParameterTypes(), new Class<?>[] {SmnMessage.class})
                || method.getReturnType() != void.class
                || Modifier.isPrivate(method.getModifiers())) {
            throw refuse("cannot be called", "Let it take one SmnMessage, return void and not be private.");
        }
    }

    /** Goes by the beans' types, so that a lazy bean is not made before its first message. */
    static List<SmnListenerMethod> allIn(ConfigurableListableBeanFactory beans) {
        List<SmnListenerMethod> listeners = new ArrayList<>();
        for (String name : beans.getBeanNamesForType(Object.class)) {
            Class<?> type = ScopedProxyUtils.isScopedTarget(name) || isOurs(beans, name) ? null : typeOf(beans, name);
            if (type != null && !type.getName().startsWith("org.springframework.")) {
                for (Method method : annotatedMethods(type)) {
                    listeners.add(
                            new SmnListenerMethod(beans, name, method, Objects.requireNonNull(annotation(method))));
                }
            }
        }
        return listeners;
    }

    /** The clients have no listener, and many methods to read at each start. */
    private static boolean isOurs(ConfigurableListableBeanFactory beans, String name) {
        return beans.containsBeanDefinition(name)
                && HuaweiCloudAutoConfiguration.class
                        .getName()
                        .equals(beans.getBeanDefinition(name).getFactoryBeanName());
    }

    private static @Nullable Class<?> typeOf(ConfigurableListableBeanFactory beans, String name) {
        String target = ScopedProxyUtils.getTargetBeanName(name);
        try {
            return AutoProxyUtils.determineTargetClass(beans, beans.containsBeanDefinition(target) ? target : name);
        } catch (BeansException e) {
            // A lazy bean may be of a class that is not there.
            return null;
        }
    }

    private static List<Method> annotatedMethods(Class<?> type) {
        try {
            return List.copyOf(MethodIntrospector.selectMethods(
                    type, (ReflectionUtils.MethodFilter) method -> annotation(method) != null));
        } catch (IllegalStateException | LinkageError e) {
            // A library's bean may have methods for another library that is not there.
            return List.of();
        }
    }

    private static @Nullable SmnListener annotation(Method method) {
        return AnnotatedElementUtils.findMergedAnnotation(method, SmnListener.class);
    }

    List<String> topics() {
        return topics;
    }

    /** Calls through the bean's proxy, if it has one, so that transactions and the like apply. */
    void call(SmnMessage message) throws InvocationTargetException, IllegalAccessException {
        Object bean = beans.getBean(beanName);
        Method invocable = AopUtils.selectInvocableMethod(method, bean.getClass());
        ReflectionUtils.makeAccessible(invocable);
        invocable.invoke(bean, message);
    }

    ConfigurationException refuse(String problem, String cure) {
        return new ConfigurationException("@SmnListener", "on " + this + " " + problem, cure);
    }

    @Override
    public String toString() {
        return beanName + '.' + method.getName();
    }
}
