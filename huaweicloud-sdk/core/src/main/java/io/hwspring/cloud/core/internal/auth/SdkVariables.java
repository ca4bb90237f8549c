package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.Property;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables from which Huawei's SDKs take credentials. */
record SdkVariables(Map<String, String> values, ProcessEnvironment process) {

    static final Property CREDENTIALS_FILE = variable("CREDENTIALS_FILE");
    static final Property IDP_ID = variable("IDP_ID");

    private static final Property ID_TOKEN_FILE = variable("ID_TOKEN_FILE");
    private static final Property AK = variable("AK");
    private static final Property SK = variable("SK");
    private static final Property SECURITY_TOKEN = variable("SECURITY_TOKEN");
    private static final Property PROJECT_ID = variable("PROJECT_ID");
    private static final Property DOMAIN_ID = variable("DOMAIN_ID");

    private static Property variable(String name) {
        return new Property("HUAWEICLOUD_SDK_" + name);
    }

    @Nullable
    CredentialChoice key() {
        if (AK.text(value(AK)) == null && SK.text(value(SK)) == null) {
            return null;
        }
        return withIds(AccessKeys.choice(AK, value(AK), SK, value(SK), SECURITY_TOKEN, value(SECURITY_TOKEN), false));
    }

    @Nullable
    Path credentialsFile() {
        return SettingPaths.clean(
                SettingPaths.parse(value(CREDENTIALS_FILE), CREDENTIALS_FILE), CREDENTIALS_FILE, process);
    }

    boolean mentionsOidc() {
        return CredentialChain.isSet(value(IDP_ID)) || CredentialChain.isSet(value(ID_TOKEN_FILE));
    }

    boolean hasOidc() {
        return CredentialChain.isSet(value(IDP_ID)) && CredentialChain.isSet(value(ID_TOKEN_FILE));
    }

    OidcLogin oidc() {
        return OidcLogin.of(
                IDP_ID, value(IDP_ID), ID_TOKEN_FILE, SettingPaths.parse(value(ID_TOKEN_FILE), ID_TOKEN_FILE), process);
    }

    /** The ids in these variables belong to the credentials in them, and to no others. */
    CredentialChoice withIds(CredentialChoice choice) {
        return choice.withIds(PROJECT_ID.id(value(PROJECT_ID)), DOMAIN_ID.id(value(DOMAIN_ID)));
    }

    private @Nullable String value(Property variable) {
        return values.get(variable.name());
    }

    @Override
    public String toString() {
        return "SdkVariables" + values.keySet();
    }
}
