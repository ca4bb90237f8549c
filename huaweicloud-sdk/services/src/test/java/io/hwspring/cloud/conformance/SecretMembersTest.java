package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.codegen.Member;
import io.hwspring.cloud.codegen.Operation;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import software.amazon.smithy.model.shapes.ListShape;
import software.amazon.smithy.model.shapes.MapShape;
import software.amazon.smithy.model.shapes.Shape;
import software.amazon.smithy.model.traits.SensitiveTrait;

/** The wire log masks by name and knows no models, so each secret that a model declares is tried against it. */
class SecretMembersTest {

    private static final String MARKER = "marker";

    @Test
    void theWireLogMasksEverySecretOfEveryOperation() {
        Set<String> shown = new TreeSet<>();
        int tried = 0;
        for (Operation operation : Reference.operations()) {
            List<Object> bodies = new ArrayList<>();
            bodies.add(Trees.wrap(operation.envelope(), object(operation.input(), 0)));
            operation
                    .result()
                    .ifPresent(result -> bodies.add(Trees.wrap(
                            operation.resultPlace().split("\\|", -1)[0], value(result, "result", false, 0))));
            for (Object body : bodies) {
                byte[] json = Json.bytes(body);
                tried += Json.text(body).contains(MARKER + "-") ? 1 : 0;
                Pattern.compile(MARKER + "-\\w+")
                        .matcher(new Secrets().maskBody(json, json.length, Integer.MAX_VALUE))
                        .results()
                        .forEach(match -> shown.add(operation + " " + match.group()));
            }
        }
        assertThat(tried).isPositive();
        assertThat(shown).isEmpty();
    }

    private static Object object(List<Member> members, int depth) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (Member member : members) {
            if (depth < 8 && !member.place().equals("HEADER")) {
                object.put(member.wireName(), value(member.target(), member.name(), false, depth + 1));
            }
        }
        return object;
    }

    private static Object value(Shape shape, String name, boolean insideSecret, int depth) {
        boolean secret = insideSecret || shape.hasTrait(SensitiveTrait.class);
        if (shape instanceof ListShape list) {
            return List.of(value(Reference.CATALOG.target(list.getMember()), name, secret, depth));
        } else if (shape instanceof MapShape map) {
            // Auto Scaling's metadata is secret for the sake of this one entry.
            String key = secret ? "admin_pass" : "any";
            return Map.of(key, value(Reference.CATALOG.target(map.getValue()), name, secret, depth));
        } else if (shape.isStructureShape()) {
            return object(Reference.CATALOG.members(shape), depth);
        }
        // What makes a link secret is the right of access in its query.
        String prefix = name.matches("url|.*Url") ? "https://host.example/file?signature=" : "";
        return secret ? prefix + MARKER + "-" + name : "plain";
    }
}
