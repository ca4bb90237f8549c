package io.hwspring.cloud.emulator.internal.kit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorLayoutTest {
    @ParameterizedTest
    @CsvSource({
        "ecs, /v1/P/cloudservers, error.message",
        "ecs, /v2/P/cloudservers/1/changeos, error.message",
        "ecs, /v2.1/P/servers, itemNotFound.message",
        "evs, /v2/P/cloudvolumes, error.message",
        "evs, /v2/P/volumes, itemNotFound.message",
        "vpc, /v1/P/vpcs, message",
        "vpc, /v2.0/P/vpcs/1/tags, message",
        "vpc, /v2.0/networks, NeutronError.message",
        "vpc, /v3/P/vpc/security-groups, error_msg",
        "elb, /v2.0/lbaas/pools, NeutronError.message",
        "elb, /v3/P/elb/pools, error_msg",
        "iam, /v3/users, error.message",
        "iam, /v3.0/OS-USER/users, error_msg",
        "cdn, /v1.0/cdn/domains, error.error_msg",
        "ces, /V1.0/P/alarms, details.details",
        "rds, /rds/v1/P/instances, externalMessage"
    })
    void eachFamilyHasItsLayout(String service, String path, String messageField) {
        Obj body = ErrorLayout.render(service, path.replace("P", Ids.hex()), ApiError.notFound("gone"), "id");

        assertThat(body.at(messageField)).isEqualTo("gone");
    }
}
