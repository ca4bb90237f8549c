package io.hwspring.cloud.test;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.vpc.VpcClient;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

/** No {@code @SpringBootApplication} is in this package or above it. */
@HuaweiCloudTest(LibraryTest.Inventory.class)
class LibraryTest {

    @MockitoBean
    EcsClient ecs;

    @Test
    void theSliceNeedsNoApplicationAndTakesMocks(@Autowired Inventory inventory) {
        assertThat(inventory.vpc().vpcs().list()).isEmpty();
        assertThat(inventory.ecs()).isSameAs(ecs);
    }

    record Inventory(VpcClient vpc, EcsClient ecs) {}
}
