package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.Received;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountsTest extends LoopbackFixture {

    private static final Answer PROJECTS = Answer.of(200, """
            {"projects":[{"id":"dev","name":"cn-north-4_dev"},{"id":"main","name":"cn-north-4"}]}""");

    private Builder withoutIds() {
        return bare().accessKey(AK, SK).retry(retry -> retry.maxAttempts(1));
    }

    @Test
    void theExactProjectNameWinsAndIsLookedUpOnce() throws Exception {
        server.next(PROJECTS);
        Session session = withoutIds().build();
        assertThat(server.connections()).isZero();
        together(16, () -> get(session));
        assertThat(server.requests("/projects"))
                .extracting(Received::target)
                .containsExactly("/iam/v3/projects?name=cn-north-4");
        assertThat(server.requests("/main/cloudservers/s1")).hasSize(16);
    }

    @Test
    void aProjectNamePicksASubProjectAndItsRegion() {
        server.next(PROJECTS);
        Session session =
                withoutIds().region(null).projectName("cn-north-4_dev").build();
        assertThat(session.projectId()).isEqualTo("dev");
        assertThat(session.region()).isEqualTo("cn-north-4");
    }

    @Test
    void aFailedLookUpIsNotRemembered() {
        Session session = withoutIds().build();
        server.next(
                Answer.of(503, ""),
                BAD_SIGNATURE,
                Answer.error(403, "IAM.0002", "no"),
                Answer.of(200, "{\"projects\":[]}"),
                Answer.of(404, ""),
                Answer.of(200, "<html>"),
                PROJECTS);
        assertThatThrownBy(() -> get(session))
                .isExactlyInstanceOf(ServiceException.class)
                .hasMessageContaining("503");
        assertThatThrownBy(() -> get(session)).isInstanceOf(UnauthorizedException.class);
        assertThatThrownBy(() -> get(session)).hasMessageContainingAll("huaweicloud.project-id", "IAM.0002", "req-1");
        assertThatThrownBy(() -> get(session))
                .hasMessageContainingAll("huaweicloud.project-id", "no project named cn-north-4");
        assertThatThrownBy(() -> get(session))
                .as("not the server's absence")
                .isExactlyInstanceOf(ServiceException.class);
        assertThatThrownBy(() -> get(session)).hasMessageContaining("could not be read");
        assertThat(session.projectId()).isEqualTo("main");
    }

    /** Account n has the key AKn; its project in region r is AKn-r. */
    private Session withAccounts(int count) {
        server.handle(request -> {
            String key = request.header("Authorization").split("[=,]")[1];
            String region = request.target().substring(request.target().indexOf('=') + 1);
            return request.path().endsWith("/projects")
                    ? Answer.of(200, "{\"projects\":[{\"id\":\"%s-%s\",\"name\":\"%2$s\"}]}".formatted(key, region))
                    : Answer.OK;
        });
        Builder builder =
                withKey().endpoint(server.url() + "/{region}/{service}").http(http -> http.maxConnections(8));
        for (int i = 0; i < count; i++) {
            String number = Integer.toString(i);
            builder.account("a" + i, account -> account.accessKey("AK" + number, "SK" + number));
        }
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource({"2,2", "20,5"})
    void interleavedAccountsAndRegionsKeepTheirOwnKeyAndProjectOnOnePool(int accounts, int regions) throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Session session = withAccounts(accounts);
        AtomicInteger turn = new AtomicInteger();
        together(20, () -> {
            for (int i = 0; i < 10; i++) {
                int n = turn.getAndIncrement();
                String region = "r-" + n / accounts % regions;
                Session view = i % 2 == 0
                        ? session.account("a" + n % accounts).inRegion(region)
                        : session.inRegion(region).account("a" + n % accounts);
                call(view, request(GET, n % accounts + "@" + region));
            }
            return "";
        });

        assertThat(server.requests("/projects")).hasSize(accounts * regions);
        assertThat(server.requests())
                .filteredOn(request -> request.path().contains("/ecs/"))
                .hasSize(200)
                .allSatisfy(request -> {
                    String[] meant = request.path()
                            .substring(request.path().lastIndexOf('/') + 1)
                            .split("%40");
                    String project = "AK" + meant[0] + "-" + meant[1];
                    assertThat(request.path()).startsWith("/" + meant[1] + "/ecs/v1/" + project + "/");
                    assertThat(request.header("X-Project-Id")).isEqualTo(project);
                    assertThat(request.isSignedWith("AK" + meant[0], "SK" + meant[0]))
                            .isTrue();
                });
        assertThat(server.connections()).isLessThanOrEqualTo(8);
        List<Thread> ours = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("huaweicloud") && !before.contains(thread))
                .toList();
        session.close();
        assertThat(ours).hasSize(1).noneMatch(Thread::isAlive);
    }

    @Test
    void viewsKeepTheConfiguredProjectOnlyInItsRegion() {
        Session session = withAccounts(1);
        assertThat(session.inRegion(" CN-NORTH-4 ").projectId()).isEqualTo("p1");
        assertThat(session.inRegion("r-2").projectId()).isEqualTo(AK + "-r-2");
        assertThat(session.inRegion("r-2").inRegion("cn-north-4").projectId()).isEqualTo("p1");
        assertThat(session.inProject("p9").projectId()).isEqualTo("p9");
        assertThat(session.inProject("p9").account("a0").projectId()).isEqualTo("AK0-cn-north-4");
    }

    @Test
    void onlyTheOwnerCloses() {
        Session session = withKey().build();
        session.inRegion("cn-north-4").close();
        assertThat(get(session)).isEqualTo("{}");
        session.close();
        assertThatThrownBy(() -> get(session)).hasMessageContaining("closed");
    }

    @Test
    void viewsRefuseTextThatCouldChangeTheHostOrPath() {
        Session session = withAccounts(1);
        assertThatIllegalArgumentException().isThrownBy(() -> session.inRegion("x.example/"));
        assertThatIllegalArgumentException().isThrownBy(() -> session.inProject("../x"));
        assertThatIllegalArgumentException().isThrownBy(() -> session.restClient("x.example#"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> session.account("b"))
                .withMessageContaining("[a0]");
    }
}
