package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.vpc.model.Vpc;
import io.hwspring.cloud.vpc.model.VpcStatus;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.ResourcePatternHint;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.core.io.ClassPathResource;

class RuntimeHintsTest {

    private final RuntimeHints hints = new RuntimeHints();

    @BeforeEach
    void register() {
        new HuaweiCloudRuntimeHints().registerHints(hints, getClass().getClassLoader());
    }

    @Test
    void coverWhatTheApplicationsMapperCallsOnADataClass() {
        for (Class<?> type : List.of(Vpc.class, Vpc.Builder.class, VpcStatus.class, Vpc.class.getSuperclass())) {
            for (Method method : type.getDeclaredMethods()) {
                assertThat(RuntimeHintsPredicates.reflection().onMethodInvocation(method))
                        .accepts(hints);
            }
        }
    }

    @Test
    void nameOnlyResourcesThatExist() {
        assertThat(hints.resources().resourcePatternHints().flatMap(patterns -> patterns.getIncludes().stream()))
                .extracting(ResourcePatternHint::getPattern)
                .filteredOn(pattern -> pattern.contains("."))
                .hasSize(3)
                .allMatch(pattern -> new ClassPathResource(pattern).exists());
    }
}
