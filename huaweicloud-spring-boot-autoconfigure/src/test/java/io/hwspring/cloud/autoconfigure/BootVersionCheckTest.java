package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class BootVersionCheckTest {

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"2.7.18", "3.0.0", "3.4.13"})
    void anOlderBootIsToldWhichVersionsWork(String version) {
        assertThatIllegalStateException()
                .isThrownBy(() -> BootVersionCheck.check(version, () -> true))
                .withMessageContaining("Spring Boot 3.5, 4.0, 4.1 and 4.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.5.16", "4.0.0", "4.3.0-SNAPSHOT", "10.0.0"})
    void othersStart(String version) {
        assertThatCode(() -> BootVersionCheck.check(version, () -> true)).doesNotThrowAnyException();
    }

    @Test
    void onlyBoot3CanHaveAnnotationsThatAreTooOldForItsJackson3() {
        assertThatIllegalStateException()
                .isThrownBy(() -> BootVersionCheck.check("3.5.12", () -> false))
                .withMessageContainingAll("3.5.13", "jackson-bom.version");
        assertThatCode(() -> BootVersionCheck.check("4.0.0", () -> false)).doesNotThrowAnyException();
    }
}
