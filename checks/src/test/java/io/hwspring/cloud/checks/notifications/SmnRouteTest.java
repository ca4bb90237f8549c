package io.hwspring.cloud.checks.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import io.hwspring.cloud.autoconfigure.HuaweiCloudAutoConfiguration;
import io.hwspring.cloud.autoconfigure.HuaweiCloudEmulatorAutoConfiguration;
import io.hwspring.cloud.autoconfigure.HuaweiCloudSmnAutoConfiguration;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** Where the route is, and when there is none. */
class SmnRouteTest {

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withPropertyValues("huaweicloud.emulator.enabled=true")
            .withConfiguration(AutoConfigurations.of(
                    WebMvcAutoConfiguration.class,
                    HuaweiCloudAutoConfiguration.class,
                    HuaweiCloudEmulatorAutoConfiguration.class,
                    HuaweiCloudSmnAutoConfiguration.class));

    private static int answer(WebApplicationContext context, String path) throws Exception {
        return MockMvcBuilders.webAppContextSetup(context)
                .build()
                .perform(post(path).content("{}"))
                .andReturn()
                .getResponse()
                .getStatus();
    }

    @Test
    void withoutAListenerThereIsNoRoute() {
        runner.run(context -> assertThat(answer(context, "/huaweicloud/smn")).isEqualTo(404));
    }

    @Test
    void aPropertyMovesIt() {
        runner.withBean(Shop.Inbox.class)
                .withPropertyValues("huaweicloud.smn.callback-path=/hooks/smn")
                .run(context -> {
                    assertThat(answer(context, "/hooks/smn")).isEqualTo(400);
                    assertThat(answer(context, "/huaweicloud/smn")).isEqualTo(404);
                });
    }
}
