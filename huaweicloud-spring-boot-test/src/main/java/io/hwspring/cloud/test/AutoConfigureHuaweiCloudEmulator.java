package io.hwspring.cloud.test;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;

/**
 * Points every Huawei Cloud client of a {@code @SpringBootTest}, or of another slice, at an emulator. The configured
 * credentials, ids and endpoints are not used, wherever they come from.
 *
 * <p>The {@link HuaweiCloudEmulator} can be injected. Before each test method and its {@code @BeforeEach} methods it is
 * reset, and the clients forget their tokens and refusals.
 *
 * @see HuaweiCloudTest
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Inherited
@ImportAutoConfiguration
public @interface AutoConfigureHuaweiCloudEmulator {}
