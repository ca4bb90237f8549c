package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class PublicPropertiesTest {

    private static final String METADATA = """
            {"properties": [
              {"name": "shop.size", "type": "java.lang.Integer", "defaultValue": 4, "description": "Old words."},
              {"name": "shop.name", "type": "java.lang.String"}]}""";

    private static List<String> breaksAfter(String from, String to) {
        return PublicProperties.of(JsonMapper.shared().readTree(METADATA.replace(from, to)))
                .breaksSince(PublicProperties.of(JsonMapper.shared().readTree(METADATA)));
    }

    @Test
    void aNewNameTypeOrDefaultIsABreak() {
        assertThat(breaksAfter("shop.name", "shop.title")).containsExactly("shop.name: removed");
        assertThat(breaksAfter("4", "5")).containsExactly("shop.size: defaultValue was 4 and is 5");
        assertThat(breaksAfter("Integer", "Boolean")).singleElement().asString().startsWith("shop.size: type was");
    }

    @Test
    void aNewPropertyOrDescriptionIsNone() {
        assertThat(breaksAfter("Old words.\"},", "New words.\"}, {\"name\": \"shop.more\"},"))
                .isEmpty();
    }
}
