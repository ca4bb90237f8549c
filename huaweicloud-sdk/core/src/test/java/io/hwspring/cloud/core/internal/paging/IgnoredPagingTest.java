package io.hwspring.cloud.core.internal.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.Page;
import io.hwspring.cloud.core.Pager;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Servers that ignore some or all of the paging parameters. */
class IgnoredPagingTest {

    private static final int SIZE = 5;

    private static List<String> items(int count) {
        return IntStream.range(0, count).mapToObj(index -> "i" + index).toList();
    }

    private static Paging paging(Paging.Style style) {
        return Paging.by(style, "from", "limit", 100, SIZE);
    }

    /** Its server always starts at the first item. */
    private static Pager<String> pager(Paging paging, int count, boolean obeysLimit) {
        return new RemotePager<>(
                new PageSource<>() {
                    @Override
                    public String name() {
                        return "things.list";
                    }

                    @Override
                    public List<String> fetch(Map<String, Object> parameters, Map<String, Object> rest) {
                        return items(obeysLimit ? Math.min(count, (int) parameters.get("limit")) : count);
                    }

                    @Override
                    public String idOf(String item) {
                        return item;
                    }
                },
                paging);
    }

    @ParameterizedTest
    @CsvSource({"MARKER,1", "MARKER,3", "MARKER,5", "MARKER,12", "PAGE,1", "PAGE,5", "PAGE,12", "OFFSET,3", "OFFSET,12"
    })
    void eachItemComesOnce(Paging.Style style, int count) {
        Pager<String> pager = pager(paging(style).ignoredInPlaces(), count, false);

        assertThat(pager.toList()).isEqualTo(items(count));
        Page<String> second =
                pager.resumeFrom(pager.firstPage().nextCursor().orElseThrow()).firstPage();
        assertThat(second.items()).isEmpty();
        assertThat(second.nextCursor()).isEmpty();
    }

    @Test
    void aPageThatIsLongerThanAskedForShowsItOfAnyList() {
        assertThat(pager(paging(Paging.Style.MARKER), 12, false).toList()).isEqualTo(items(12));
    }

    @Test
    void aListThatWasCutShortIsNeverTakenForWhole() {
        assertThatThrownBy(pager(paging(Paging.Style.PAGE).ignoredInPlaces(), 12, true)::toList)
                .hasMessageContaining("would never end");
    }
}
