package io.hwspring.cloud.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the Grafana dashboard's queries to the names that Prometheus really gets. */
class DashboardTest extends ConsoleTest {

    private static final Pattern METRIC = Pattern.compile("huaweicloud\\w+");
    private static final Pattern SELECTOR = Pattern.compile("(huaweicloud\\w+)\\{([^}]*)}");
    private static final Pattern MATCHER = Pattern.compile("(\\w+)(?:=~|!~|!=|=)\"");
    private static final Pattern GROUPING = Pattern.compile("(?:by \\(|label_values\\(.*, )([\\w, ]+)\\)");
    private static final Pattern LEGEND = Pattern.compile("\\{\\{(\\w+)}}");

    /** Prometheus adds these when it scrapes. */
    private static final Set<String> TARGET_LABELS = Set.of("job", "instance");

    @Test
    void everyQueryNamesExportedMetricsAndLabels(@Autowired Fleet fleet) {
        emulator.nextCall("ecs").throttle();
        fleet.servers();
        Map<String, Set<String>> exported = scrape();

        JsonNode dashboard = JsonMapper.shared().readTree(Path.of("../docs/grafana/huaweicloud.json"));
        List<JsonNode> targets = dashboard.findParents("expr");
        assertThat(targets).hasSizeGreaterThanOrEqualTo(dashboard.get("panels").size());
        for (JsonNode target : targets) {
            String query = target.get("expr").asString();
            check(query, exported);
            assertThat(grouping(query))
                    .as(query)
                    .containsAll(all(LEGEND, target.path("legendFormat").asString(""), 1));
        }
        assertThat(dashboard.get("templating").findValuesAsString("definition"))
                .isNotEmpty()
                .allSatisfy(query -> check(query, exported));
    }

    private static void check(String query, Map<String, Set<String>> exported) {
        assertThat(all(METRIC, query, 0)).as(query).isNotEmpty().allSatisfy(metric -> {
            assertThat(exported).containsKey(metric);
            assertThat(exported.get(metric)).containsAll(grouping(query));
        });
        SELECTOR.matcher(query)
                .results()
                .forEach(selector -> assertThat(exported.get(selector.group(1)))
                        .as(query)
                        .containsAll(all(MATCHER, selector.group(2), 1)));
    }

    private static List<String> grouping(String query) {
        return all(GROUPING, query, 1).stream()
                .flatMap(labels -> Stream.of(labels.split(", *")))
                .toList();
    }

    private Map<String, Set<String>> scrape() {
        String text = http.get()
                .uri("/actuator/prometheus")
                .exchange()
                .returnResult(String.class)
                .getResponseBody();
        Map<String, Set<String>> labels = new TreeMap<>();
        text.lines()
                .filter(line -> line.startsWith("huaweicloud"))
                .forEach(line -> labels.computeIfAbsent(
                                all(METRIC, line, 0).get(0), metric -> new TreeSet<>(TARGET_LABELS))
                        .addAll(all(MATCHER, line, 1)));
        return labels;
    }

    private static List<String> all(Pattern pattern, String text, int group) {
        return pattern.matcher(text).results().map(match -> match.group(group)).toList();
    }
}
