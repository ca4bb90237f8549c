package io.hwspring.cloud.doctor;

import io.hwspring.cloud.HuaweiCloud;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a run found, as text that is safe to publish.
 *
 * @param remarks why the run ended early, and what it missed
 */
record Report(List<String> settings, List<Section> sections, List<String> remarks, Redaction redaction) {

    private static final String ROW = "  %-18s%s";

    ExitStatus status() {
        return outcomes().anyMatch(outcome -> outcome.verdict() == Verdict.FAILED)
                ? ExitStatus.CALL_FAILED
                : ExitStatus.OK;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        String version = HuaweiCloud.class.getPackage().getImplementationVersion();
        lines.add("Huawei Cloud doctor " + Objects.requireNonNullElse(version, "(unpackaged)") + ", on Java "
                + Runtime.version().feature());
        lines.addAll(settings);
        for (Section section : sections) {
            lines.add("");
            lines.add(section.heading());
            for (Outcome outcome : section.outcomes()) {
                String note = outcome.note().isEmpty() ? "" : ": " + outcome.note();
                lines.add(ROW.formatted(outcome.verdict().label(), outcome.call() + note));
                describe(outcome.differences()).forEach(line -> lines.add(ROW.formatted("", "  " + line)));
            }
        }
        lines.add("");
        lines.addAll(remarks);
        lines.add("Calls: " + counts());
        return lines;
    }

    /** A line for each field, with all the types that it had. */
    private Stream<String> describe(Set<Difference> differences) {
        Map<String, Set<String>> typesByField = new LinkedHashMap<>();
        for (Difference each : differences) {
            String field = each.modelledType() == null
                    ? "unknown field " + each.parent() + redaction.fieldName(each.name()) + ": "
                    : "wrong type in " + each.parent() + each.name() + ": expected " + each.modelledType() + ", got ";
            typesByField.computeIfAbsent(field, absent -> new TreeSet<>()).add(each.jsonType());
        }
        return typesByField.entrySet().stream().map(field -> field.getKey() + String.join(" or ", field.getValue()));
    }

    private String counts() {
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        outcomes().forEach(outcome -> counts.merge(outcome.verdict(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getKey().label() + " " + count.getValue())
                .collect(Collectors.joining(", "));
    }

    private Stream<Outcome> outcomes() {
        return sections.stream().flatMap(section -> section.outcomes().stream());
    }
}
