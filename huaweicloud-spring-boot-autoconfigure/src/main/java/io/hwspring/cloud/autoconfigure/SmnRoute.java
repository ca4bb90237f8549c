package io.hwspring.cloud.autoconfigure;

import java.io.IOException;
import java.io.InputStream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** The handler of SMN's callbacks in Spring MVC. It takes the raw body, whatever its content type. */
final class SmnRoute {

    private static final String MAPPING = "requestMappingHandlerMapping";

    private final SmnDispatcher dispatcher;

    private SmnRoute(SmnDispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    /** False if Spring MVC is not running. WebFlux has a bean of the same name. */
    static boolean open(BeanFactory beans, String path, SmnDispatcher dispatcher) {
        if (!beans.containsBean(MAPPING) || !(beans.getBean(MAPPING) instanceof RequestMappingHandlerMapping mapping)) {
            return false;
        }
        mapping.registerMapping(
                RequestMappingInfo.paths(path)
                        .methods(RequestMethod.POST)
                        .options(mapping.getBuilderConfiguration())
                        .build(),
                new SmnRoute(dispatcher),
                ClassUtils.getMethod(SmnRoute.class, "receive", InputStream.class));
        return true;
    }

    public ResponseEntity<Void> receive(InputStream body) throws IOException {
        return ResponseEntity.status(dispatcher.receive(body)).build();
    }
}
