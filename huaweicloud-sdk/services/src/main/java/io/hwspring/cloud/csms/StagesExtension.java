package io.hwspring.cloud.csms;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.csms.model.SecretValue;

/** The hand-written methods of {@link Stages}. */
final class StagesExtension {

    private StagesExtension() {}

    /** Reads the value of the version that a stage marks. It takes two requests. */
    static SecretValue getValue(Stages stages, String secretName, String stageName) {
        String versionId = stages.get(secretName, stageName).versionId();
        if (versionId == null || versionId.isBlank()) {
            throw new HuaweiCloudException(
                    "csms stages.getValue: the stage " + stageName + " of " + secretName + " names no version");
        }
        return new CsmsClient(stages.executor()).versions().getValue(secretName, versionId);
    }
}
