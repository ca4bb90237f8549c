package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.internal.ModelledServices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.util.unit.DataSize;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the configuration metadata, the builder's defaults and the documentation in step. */
class MetadataTest {

    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.<>-]+)` \\|([^|]*)\\|");

    private final Map<String, JsonNode> properties = new TreeMap<>();
    private final Map<String, List<String>> hints = new TreeMap<>();

    @BeforeEach
    void read() {
        JsonNode metadata =
                JsonMapper.shared().readTree(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        metadata.get("properties")
                .forEach(property -> properties.put(property.get("name").asString(), property));
        metadata.get("hints")
                .forEach(hint -> hints.put(
                        hint.get("name").asString(), hint.get("values").findValuesAsString("value")));
    }

    @Test
    void everyPropertyIsDescribedInASentence() {
        assertThat(properties)
                .isNotEmpty()
                .allSatisfy((name, property) -> assertThat(
                                property.path("description").asString(""))
                        .as(name)
                        .matches("[A-Z][^\\n]+\\."));
    }

    @Test
    void theHintsAndSwitchesNameEveryService() {
        assertThat(hints.get("huaweicloud.health.services"))
                .hasSameElementsAs(ModelledServices.registry().probed());
        assertThat(hints.get("huaweicloud.auth.mode")).containsExactly("aksk", "token");
        BeansTest.services()
                .forEach(service -> assertThat(properties).containsKey("huaweicloud.services." + service + ".enabled"));
    }

    @Test
    void theDefaultsAreTheBuilders() {
        CloudSettings builder = new CloudSettings();
        Applications.bare().run(context -> {
            HuaweiCloudProperties bound = context.getBean(HuaweiCloudProperties.class);
            assertThat(bound.verify()).isEqualTo(builder.verify);
            assertThat(bound.retry())
                    .isEqualTo(new HuaweiCloudProperties.Retry(
                            builder.maxAttempts, builder.initialDelay, builder.maxDelay, builder.deadline));
            assertThat(bound.http())
                    .isEqualTo(new HuaweiCloudProperties.Http(
                            builder.connectTimeout,
                            builder.readTimeout,
                            builder.maxConnections,
                            DataSize.ofBytes(builder.maxResponseSize),
                            bound.http().proxy()));
        });
    }

    @Test
    void theDocumentationListsEveryPropertyWithItsDefault() throws IOException {
        Map<String, String> expected = new TreeMap<>();
        properties.forEach((name, property) -> expected.put(
                name.replaceFirst("^huaweicloud\\.", "").replaceFirst("^services\\.\\w+", "services.<service>"),
                property.has("defaultValue")
                        ? "`" + property.get("defaultValue").asString() + "`"
                        : ""));

        String page = Files.readString(Path.of("../docs/configuration.md"));
        Map<String, String> documented = new TreeMap<>();
        ROW.matcher(page.substring(page.indexOf("## Properties"), page.indexOf("## Named accounts")))
                .results()
                .forEach(row -> documented.put(
                        row.group(1).replaceFirst("\\.<name>$", ""),
                        row.group(2).strip()));

        assertThat(documented).isEqualTo(expected);
    }
}
