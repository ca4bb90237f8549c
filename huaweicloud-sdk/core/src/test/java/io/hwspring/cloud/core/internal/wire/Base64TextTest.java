package io.hwspring.cloud.core.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Base64TextTest {

    @Test
    void encodesTheBytesOfUtf8() {
        assertThat(Base64Text.encode("é\n")).isEqualTo("w6kK");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "aGk=", "aGk", "aGVs\nbG8=\n", "aGVs\r\nbG8="})
    void takesWhatEncodersWrite(String text) {
        assertThat(Base64Text.isValid(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"#!/bin/sh\necho hi", "echo hi", "#cloud-config", "a", "aGk=aGk="})
    void refusesPlainText(String text) {
        assertThat(Base64Text.isValid(text)).isFalse();
    }
}
