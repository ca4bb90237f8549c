package io.hwspring.cloud.test.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.test.AutoConfigureHuaweiCloudEmulator;
import io.hwspring.cloud.test.HuaweiCloudTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.TestPropertySource;

/** The application's own settings could not make a client, so an import that tried the cloud would stop the start. */
@TestPropertySource(
        properties = {
            "spring.config.import=huaweicloud-secret:shop-db?prefix=db.,optional:huaweicloud-secret:absent",
            "huaweicloud.emulator.enabled=false",
            "huaweicloud.emulator.secrets.shop-db.password=0123${x}#{y}"
        })
class ImportedSecretTest {

    @Nested
    @HuaweiCloudTest
    class InASlice {

        @Test
        void theSecretComesFromTheProperties(@Value("${db.password}") String password) {
            assertThat(password).isEqualTo("0123${x}#{y}");
        }
    }

    @Nested
    @SpringBootTest
    @AutoConfigureHuaweiCloudEmulator
    class InTheWholeApplication {

        @Test
        void theSecretComesFromTheProperties(@Value("${db.password}") String password) {
            assertThat(password).isEqualTo("0123${x}#{y}");
        }
    }
}
