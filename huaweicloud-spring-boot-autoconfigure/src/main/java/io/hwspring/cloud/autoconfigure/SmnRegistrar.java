package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Opens the route for SMN's callbacks, once all beans are known and only if one of them listens. */
final class SmnRegistrar implements SmartInitializingSingleton {

    private static final String MVC = "org.springframework.web.servlet.DispatcherServlet";

    private final ConfigurableListableBeanFactory beans;
    private final ObjectProvider<HuaweiCloud> cloud;
    private final String path;

    SmnRegistrar(ConfigurableListableBeanFactory beans, ObjectProvider<HuaweiCloud> cloud, String path) {
        this.beans = beans;
        this.cloud = cloud;
        this.path = Property.unquote(path);
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<SmnListenerMethod> listeners = SmnListenerMethod.allIn(beans);
        if (listeners.isEmpty()) {
            return;
        }
        if (!path.matches("(/[\\w~-][\\w.~-]*)+")) {
            throw Property.ROOT
                    .child("smn.callback-path")
                    .refuse("is not a plain path", "Write it like /huaweicloud/smn, without a pattern.");
        }
        SmnDispatcher dispatcher = new SmnDispatcher(cloud.getObject().smn(), listeners);
        Log log = LogFactory.getLog(HuaweiCloudSmnAutoConfiguration.class);
        if (ClassUtils.isPresent(MVC, beans.getBeanClassLoader()) && SmnRoute.open(beans, path, dispatcher)) {
            log.info("SMN's callbacks are received at " + path);
        } else {
            log.warn("No message will reach " + listeners + ": @SmnListener needs Spring MVC, which is not running."
                    + " With another web stack, use SmnMessageVerifier");
        }
    }
}
