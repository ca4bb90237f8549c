package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.internal.service.EnterpriseProjects;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.internal.ModelledServices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.StringUtils;

/** What is known of a service stands in its model. Core names only IAM and STS, which it logs in with. */
class CoreNamesNoServiceTest {

    private static final List<ServiceDescription> MODELLED = ModelledServices.registry().all().stream()
            .filter(service ->
                    service.successCheck() != null && !Set.of("iam", "sts").contains(service.id()))
            .toList();

    /** Any code of the usual form that is not the gateway's, IAM's or STS's. */
    private static final Pattern ERROR_CODE = Pattern.compile("\\b(?!APIG|IAM|STS)[A-Za-z]{2,}\\.\\d{4,}\\b");

    private static List<String> mentionsIn(String source) {
        List<Pattern> patterns = new ArrayList<>(List.of(ERROR_CODE));
        for (ServiceDescription service : MODELLED) {
            String id = service.id();
            // An id that is also an English word counts only in capitals or in quotes.
            patterns.add(Pattern.compile(
                    id.length() < 3
                            ? "\\b" + id.toUpperCase(Locale.ROOT) + "\\b|\"" + id + "\""
                            : "(?<![A-Za-z])(?i:" + id + ")(?![a-z])|(?<=[a-z])" + StringUtils.capitalize(id)
                                    + "(?![a-z])"));
            Stream.concat(
                            service.names().aliases().stream(),
                            service.errorRules().stream().flatMap(rule -> rule.codes().stream()))
                    .forEach(word -> patterns.add(Pattern.compile("\\b" + Pattern.quote(word) + "\\b")));
        }
        return patterns.stream()
                .flatMap(pattern -> pattern.matcher(source.replace(EnterpriseProjects.ALL, ""))
                        .results())
                .map(match -> match.group())
                .distinct()
                .toList();
    }

    @Test
    void coreNamesNoModelledServiceAndNoneOfItsCodes() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../core/src/main"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(mentionsIn(Files.readString(file)))
                            .as(file.toString())
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equals(\"rds\")",
                "// as CDN does",
                "isBssOrder",
                "ecsJob",
                "\"as\"",
                "\"DBS.200047\"",
                "autoscaling"
            })
    void aMentionIsFound(String source) {
        assertThat(mentionsIn(source)).isNotEmpty();
    }
}
