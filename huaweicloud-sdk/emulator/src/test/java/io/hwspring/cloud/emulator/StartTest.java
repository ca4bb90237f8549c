package io.hwspring.cloud.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StartTest {
    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    @Test
    void whatIsNotImplementedSaysSo() {
        assertThat(cloud.client("vpc").get("/v9/{project_id}/nothing").expect(501).str("error_msg")).contains("does not implement GET /v9/");
    }
}
