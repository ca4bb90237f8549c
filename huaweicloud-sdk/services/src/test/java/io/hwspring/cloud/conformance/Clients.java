package io.hwspring.cloud.conformance;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.codegen.Operation;
import io.hwspring.cloud.codegen.Resource;
import io.hwspring.cloud.core.Pager;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;

/** Reaches the generated classes as a user would, by the names in the models. */
final class Clients {

    private Clients() {}

    static Object instance(HuaweiCloud cloud, Resource resource) {

        Object instance =
                Samples.call(HuaweiCloud.class, cloud, resource.client().accessor());
        for (String name : resource.path()) {
            instance = Samples.call(instance.getClass(), instance, name);
        }
        return instance;
    }

    /** The overload that takes the most. */
    static Method method(Object resource, Operation operation) {
        return Arrays.stream(resource.getClass().getDeclaredMethods())
                .filter(each -> each.getName().equals(operation.verb()))
                .max(Comparator.comparing(Method::getParameterCount).thenComparing(Method::toString))
                .orElseThrow();
    }

    /** The method's result, or the first page of it. */
    static Object invoke(Object resource, Method method, Samples samples) {
        Object result = call(resource, method, samples);
        return result instanceof Pager<?> pager ? pager.firstPage().items() : result;
    }

    /** What the method throws is thrown as it is. */
    static Object call(Object resource, Method method, Samples samples) {
        try {
            method.setAccessible(true);
            return method.invoke(resource, samples.arguments(method));
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw new AssertionError(e.getCause());
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
