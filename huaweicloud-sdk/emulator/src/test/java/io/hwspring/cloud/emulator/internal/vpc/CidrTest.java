package io.hwspring.cloud.emulator.internal.vpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CidrTest {

    @Test
    void aBlockHoldsItsOwnAddressesOnly() {
        Cidr block = Cidr.parse("192.168.4.0/22");

        assertThat(Cidr.text(block.last())).isEqualTo("192.168.7.255");
        assertThat(block.contains(Cidr.address("192.168.8.0"))).isFalse();
        assertThat(block.overlaps(Cidr.parse("192.168.0.0/16"))).isTrue();
        assertThat(Cidr.parse("0.0.0.0/0").contains(block)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "10.0.0.0", "10.0.0.1/24", "10.0.0.0/33", "256.0.0.0/8", "10.0.0.0/-1", "::/0", "a.test/8"})
    void refusesWhatIsNotAnIpv4Block(String text) {
        assertThatThrownBy(() -> Cidr.parse(text)).isInstanceOf(ApiError.class);
    }

    @Test
    void tellsTheVersionsApart() {
        assertThat(Cidr.ipVersion("2001:db8::/32")).isEqualTo(6);
        assertThat(Cidr.ipVersion("192.0.2.1")).isEqualTo(4);
    }
}
