package io.hwspring.cloud.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.huaweicloud.sdk.core.ClientBuilder;
import com.huaweicloud.sdk.core.auth.BasicCredentials;
import com.huaweicloud.sdk.core.auth.GlobalCredentials;
import com.huaweicloud.sdk.core.exception.ClientRequestException;
import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A fresh emulator, with Huawei's clients and ours for it. Huawei's get credentials, ids and an endpoint, and never a
 * region: without one of the three, or with a region, they call a metadata address or the real IAM.
 */
final class HuaweiSdk implements AfterEachCallback {

    private final HuaweiCloudEmulator emulator = HuaweiCloudEmulator.start();
    private final HuaweiCloud ours = HuaweiCloud.builder()
            .region(emulator.region())
            .endpoint(emulator.endpoint())
            .accessKey(emulator.accessKey(), emulator.secretKey())
            .customizer(Sandbox.empty())
            .build();

    static void assertRefused(int status, ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOfSatisfying(ClientRequestException.class, refusal -> {
            assertThat(refusal.getHttpStatusCode()).isEqualTo(status);
            // The SDK falls back to the whole body when it does not know the error's layout.
            assertThat(refusal.getErrorMsg()).isNotBlank().doesNotStartWith("{");
            assertThat(refusal.getRequestId()).isNotBlank();
        });
    }

    HuaweiCloudEmulator emulator() {
        return emulator;
    }

    HuaweiCloud ours() {
        return ours;
    }

    <T> T regional(ClientBuilder<T> builder, String service) {
        return regional(builder, service, emulator.accessKey(), emulator.secretKey());
    }

    <T> T regional(ClientBuilder<T> builder, String service, String accessKey, String secretKey) {
        return builder.withCredential(new BasicCredentials()
                        .withAk(accessKey)
                        .withSk(secretKey)
                        .withProjectId(emulator.projectId())
                        .withIamEndpoint(emulator.endpoint("iam")))
                .withEndpoints(List.of(emulator.endpoint(service)))
                .build();
    }

    <T> T global(ClientBuilder<T> builder, String service) {
        return builder.withCredential(new GlobalCredentials()
                        .withAk(emulator.accessKey())
                        .withSk(emulator.secretKey())
                        .withDomainId(emulator.domainId())
                        .withIamEndpoint(emulator.endpoint("iam")))
                .withEndpoints(List.of(emulator.endpoint(service)))
                .build();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        ours.close();
        emulator.close();
    }
}
