package io.hwspring.cloud.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.autoconfigure.HuaweiCloudConnectionDetails;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.test.context.ActiveProfiles;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** The {@code cloud} profile, with a separate emulator standing in for the real account. */
@SpringBootTest
@ActiveProfiles("cloud")
class CloudProfileTest {

    private static final HuaweiCloudEmulator ACCOUNT = HuaweiCloudEmulator.start();

    @DynamicPropertySource
    static void account(DynamicPropertyRegistry registry) {
        registry.add("huaweicloud.region", ACCOUNT::region);
        registry.add("huaweicloud.auth.access-key", ACCOUNT::accessKey);
        registry.add("huaweicloud.auth.secret-key", ACCOUNT::secretKey);
    }

    /** Unlike a property, it also sets aside any endpoint override in the environment. */
    @TestConfiguration
    static class Redirect {

        @Bean
        HuaweiCloudConnectionDetails details() {
            return new HuaweiCloudConnectionDetails() {
                @Override
                public String getEndpoint() {
                    return ACCOUNT.endpoint();
                }
            };
        }
    }

    @AfterAll
    static void stop() {
        ACCOUNT.close();
    }

    @Test
    void usesTheAccountAndCreatesNothingInIt(@Autowired Fleet fleet, @Autowired OverviewController overview) {
        assertThat(ACCOUNT.requests()).isEmpty();
        assertThat(fleet.servers()).isEmpty();
        assertThat(ACCOUNT.requests("ecs")).hasSize(1);
        assertThat(overview.overview().emulated()).isFalse();
    }

    @Test
    void touchesNoBucketUntilOneIsNamed(@Autowired FileController files) {
        assertThat(files.list().files()).isEmpty();
        assertThatThrownBy(() -> files.delete("welcome.txt")).hasMessageContaining("SAMPLE_BUCKET");
        assertThat(ACCOUNT.requests("obs")).isEmpty();
    }
}
