package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.csms.CsmsClient;
import io.hwspring.cloud.csms.model.SecretValue;
import java.util.Map;
import org.springframework.core.env.ConfigurableEnvironment;

/** Reads imported secrets from CSMS. */
final class CloudSecrets implements AutoCloseable {

    private final BootstrapClients clients;

    CloudSecrets(ConfigurableEnvironment environment, BootstrapRegistry bootstrap) {
        this.clients = new BootstrapClients(environment, bootstrap);
    }

    /** The secret's properties; none if it is optional and absent. */
    Map<String, ?> read(SecretImport secret, boolean optional) {
        SecretValue value;
        try {
            value = fetch(secret);
        } catch (ConfigurationException e) {
            throw secret.failure(e.problem(), e.cure());
        } catch (HuaweiCloudException | IllegalArgumentException e) {
            // A 404 without a code is a proxy's or a wrong host's, and says nothing about the secret.
            boolean absent = e instanceof NotFoundException notFound && notFound.errorCode() != null;
            if (absent && optional) {
                return Map.of();
            }
            ConfigurationException failure = secret.failure(
                    String.valueOf(e.getMessage()),
                    absent
                            ? "Create it in this region and project, or write optional: before the import."
                            : "Check that CSMS can be reached, that the secret and its KMS key are enabled, and that"
                                    + " the credentials may use both. optional: forgives only a secret's absence.");
            failure.initCause(e);
            throw failure;
        }
        String text = value.text();
        byte[] binary = value.binary();
        if (binary != null && (text == null || (text.isEmpty() && binary.length > 0))) {
            return Map.of(secret.name(), binary);
        }
        if (text == null) {
            throw secret.failure("the reply holds no value", "Check the address of CSMS.");
        }
        return SecretPropertySource.propertiesOf(secret, text);
    }

    private SecretValue fetch(SecretImport secret) {
        HuaweiCloud account = clients.of(secret.account());
        String region = secret.region();
        CsmsClient csms = (region == null ? account : account.inRegion(region)).csms();
        String version = secret.version();
        String stage = secret.stage();
        if (version != null) {
            return csms.versions().getValue(secret.name(), version);
        }
        return stage == null
                ? csms.secrets().getValue(secret.name())
                : csms.stages().getValue(secret.name(), stage);
    }

    @Override
    public void close() {
        clients.close();
    }
}
