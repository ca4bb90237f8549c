package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import org.junit.jupiter.api.Test;

/** What a cloud tells about itself, without a call. */
class ViewsTest {

    @Test
    void eachViewKnowsItsRegionAndAllAccounts() {
        try (HuaweiCloud cloud = HuaweiCloud.builder()
                .region("cn-north-4")
                .account("shop", account -> account.accessKey("AK1", "secret").region("cn-east-3"))
                .account("billing", account -> account.accessKey("AK2", "secret"))
                .customizer(Sandbox.empty())
                .build()) {
            assertThat(cloud.region()).isEqualTo("cn-north-4");
            assertThat(cloud.account("shop").region()).isEqualTo("cn-east-3");
            assertThat(cloud.inRegion("AP-Southeast-3").account("shop").region())
                    .isEqualTo("ap-southeast-3");
            assertThat(cloud.account("shop").accountNames()).containsExactly("shop", "billing");
            assertThatThrownBy(cloud.accountNames()::clear).isInstanceOf(UnsupportedOperationException.class);
        }
    }

    @Test
    void aMissingRegionNamesItsProperty() {
        try (HuaweiCloud cloud =
                HuaweiCloud.builder().customizer(Sandbox.empty()).build()) {
            assertThat(cloud.accountNames()).isEmpty();
            assertThatThrownBy(cloud::region)
                    .isInstanceOf(ConfigurationException.class)
                    .hasMessageContaining("huaweicloud.region");
        }
    }
}
