package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.core.AmbiguousNameException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.core.WaitTimeoutException;
import io.hwspring.cloud.ecs.Servers;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verbs that every resource gets from its get, list and delete. */
class CommonVerbsTest {

    private static final String ABSENT = "{'error':{'code':'Ecs.0114','message':'gone'}}";
    private static final String WRONG_PATH = "{'error_code':'APIGW.0101','error_msg':'no such API'}";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final Servers servers = canned.cloud().ecs().servers();

    private static String server(String status) {
        return "{'server':{'id':'s1','status':'" + status + "'}}";
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 404})
    void findFallsBackToTheExactName(int status) {
        canned.reply(status, ABSENT)
                .reply("{'count':2,'servers':[{'id':'s1','name':'web-2'},{'id':'s2','name':'web'}]}");

        assertThat(servers.find("web")).map(Server::id).hasValue("s2");
        assertThat(canned.last().query()).containsEntry("name", "web");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b", "..", "detail"})
    void findTakesNamesThatCannotBeIds(String name) {
        canned.reply("{'count':1,'servers':[{'id':'s1','name':'" + name + "'}]}");

        assertThat(servers.find(name)).isPresent();
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void findListsTheIdsOfTwoMatches() {
        canned.reply(404, ABSENT).reply("{'count':2,'servers':[{'id':'s1','name':'web'},{'id':'s2','name':'web'}]}");

        assertThatExceptionOfType(AmbiguousNameException.class)
                .isThrownBy(() -> servers.find("web"))
                .withMessageContainingAll("2 matches", "s1", "s2");
    }

    @Test
    void findDoesNotFindADeletedServer() {
        canned.reply(server("DELETED"));

        assertThat(servers.find("s1")).isEmpty();
    }

    @Test
    void deleteIfExistsSaysWhetherThereWasAnything() {
        canned.reply(204, "").reply(404, "{'code':'VPC.0202','message':'gone'}").reply(404, ABSENT);

        assertThat(canned.cloud().vpc().vpcs().deleteIfExists("v1")).isTrue();
        assertThat(canned.cloud().vpc().vpcs().deleteIfExists("v1")).isFalse();
        assertThat(servers.deleteIfExists("s1").await()).isFalse();
    }

    @Test
    void aWrongPathIsNeverTakenForAnAbsentResource() {
        canned.reply(404, WRONG_PATH).reply(404, WRONG_PATH);

        assertThatExceptionOfType(ServiceException.class)
                .isThrownBy(() -> canned.cloud().vpc().vpcs().deleteIfExists("v1"))
                .isNotInstanceOf(NotFoundException.class);
        assertThatExceptionOfType(ServiceException.class).isThrownBy(() -> servers.find("web"));
    }

    @Test
    void waitUntilReturnsTheResourceOrSaysWhyNot() {
        canned.reply(server("BUILD")).reply(server("ACTIVE")).reply(server("ERROR"));

        assertThat(servers.waitUntil("s1", ServerStatus.ACTIVE).id()).isEqualTo("s1");
        assertThatExceptionOfType(WaitFailedException.class)
                .isThrownBy(() -> servers.waitUntil("s1", ServerStatus.ACTIVE))
                .withMessageContainingAll("s1", "ERROR");
    }

    @Test
    void aWaitThatRunsOutNamesTheLastStatus() {
        canned.otherwise(request -> new Answer(200, server("BUILD").replace('\'', '"')));

        assertThatExceptionOfType(WaitTimeoutException.class)
                .isThrownBy(() -> servers.waitUntil("s1", ServerStatus.ACTIVE, Duration.ofSeconds(3)))
                .withMessageContaining("BUILD");
    }

    @Test
    void waitingForDeletionEndsOnA404OrOnTheStatus() {
        canned.reply(server("ERROR")).reply(403, "{}").reply(404, ABSENT).reply(server("DELETED"));

        servers.waitUntilDeleted("s1");
        servers.waitUntilDeleted("s1");

        assertThat(canned.sent()).hasSize(4);
    }

    @Test
    void aLasting403IsNotADeletion() {
        canned.otherwise(request -> new Answer(403, "{}"));

        assertThatExceptionOfType(ForbiddenException.class).isThrownBy(() -> servers.waitUntilDeleted("s1"));
    }
}
