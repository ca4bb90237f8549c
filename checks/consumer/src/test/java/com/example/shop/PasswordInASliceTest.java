package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.test.HuaweiCloudTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.ActiveProfiles;

@HuaweiCloudTest(
        components = Database.class,
        properties = {"huaweicloud.emulator.secrets.shop-db.password=0123", "huaweicloud.endpoint=no address"})
@ActiveProfiles("database")
class PasswordInASliceTest {

    @Test
    void thePasswordComesFromTheEmulatorsProperty(@Autowired Database database) {
        assertThat(database.password()).isEqualTo("0123");
    }
}
