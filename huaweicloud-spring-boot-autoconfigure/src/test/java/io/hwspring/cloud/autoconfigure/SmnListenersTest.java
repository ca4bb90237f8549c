package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.autoconfigure.SmnDeliveries.State;
import io.hwspring.cloud.smn.SmnListener;
import io.hwspring.cloud.smn.SmnMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Listeners without a web server. The module {@code checks} has them with one. */
@ExtendWith(OutputCaptureExtension.class)
class SmnListenersTest {

    private final ApplicationContextRunner runner =
            Applications.bare().withConfiguration(AutoConfigurations.of(HuaweiCloudSmnAutoConfiguration.class));

    static class Alarms {
        @SmnListener("${topic:alarms}")
        void on(SmnMessage message) {}
    }

    static class TakesText {
        @SmnListener("alarms")
        void on(String message) {}
    }

    static class ReturnsLater {
        @SmnListener("alarms")
        Runnable on(SmnMessage message) {
            return () -> {};
        }
    }

    static class NoTopic {
        @SmnListener({})
        void on(SmnMessage message) {}
    }

    @Test
    void withoutSpringMvcAListenerIsWarnedOf(CapturedOutput output) {
        runner.withBean("alarms", Alarms.class)
                .withClassLoader(new FilteredClassLoader("org.springframework.web.servlet"))
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(output).contains("No message will reach [alarms.on]", "SmnMessageVerifier");
    }

    @ParameterizedTest
    @ValueSource(classes = {TakesText.class, ReturnsLater.class, NoTopic.class})
    void aListenerThatCannotWorkStopsTheStart(Class<?> type) {
        runner.withBean("mine", type)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("@SmnListener on mine.on"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "two words", "urn:smn:alarms"})
    void aTopicMustBeANameOrAUrn(String topic) {
        runner.withBean(Alarms.class)
                .withPropertyValues("topic=" + topic)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("a topic's name or its URN"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smn", "/**", "/a/{b}", "/a/../b"})
    void thePathMustBePlain(String path) {
        runner.withBean(Alarms.class)
                .withPropertyValues("huaweicloud.smn.callback-path=" + path)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("huaweicloud.smn.callback-path"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"huaweicloud.enabled", "huaweicloud.services.smn.enabled"})
    void aSwitchTurnsListenersOff(String property) {
        runner.withBean(Alarms.class)
                .withPropertyValues(property + "=false")
                .run(context -> assertThat(context).doesNotHaveBean(SmnRegistrar.class));
    }

    @Test
    void onlyTheOldestDeliveriesAreForgotten() {
        SmnDeliveries deliveries = new SmnDeliveries(2);
        for (String key : new String[] {"a", "b", "c"}) {
            assertThat(deliveries.begin(key)).isEqualTo(State.NEW);
            deliveries.end(key, true);
        }

        assertThat(deliveries.begin("c")).isEqualTo(State.DONE);
        assertThat(deliveries.begin("b")).isEqualTo(State.DONE);
        assertThat(deliveries.begin("a")).isEqualTo(State.NEW);
    }
}
