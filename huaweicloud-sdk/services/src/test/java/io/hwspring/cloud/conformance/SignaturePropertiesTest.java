package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;

/** The client's signer against the emulator's verifier, which share no code. */
class SignaturePropertiesTest {

    private final HuaweiCloudEmulator emulator = HuaweiCloudEmulator.start();
    private final HuaweiCloud cloud = open(emulator.secretKey());

    private HuaweiCloud open(String secretKey) {
        return HuaweiCloud.builder()
                .customizer(Sandbox.empty())
                .region(emulator.region())
                .endpoint(emulator.endpoint())
                .projectId(emulator.projectId())
                .accessKey(emulator.accessKey(), secretKey)
                .build();
    }

    /** No VPC has such an id, so VPC's own error shows that the request got past the gateway. */
    private static ServiceException refusal(HuaweiCloud client, String id, String name, String first, String second) {
        return catchThrowableOfType(
                ServiceException.class,
                () -> client.restClient("vpc")
                        .put()
                        .uri(
                                "/v1/{project_id}/vpcs/{id}?{name}=&a={first}&a={second}",
                                "x" + id,
                                "x" + name,
                                first,
                                second)
                        .body(Map.of("vpc", Map.of("description", first)))
                        .retrieve()
                        .toBodilessEntity());
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings()
                .withChars("aZ09 +*~{}%&=?#:;,@!$'()[]|^`\"<>.-_é中")
                .ofMaxLength(12);
    }

    @Property(seed = "5", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void anyTextInPathQueryAndBodyIsAccepted(
            @ForAll("texts") String id,
            @ForAll("texts") String name,
            @ForAll("texts") String first,
            @ForAll("texts") String second) {
        emulator.clearRequests();
        assertThat(refusal(cloud, id, name, first, second).errorCode()).startsWith("VPC.");
        assertThat(emulator.requests().get(0).query().get("a"))
                .containsExactlyInAnyOrderElementsOf(List.of(first, second));
    }

    @Example
    void anotherSecretIsNot() {
        try (HuaweiCloud wrong = open("wrong")) {
            assertThat(refusal(wrong, "a", "b", "c", "d").errorCode()).isEqualTo("APIGW.0301");
        }
    }

    @AfterProperty
    void close() {
        cloud.close();
        emulator.close();
    }
}
