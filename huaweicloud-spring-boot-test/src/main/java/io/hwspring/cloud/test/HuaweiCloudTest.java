package io.hwspring.cloud.test;

import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.autoconfigure.OverrideAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.core.annotation.AliasFor;
import org.springframework.test.context.BootstrapWith;
import org.springframework.test.context.junit.jupiter.SpringExtension;

/**
 * A test slice with the Huawei Cloud clients and an {@linkplain AutoConfigureHuaweiCloudEmulator emulator} behind them.
 * Of the application's components it holds only the listed ones and any {@link HuaweiCloudCustomizer}.
 *
 * <pre>
 * &#64;HuaweiCloudTest(Provisioner.class)
 * class ProvisionerTest {
 *     &#64;Autowired Provisioner provisioner;
 *     &#64;Autowired HuaweiCloudEmulator emulator;
 * }
 * </pre>
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Inherited
@BootstrapWith(HuaweiCloudTestContextBootstrapper.class)
@ExtendWith(SpringExtension.class)
@OverrideAutoConfiguration(enabled = false)
@AutoConfigureHuaweiCloudEmulator
public @interface HuaweiCloudTest {

    /** The components under test. */
    @AliasFor("components")
    Class<?>[] value() default {};

    /** The components under test. */
    @AliasFor("value")
    Class<?>[] components() default {};

    /** Properties for this test, as {@code key=value}. */
    String[] properties() default {};

    /** Further components to scan for. */
    ComponentScan.Filter[] includeFilters() default {};

    /** Components to leave out. */
    ComponentScan.Filter[] excludeFilters() default {};
}
