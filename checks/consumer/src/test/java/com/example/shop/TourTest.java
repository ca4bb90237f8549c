package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.test.HuaweiCloudTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@HuaweiCloudTest(Tour.class)
class TourTest {

    @Test
    void ridesOutThrottlingAndALostReply(@Autowired Tour tour, @Autowired HuaweiCloudEmulator emulator) {
        emulator.nextCalls("vpc", 2).throttle();
        emulator.nextCall("ecs").dropResponse();

        assertThat(tour.run(emulator.imageId())).isEqualTo("found, web ACTIVE, SHUTOFF, gone, network deleted");
    }
}
