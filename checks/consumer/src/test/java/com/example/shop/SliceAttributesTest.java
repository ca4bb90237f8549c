package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.test.HuaweiCloudTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ComponentScan.Filter;
import org.springframework.context.annotation.FilterType;
import org.springframework.stereotype.Component;
import org.springframework.test.context.ActiveProfiles;

@HuaweiCloudTest
class SliceAttributesTest {

    @Test
    void aSliceLeavesOutTheApplicationsComponents(@Autowired ApplicationContext context) {
        assertThat(context.getBeanNamesForType(Tour.class)).isEmpty();
    }

    @Nested
    @HuaweiCloudTest(
            properties = {"shop.name=corner", "huaweicloud.emulator.secrets.shop-db.password=0123"},
            includeFilters = @Filter(Component.class),
            excludeFilters = @Filter(type = FilterType.ASSIGNABLE_TYPE, classes = Database.class))
    @ActiveProfiles("database")
    class WithAttributes {

        @Test
        void eachOfThemHolds(@Autowired ApplicationContext context) {
            assertThat(context.getEnvironment().getProperty("shop.name")).isEqualTo("corner");
            assertThat(context.getBeanNamesForType(Tour.class)).hasSize(1);
            assertThat(context.getBeanNamesForType(Database.class)).isEmpty();
        }
    }
}
