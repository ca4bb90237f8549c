package io.hwspring.cloud.cdn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.cdn.model.AccessMode;
import io.hwspring.cloud.cdn.model.BusinessType;
import io.hwspring.cloud.cdn.model.Domain;
import io.hwspring.cloud.cdn.model.DomainConfig;
import io.hwspring.cloud.cdn.model.DomainStatus;
import io.hwspring.cloud.cdn.model.HttpsStatus;
import io.hwspring.cloud.cdn.model.MatchType;
import io.hwspring.cloud.cdn.model.Origin;
import io.hwspring.cloud.cdn.model.OriginHostType;
import io.hwspring.cloud.cdn.model.OriginServer;
import io.hwspring.cloud.cdn.model.OriginType;
import io.hwspring.cloud.cdn.model.Quota;
import io.hwspring.cloud.cdn.model.QuotaType;
import io.hwspring.cloud.cdn.model.ServiceArea;
import io.hwspring.cloud.cdn.model.Task;
import io.hwspring.cloud.cdn.model.TaskSummary;
import io.hwspring.cloud.cdn.model.TaskType;
import io.hwspring.cloud.cdn.model.TaskUrl;
import io.hwspring.cloud.cdn.model.TtlUnit;
import io.hwspring.cloud.cdn.model.UrlType;
import io.hwspring.cloud.cdn.model.V1AccessMode;
import io.hwspring.cloud.cdn.model.V1MatchType;
import io.hwspring.cloud.cdn.model.V1TtlUnit;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.testing.Scenario;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Domains, their settings and their tasks, on the emulator. */
class CdnScenarioTest extends Scenario {

    private static final String HOST = "static.example.com";
    private static final String SITE = "https://" + HOST + "/";

    private final CdnClient cdn = emulated.cloud().cdn();

    private static Domain onlineDomain(CdnClient client) {
        Domain created = client.domains()
                .create(d -> d.name(HOST)
                        .businessType(BusinessType.WEB)
                        .serviceArea(ServiceArea.GLOBAL)
                        .addOrigin(o -> o.type(OriginType.DOMAIN)
                                .address("origin.example.com")
                                .primary(true)));
        return client.domains().waitUntil(created.id(), DomainStatus.ONLINE);
    }

    CdnScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void aDomainIsAddedDisabledAndDeleted() {
        emulated.emulator().jobDuration(Duration.ofMinutes(1));
        Domain domain = onlineDomain(cdn);
        String id = domain.id();

        assertThat(domain.origins().get(0).primary()).isTrue();
        assertThat(cdn.domains().find(HOST)).contains(domain);
        assertThat(cdn.domains().getByName(HOST).origins().get(0).priority()).isEqualTo(70);
        assertThat(cdn.domains().list(f -> f.status(DomainStatus.OFFLINE))).isEmpty();
        assertThat(cdn.quotas().list())
                .filteredOn(quota -> QuotaType.DOMAIN.equals(quota.type()))
                .extracting(Quota::used)
                .containsExactly(1);

        cdn.domains().disable(id);
        cdn.domains().waitUntil(id, DomainStatus.OFFLINE);
        cdn.domains().enable(id);
        cdn.domains().waitUntil(id, DomainStatus.ONLINE);
        cdn.domains().disable(id);
        cdn.domains().waitUntil(id, DomainStatus.OFFLINE);
        assertThat(cdn.domains().delete(id).status()).isEqualTo(DomainStatus.DELETING);
        cdn.domains().waitUntilDeleted(id);

        assertThat(cdn.domains().deleteIfExists(id)).isFalse();
        assertThatThrownBy(() -> cdn.domains().get(id)).isInstanceOf(NotFoundException.class);
    }

    @Test
    void settingsAreChangedAndReadBack() {
        onlineDomain(cdn);

        cdn.configs()
                .update(
                        HOST,
                        c -> c.followRedirects(true)
                                .ipAccess(a -> a.mode(AccessMode.DENY_LISTED)
                                        .addAddress("192.0.2.1")
                                        .addAddress("192.0.2.2"))
                                .addCacheRule(r -> r.matchType(MatchType.FILE_EXTENSION)
                                        .matchValues(List.of(".js", ".css"))
                                        .ttl(7)
                                        .ttlUnit(TtlUnit.DAYS)
                                        .priority(2)));

        DomainConfig config = cdn.configs().get(HOST);
        assertThat(config.followRedirects()).isTrue();
        assertThat(config.ipAccess().addresses()).containsExactly("192.0.2.1", "192.0.2.2");
        assertThat(config.cacheRules().get(0).matchValues()).containsExactly(".js", ".css");
        assertThat(config.extras()).isEmpty();
    }

