package io.hwspring.cloud.csms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.common.model.TagValues;
import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.csms.model.JobStatus;
import io.hwspring.cloud.csms.model.Secret;
import io.hwspring.cloud.csms.model.SecretStatus;
import io.hwspring.cloud.csms.model.SecretType;
import io.hwspring.cloud.csms.model.SecretVersion;
import io.hwspring.cloud.testing.Scenario;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CsmsScenarioTest extends Scenario {
    private final CsmsClient csms = emulated.cloud().csms();
    private final Secrets secrets = csms.secrets();

    CsmsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void theCurrentValueFollowsARollback() {
        secrets.create(s -> s.name("db").text("0123"));
        SecretVersion second = csms.versions().create("db", v -> v.binary(new byte[] {0, -1}));
        assertThat(secrets.getValue("db").binary()).containsExactly(0, -1);
        assertThat(second.stages()).containsExactly("SYSCURRENT");

        csms.stages().set("db", "SYSCURRENT", "v1");
        assertThat(secrets.getValue("db").text()).isEqualTo("0123");
        assertThat(csms.stages().getValue("db", "SYSPREVIOUS").version().id()).isEqualTo("v2");
        assertThat(csms.versions().getValue("db", "latest").version().id()).isEqualTo("v2");

        csms.versions().create("db", v -> v.text("{\"a\": 1.0}").addStage("next"));
        assertThat(secrets.getValue("db").text()).isEqualTo("0123");
        assertThat(csms.stages().getValue("db", "next").text()).isEqualTo("{\"a\": 1.0}");
        assertThat(csms.stages().deleteIfExists("db", "next")).isTrue();
        assertThat(csms.stages().deleteIfExists("db", "next")).isFalse();

        Instant expiry = Instant.parse("2040-01-01T00:00:00Z");
        csms.versions().setExpiry("db", "v2", expiry);
        assertThat(csms.versions().list("db").pageSize(2))
                .extracting(SecretVersion::expiresAt)
                .containsExactly(null, expiry, null);
    }

    @Test
    void secretsAreListedFoundTaggedAndDeleted() {
        Secret first = secrets.create(s -> s.name("a").text("1"));
        secrets.create(s -> s.name("b").text("2").addEventName("expiry"));
        assertThat(secrets.list().pageSize(1)).extracting(Secret::name).containsExactly("a", "b");
        assertThat(secrets.list(f -> f.eventName("expiry")))
                .extracting(Secret::name)
                .containsExactly("b");
        assertThat(secrets.find("a")).contains(first);
        assertThat(secrets.find(first.id())).contains(first);
        assertThat(secrets.find("c")).isEmpty();
        assertThat(secrets.update("a", s -> s.description("first")).description())
                .isEqualTo("first");

        secrets.addTags(first.id(), Map.of("env", "prod", "team", "web"));
        secrets.removeTags(first.id(), "team");
        assertThat(secrets.getTags(first.id())).containsExactly(entry("env", "prod"));
        assertThat(secrets.listTags()).extracting(TagValues::key).containsExactly("env");

        assertThat(secrets.deleteIfExists("a")).isTrue();
        assertThat(secrets.deleteIfExists("a")).isFalse();
        assertThatThrownBy(() -> secrets.getValue("a")).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aSecretThatCannotBeReadIsNotAbsent() {
        String keyId = emulated.cloud().kms().keys().create(k -> k.name("own")).id();
        secrets.create(s -> s.name("db").text("1").kmsKeyId(keyId));

        assertThat(secrets.scheduleDeletion("db", 7).status()).isEqualTo(SecretStatus.PENDING_DELETION);
        assertThatThrownBy(() -> secrets.getValue("db"))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("cancelDeletion");
        secrets.cancelDeletion("db");
        assertThat(secrets.getValue("db").text()).isEqualTo("1");

        emulated.cloud().kms().keys().disable(keyId);
        assertThatThrownBy(() -> secrets.getValue("db"))
                .isExactlyInstanceOf(ServiceException.class)
                .hasMessageContaining("CSMS.0401");
    }

    @Test
    void aRotationIsAJob() {
        secrets.create(s -> s.name("db")
                .type(SecretType.RDS)
                .rotationConfig("{\"SecretSubType\":\"SingleUser\"}")
                .text("{\"password\":\"old\"}"));
        emulated.emulator().failNextJob("CSMS.9999", "The database is down");
        assertThatThrownBy(() -> secrets.rotate("db").await())
                .isInstanceOf(JobFailedException.class)
                .hasMessageContaining("CSMS.9999: The database is down");
        assertThat(secrets.getValue("db").text()).contains("old");

        Job<String> job = secrets.rotate("db");
        assertThat(job.await()).isEqualTo(secrets.getValue("db").version().id());
        assertThat(secrets.getValue("db").text()).doesNotContain("old");
        assertThat(csms.jobs().get(job.id()).status()).isEqualTo(JobStatus.SUCCESS);
        assertThat(csms.jobs().follow(job.id()).poll().state()).isEqualTo(JobState.SUCCEEDED);
        assertThatThrownBy(() -> csms.jobs().get("none")).isInstanceOf(NotFoundException.class);
    }
}
