package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.emulator.internal.gateway.Signature;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;

/** Whatever a user types arrives as typed, and the emulator accepts its signature. */
class UsersTextPropertiesTest {

    private final CannedCloud canned = new CannedCloud();

    @AfterProperty
    void close() {
        canned.close();
    }

    @Provide
    Arbitrary<String> text() {
        return Arbitraries.of(
                        "a", "Z", "7", " ", "+", "*", "~", "%", "%2F", "&", "=", "?", "#", ";", ":", ",", "{x}", "\"",
                        "é", "中", "😀")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "20202", tries = 150)
    void anyQueryArrivesUnchangedAndSigned(
            @ForAll("text") String key, @ForAll("text") String one, @ForAll("text") String two) {
        canned.otherwise(request -> new Answer(200, "{}"));

        canned.cloud()
                .ecs()
                .servers()
                .list(f -> f.name(one).extra("x" + key, List.of(one, two)))
                .firstPage();

        assertThat(canned.last().query()).containsEntry("name", one);
        assertThat(canned.last().query().get("x" + key)).isIn(one + "|" + two, two + "|" + one);
        assertSigned(canned.last());
    }

    @Property(seed = "20203", tries = 150)
    void anyIdAndBodyArriveUnchangedAndSigned(@ForAll("text") String id, @ForAll("text") String value) {
        canned.otherwise(request -> new Answer(204, ""));

        canned.cloud().vpc().vpcs().addTags("v" + id, Map.of("key", value));

        assertThat(canned.last().path()).isEqualTo("/v2.0/project1/vpcs/v" + id + "/tags/action");
        assertThat(Trees.list(canned.last().json(), "tags")).isEqualTo(List.of(Map.of("key", "key", "value", value)));
        assertSigned(canned.last());
    }

    private static void assertSigned(Sent sent) {
        String target = sent.uri().toString();
        assertThat(Signature.verify(sent.method(), target, sent.headers(), sent.body(), CannedCloud.SECRET_KEY))
                .isTrue();
        assertThat(Signature.verify(sent.method(), target, sent.headers(), sent.body(), "another key"))
                .isFalse();
    }
}