    @Test
    void aTaskKeepsAllItsUrlsWhenTheServerCapsPages() {
        onlineDomain(cdn);
        emulated.emulator().maxPageSize(4);
        List<String> urls = IntStream.range(0, 10).mapToObj(i -> SITE + i).toList();

        Task task = cdn.tasks().refresh(urls).await();

        assertThat(task.urls()).extracting(TaskUrl::url).isEqualTo(urls);
        assertThat(cdn.tasks().follow(task.id()).await()).isEqualTo(task);
        assertThat(cdn.tasks().listUrlHistory())
                .extracting(TaskUrl::taskId)
                .hasSize(10)
                .containsOnly(task.id());
        assertThat(cdn.tasks().list(f -> f.type(TaskType.REFRESH)))
                .extracting(TaskSummary::succeededCount)
                .containsExactly(10);
    }

    @Test
    void aPreheatFailsWithTheUrlsThatFailed() {
        onlineDomain(cdn);
        emulated.emulator().failNextJob("CDN.0001", "the origin is down");

        Job<Task> job = cdn.tasks().preheat(SITE + "app.js");

        assertThatThrownBy(job::await)
                .isInstanceOf(JobFailedException.class)
                .hasMessageContainingAll("app.js", "the origin is down");
        assertThat(cdn.tasks().get(job.id()).failedCount()).isEqualTo(1);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theRetiredCallsChangeTheSameDomain() {
        String id = onlineDomain(cdn).id();
        V1Domains old = cdn.v1().domains();

        old.setOrigins(
                id,
                List.of(OriginServer.builder()
                        .type(OriginType.IP_ADDRESS)
                        .address("192.0.2.9")
                        .primary(true)
                        .build()));
        old.setOriginHost(id, h -> h.type(OriginHostType.CUSTOM).customName("www.example.com"));
        old.setRangeRequests(id, true);
        old.setFollowRedirects(id, true);
        old.setCache(
                id,
                c -> c.addRule(r -> r.matchType(V1MatchType.FILE_EXTENSION)
                        .matchValues(List.of(".js", ".css"))
                        .ttl(2)
                        .ttlUnit(V1TtlUnit.HOURS)
                        .priority(1)));
        old.setIpAccess(id, a -> a.mode(V1AccessMode.ALLOW_LISTED).addAddress("192.0.2.1"));
        old.setRefererAccess(id, a -> a.mode(V1AccessMode.DENY_LISTED).hosts(List.of("a.example", "b.example")));
        old.setResponseHeaders(id, h -> h.contentLanguage("en-US"));
        old.setHttps(
                id,
                h -> h.status(HttpsStatus.ENABLED)
                        .certificateName("site")
                        .certificate("certificate")
                        .privateKey("key"));

        DomainConfig config = cdn.configs().get(HOST);
        assertThat(config.origins()).extracting(Origin::address).containsExactly("192.0.2.9");
        assertThat(config.cacheRules().get(0).ttlUnit()).isEqualTo(TtlUnit.HOURS);
        assertThat(config.refererAccess().hosts()).containsExactly("a.example", "b.example");
        assertThat(config.https().enabled()).isTrue();
        assertThat(old.get(id).rangeRequestsEnabled()).isTrue();
        assertThat(old.getOriginHost(id).customName()).isEqualTo("www.example.com");
        assertThat(old.getCache(id).rules().get(0).matchValues()).containsExactly(".js", ".css");
        assertThat(old.getIpAccess(id).mode()).isEqualTo(V1AccessMode.ALLOW_LISTED);
        assertThat(old.getRefererAccess(id).hosts()).containsExactly("a.example", "b.example");
        assertThat(old.getResponseHeaders(id).contentLanguage()).isEqualTo("en-US");
        assertThat(old.getHttps(id).certificateName()).isEqualTo("site");

        cdn.domains().waitUntil(id, DomainStatus.ONLINE);
        assertThat(cdn.v1()
                        .tasks()
                        .refresh(SITE, o -> o.type(UrlType.DIRECTORY))
                        .await()
                        .urlType())
                .isEqualTo(UrlType.DIRECTORY);
        assertThat(cdn.v1().tasks().preheat(SITE + "app.js").await().type()).isEqualTo(TaskType.PREHEAT);
    }
}
