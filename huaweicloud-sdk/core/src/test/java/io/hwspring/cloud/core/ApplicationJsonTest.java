package io.hwspring.cloud.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** What a controller returns, or a cache holds, beside the data classes. */
class ApplicationJsonTest {

    private final JsonMapper mapper = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    @Test
    void aPageGoesToJsonAndBack() {
        Page<LocalDate> page = Page.of(List.of(LocalDate.of(2026, 3, 1)), 7L, "next");
        String json = mapper.writeValueAsString(page);

        assertThat(json).isEqualTo("{\"items\":[\"2026-03-01\"],\"total\":7,\"nextCursor\":\"next\"}");
        assertThat(mapper.readValue(json, new TypeReference<Page<LocalDate>>() {}))
                .isEqualTo(page);
    }

    @Test
    void aJobsProgressGoesToJsonAndBack() {
        JobProgress progress = JobProgress.failed("Ecs.0005", "No room");
        String json = mapper.writeValueAsString(progress);

        assertThat(json).contains("\"state\":\"FAILED\"", "\"percent\":100", "\"done\":true");
        assertThat(mapper.readValue(json, JobProgress.class)).isEqualTo(progress);
    }
}
