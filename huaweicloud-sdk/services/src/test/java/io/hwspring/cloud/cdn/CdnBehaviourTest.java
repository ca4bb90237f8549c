package io.hwspring.cloud.cdn;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Absence behind other codes, the limits of a task, and enterprise projects. */
class CdnBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final CdnClient cdn = canned.cloud().cdn();

    private static String error(String code) {
        return "{'error':{'error_code':'" + code + "','error_msg':'refused'}}";
    }

    private static List<String> urls(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> "https://a.example/" + n + "/")
                .toList();
    }

    @Test
    void anAbsentDomainIsNotDeleted() {
        canned.reply("{'total':0,'domains':[]}");

        assertThat(cdn.domains().deleteIfExists("d1")).isFalse();
        assertThat(canned.sent()).extracting(Sent::method).containsExactly("GET");
    }

    @Test
    void anInternalErrorIsNoAbsence() {
        canned.reply("{'total':1,'domains':[{'id':'d1'}]}").reply(error("CDN.0000"));

        assertThatThrownBy(() -> cdn.domains().deleteIfExists("d1")).isExactlyInstanceOf(ServiceException.class);
    }

    static Stream<Named<Consumer<CdnClient>>> domainCalls() {
        return Stream.of(
                named("domains.getByName", client -> client.domains().getByName("a.example")),
                named("domains.enable", client -> client.domains().enable("d1")),
                named("domains.disable", client -> client.domains().disable("d1")),
                named("domains.delete", client -> client.domains().delete("d1")),
                named("configs.get", client -> client.configs().get("a.example")));
    }

    @ParameterizedTest
    @MethodSource("domainCalls")
    void aDomainThatDoesNotExistIsAbsent(Consumer<CdnClient> call) {
        canned.reply(error("CDN.0105"));

        assertThatThrownBy(() -> call.accept(cdn)).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aDomainOfAnotherEnterpriseProjectIsAbsent() {
        canned.reply(400, error("CDN.00010182"));

        assertThatThrownBy(() -> cdn.domains().getByName("a.example")).isInstanceOf(NotFoundException.class);
    }

    @Test
    void theCodeForAForeignUrlMeansAbsentOnlyOfATask() {
        canned.reply(error("CDN.0108")).reply(error("CDN.0108")).reply(error("CDN.0108"));

        assertThatThrownBy(() -> cdn.tasks().get("t1")).isInstanceOf(NotFoundException.class);
        assertThat(cdn.tasks().follow("t1").poll().state()).isEqualTo(JobState.RUNNING);
        assertThatThrownBy(() -> cdn.tasks().refresh("https://b.example/x"))
                .isExactlyInstanceOf(ServiceException.class);
    }

    @Test
    void directoriesAreRefreshedAsSuch() {
        canned.reply("{'refresh_task':'t1'}");

        cdn.tasks().refreshDirectories("https://a.example/dir/");

        assertThat(canned.last().json())
                .isEqualTo(json("{'refresh_task':{'urls':['https://a.example/dir/'],'type':'directory'}}"));
    }

    @Test
    void aTaskTakesUrlsUpToItsLimit() {
        canned.otherwise(request -> new Answer(200, "{\"refresh_task\":\"t1\"}"));
        cdn.tasks().refresh(urls(1000));
        cdn.tasks().preheat(urls(1000));
        cdn.tasks().refreshDirectories(urls(100));

        assertThatThrownBy(() -> cdn.tasks().refresh(urls(1001))).hasMessageContaining("1000 files at most");
        assertThatThrownBy(() -> cdn.tasks().preheat(urls(1001))).hasMessageContaining("1000 files at most");
        assertThatThrownBy(() -> cdn.tasks().refreshDirectories(urls(101)))
                .hasMessageContaining("100 directories at most");
        assertThat(canned.sent()).hasSize(3);
    }

    @Test
    void addressesAreCheckedTwentyACall() {
        canned.reply("{'cdn_ips':[{'ip':'192.0.2.0'}]}").reply("{'cdn_ips':[{'ip':'192.0.2.20'}]}");

        assertThat(cdn.nodes()
                        .checkAddresses(IntStream.range(0, 21)
                                .mapToObj(n -> "192.0.2." + n)
                                .toList()))
                .hasSize(2);
        assertThat(canned.last().query()).containsEntry("ips", "192.0.2.20");
    }

    @ParameterizedTest
    @CsvSource({",, all", "ep1,, ep1", ", ep2, ep2", "ep1, ep2, ep1", "ep1, ep2, ep2", "ep1, all_granted_eps, all"})
    void getAndFindSearchTheConfiguredEnterpriseProjects(String preset, String filter, String holder) {
        try (CannedCloud scoped =
                new CannedCloud(cloud -> cloud.enterpriseProjectId(preset).enterpriseProjectFilter(filter))) {
            scoped.otherwise(request -> new Answer(
                    200,
                    holder.equals(request.query().get("enterprise_project_id"))
                            ? "{\"total\":1,\"domains\":[{\"id\":\"d1\",\"domain_name\":\"a.example\"}]}"
                            : "{\"total\":0}"));
            Domains domains = scoped.cloud().cdn().domains();

            assertThat(domains.get("d1").name()).isEqualTo("a.example");
            assertThat(domains.find("a.example")).isPresent();
            assertThat(scoped.sent())
                    .allSatisfy(request -> assertThat(request.query()).containsEntry("show_tags", "true"));
        }
    }

    @Test
    void theFilterGoesIntoTheListOfLogs() {
        try (CannedCloud scoped = new CannedCloud(cloud -> cloud.enterpriseProjectFilter("ep1"))) {
            scoped.reply("{'total':0}").cloud().cdn().logs().list("a.example").toList();

            assertThat(scoped.last().query()).containsEntry("enterprise_project_id", "ep1");
        }
    }

    static Stream<Named<Consumer<CdnClient>>> oneTimeChanges() {
        return Stream.of(
                named("domains.enable", client -> client.domains().enable("d1")),
                named("domains.disable", client -> client.domains().disable("d1")),
                named("domains.delete", client -> client.domains().delete("d1")));
    }

    @ParameterizedTest
    @MethodSource("oneTimeChanges")
    void aChangeThatMayHaveBegunIsNotSentAgain(Consumer<CdnClient> call) {
        canned.otherwise(request -> new Answer(504, "{}"));

        assertThatThrownBy(() -> call.accept(cdn)).isInstanceOf(ServiceException.class);
        assertThat(canned.sent()).hasSize(1);
    }
}
