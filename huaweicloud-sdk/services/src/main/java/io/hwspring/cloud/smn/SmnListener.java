package io.hwspring.cloud.smn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.aot.hint.annotation.Reflective;

/**
 * Has a bean's method called with each notification of a topic, once its signature is checked. The method takes one
 * {@link SmnMessage} and returns nothing. If it throws, SMN sends the message again.
 *
 * <pre>
 * &#64;SmnListener("alarms")
 * void on(SmnMessage message) { ... }
 * </pre>
 *
 * <p>It needs Spring MVC, and a subscription to {@code huaweicloud.smn.callback-path}.
 */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Reflective
public @interface SmnListener {

    /** The topics: names in the default account's region and project, or URNs. Placeholders are resolved. */
    String[] value();
}
