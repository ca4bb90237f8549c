package io.hwspring.cloud.core.internal.http;

import java.lang.reflect.Method;
import java.util.List;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.client.RestClient;

/** Builds a {@link RestClient} in the same way on Spring 6.2 and 7. */
public final class RestClients {

    /** It takes a {@code List} in 6.2 and an {@code Iterable} in 7. Its other forms first load the default converters. */
    private static final Method SET_CONVERTERS = ClassUtils.getMethod(
            RestClient.Builder.class,
            "messageConverters",
            ClassUtils.hasMethod(RestClient.Builder.class, "messageConverters", List.class)
                    ? List.class
                    : Iterable.class);

    private RestClients() {}

    /** A builder with these converters and no others. */
    public static RestClient.Builder builder(List<HttpMessageConverter<?>> converters) {
        RestClient.Builder builder = RestClient.builder();
        ReflectionUtils.invokeMethod(SET_CONVERTERS, builder, converters);
        return builder;
    }
}
