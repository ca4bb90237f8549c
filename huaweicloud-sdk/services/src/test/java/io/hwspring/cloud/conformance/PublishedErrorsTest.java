package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PublishedErrorsTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    @Test
    void everyPublishedLayoutGivesItsCodeAndMessage() {
        List<String> lines = Reference.lines(Reference.folder().resolve("examples/errors.jsonl"));
        for (String line : lines) {
            Object example = Json.parse(line);
            Object body = Trees.at(example, "response");
            // A layout either is flat or has one key around everything.
            Object fault = body instanceof Map<?, ?> map && map.size() == 1
                    ? map.values().iterator().next()
                    : body;
            String code = Trees.text(fault, "details/code", "error_code", "errCode", "code");
            String message = Trees.text(fault, "error_msg", "externalMessage", "message");
            canned.reply(new Answer(400, Json.text(body)));

            assertThatExceptionOfType(ServiceException.class)
                    .as(line)
                    .isThrownBy(() -> canned.cloud()
                            .restClient(Trees.text(example, "service"))
                            .get()
                            .uri("/v1/things")
                            .retrieve()
                            .toBodilessEntity())
                    .satisfies(error -> assertThat(error.errorCode()).isEqualTo(code))
                    .withMessageContaining(message);
        }
        assertThat(lines).isNotEmpty();
    }
}
