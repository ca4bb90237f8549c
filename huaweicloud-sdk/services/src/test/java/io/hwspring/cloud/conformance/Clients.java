package io.hwspring.cloud.conformance;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.codegen.Resource;
import io.hwspring.cloud.core.Pager;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Reaches the generated classes as a user would, by the names in the models. */
final class Clients {

    private Clients() {}

    static Object instance(HuaweiCloud cloud, Resource resource) {
        String accessor = resource.service().equals("as") ? "autoscaling" : resource.service();
        Object instance = Samples.call(HuaweiCloud.class, cloud, accessor);
        for (String name : resource.path()) {
            instance = Samples.call(instance.getClass(), instance, name);
        }
        return instance;
    }

    /** The method's result, or the first page of it. What it throws is thrown as it is. */
    static Object invoke(Object resource, Method method, Samples samples) {
        try {
            method.setAccessible(true);
            Object result = method.invoke(resource, samples.arguments(method));
            return result instanceof Pager<?> pager ? pager.firstPage().items() : result;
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
