package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Page;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.vpc.model.Vpc;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagerTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private static String items(String key, String... ids) {
        return "'" + key + "':["
                + Arrays.stream(ids).map(id -> "{'id':'" + id + "'}").collect(Collectors.joining(",")) + "]";
    }

    @Test
    void nothingIsFetchedBeforeItIsNeeded() {
        canned.reply("{" + items("vpcs", "a", "b") + "}");

        Stream<Vpc> vpcs = canned.cloud().vpc().vpcs().list().pageSize(2).stream();
        assertThat(canned.sent()).isEmpty();

        assertThat(vpcs.limit(2).map(Vpc::id).toList()).containsExactly("a", "b");
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void aCursorResumesTheListWhateverThePageSize() {
        canned.reply("{'count':3," + items("servers", "a", "b") + "}")
                .reply("{'count':3," + items("servers", "c") + "}");
        Page<Server> first = canned.cloud().ecs().servers().list().pageSize(2).firstPage();

        List<Server> rest = canned.cloud()
                .ecs()
                .servers()
                .list()
                .resumeFrom(first.nextCursor().orElseThrow())
                .toList();

        assertThat(first.total()).hasValue(3);
        assertThat(rest).extracting(Server::id).containsExactly("c");
        assertThat(canned.last().query()).isEqualTo(Map.of("offset", "2", "limit", "2"));
    }

    @Test
    void aServerThatCapsPagesButCountsByTheSizeAskedLosesNothing() {
        canned.otherwise(request -> {
            int limit = Integer.parseInt(request.query().get("limit"));
            int from = (Integer.parseInt(request.query().get("offset")) - 1) * limit;
            String[] ids = IntStream.range(from, Math.min(5, from + Math.min(2, limit)))
                    .mapToObj(Integer::toString)
                    .toArray(String[]::new);
            return new Answer(200, ("{'count':5," + items("servers", ids) + "}").replace('\'', '"'));
        });

        assertThat(canned.cloud().ecs().servers().list().pageSize(4).toList())
                .extracting(Server::id)
                .containsExactly("0", "1", "2", "3", "4");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aServerThatGoesRoundInCirclesEndsInAnError(int circle) {
        AtomicInteger calls = new AtomicInteger();
        canned.otherwise(request -> new Answer(
                200, ("{" + items("vpcs", "v" + calls.getAndIncrement() % circle) + "}").replace('\'', '"')));

        assertThatExceptionOfType(HuaweiCloudException.class)
                .isThrownBy(() ->
                        canned.cloud().vpc().vpcs().list().stream().limit(100).toList())
                .withMessageContainingAll("vpcs.list", "earlier");
    }

    @Test
    void onlyTheMarkerOfALinkIsUsed() {
        canned.reply("{" + items("servers", "a")
                        + ",'servers_links':[{'rel':'next','href':'https://internal.example/x?marker=m%2B1&all=1'}]}")
                .reply("{" + items("servers", "b") + "}");

        assertThat(canned.cloud().ecs().nova().servers().list().toList()).hasSize(2);
        assertThat(canned.last().path()).isEqualTo("/v2.1/project1/servers/detail");
        assertThat(canned.last().query()).containsEntry("marker", "m+1").doesNotContainKey("all");
    }

    @Test
    void aPageThatFailedCanBeFetchedAgain() {
        canned.reply("{" + items("vpcs", "a") + "}").reply(400, "{}").reply("{" + items("vpcs", "b") + "}");
        Iterator<Vpc> vpcs = canned.cloud().vpc().vpcs().list().iterator();
        vpcs.next();

        assertThatExceptionOfType(ServiceException.class).isThrownBy(vpcs::next);
        assertThat(vpcs.next().id()).isEqualTo("b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<html>", "", "{'vpcs':7}", "'text'"})
    void aReplyThatIsNoListIsAnErrorNotAnEmptyList(String body) {
        canned.reply(body);

        assertThatExceptionOfType(ServiceException.class)
                .isThrownBy(() -> canned.cloud().vpc().vpcs().list().firstPage());
    }

    @Test
    void badSizesAndCursorsAreRefused() {
        Pager<Vpc> vpcs = canned.cloud().vpc().vpcs().list();

        assertThatIllegalArgumentException().isThrownBy(() -> vpcs.pageSize(0));
        assertThatIllegalArgumentException().isThrownBy(() -> vpcs.resumeFrom("page two"));
    }
}
