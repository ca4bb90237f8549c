package io.hwspring.cloud.conformance;

import io.hwspring.cloud.core.internal.wire.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Compares one part of our operations on a method and path with Huawei's definitions of it. A path can have several
 * variants on either side, so a field counts as missing only if no pair of them has it.
 */
final class Comparison {

    enum Part {
        QUERY,
        BODY,
        REPLY
    }

    private static final Set<String> WHOLE = Set.of("int", "long");
    private static final Set<String> NUMBERS = Set.of("int", "long", "double", "decimal");
    private static final Set<String> TEXTS = Set.of("string", "datetime");
    private static final Set<String> CONTAINERS = Set.of("object", "list", "map");

    private final Part part;
    private final Set<String> matched = new HashSet<>();
    private final Map<String, String> unmatched = new TreeMap<>();
    private final Set<String> conflicts = new TreeSet<>();

    Comparison(Part part) {
        this.part = part;
    }

    void compare(Form ours, Definition theirs) {
        if (part == Part.QUERY) {
            fields(ours, theirs.query(), theirs, "", theirs.name() + "?");
            return;
        }
        String type = Trees.text(theirs.facts(), part == Part.BODY ? "body" : "response");
        if (type != null && !(part == Part.REPLY && type.equals("string"))) {
            value(ours, type, Map.of(), theirs, "", theirs.name());
        }
    }

    /** Each names a field in Huawei's terms, then after a colon what is wrong. */
    Set<String> findings() {
        Set<String> findings = new TreeSet<>(conflicts);
        unmatched.forEach((path, finding) -> {
            if (!matched.contains(path)) {
                findings.add(finding);
            }
        });
        return findings;
    }

    private void fields(Form ours, Map<?, ?> fields, Definition theirs, String at, String owner) {
        fields.forEach((name, field) -> {
            Form member = ours.parts().get(name);
            String path = at + "/" + name;
            boolean required = Trees.at(field, "required") != null;
            if (part == Part.QUERY && member != null && member.required() && !required) {
                unmatched.put(path + " is optional", owner + name + ": required by us alone");
            } else {
                matched.add(path + " is optional");
            }
            if (member == null) {
                if (!(part == Part.REPLY && isForTheRuntime(at, name.toString()))) {
                    String unsent = required ? ": required, yet cannot be sent" : ": cannot be sent";
                    unmatched.put(path, owner + name + (part == Part.REPLY ? ": not read" : unsent));
                }
                return;
            }
            matched.add(path);
            value(member, Trees.text(field, "type"), field, theirs, path, owner + name);
        });
        for (String name : ours.parts().keySet()) {
            if (part != Part.REPLY && !fields.containsKey(name)) {
                unmatched.putIfAbsent(at + "/" + name, owner + name + ": sent but not defined");
            }
        }
    }

    private static boolean isForTheRuntime(String at, String name) {
        return at.matches("/(page_info|meta_data)")
                || (at.isEmpty() && Leftovers.BOOKKEEPING.matcher(name).matches());
    }

    private void value(Form ours, String type, Object field, Definition theirs, String at, String label) {
        String kind = theirs.types().containsKey(type) ? "object" : type.replaceFirst("<.*", "");
        if (kind.equals("any") || ours.kind().equals("any")) {
            return;
        }
        if (kind.equals("object") && ours.kind().equals("object")) {
            fields(ours, (Map<?, ?>) theirs.types().get(type), theirs, at, type + ".");
        } else if (CONTAINERS.contains(kind) && kind.equals(ours.kind())) {
            String element = type.substring(kind.length() + 1, type.length() - 1);
            value(ours.parts().get(Form.EACH), element, field, theirs, at, label);
        } else if (part == Part.REPLY && ours.kind().equals("list")) {
            // A lone value is read as a list of one.
            value(ours.parts().get(Form.EACH), type, field, theirs, at, label);
        } else if (fits(ours.kind(), kind)) {
            constants(ours, Trees.list(field, "enum"), label);
        } else {
            conflicts.add(label + ": " + kind + (part == Part.REPLY ? " read as " : " sent as ") + ours.kind());
        }
    }

    private boolean fits(String ours, String theirs) {
        if (ours.equals(theirs) || Set.of(ours, theirs).equals(Set.of("object", "map"))) {
            return true;
        }
        boolean scalars = !CONTAINERS.contains(ours) && !CONTAINERS.contains(theirs);
        if (part != Part.BODY && theirs.equals("string")) {
            // A query is all text, and the reader finds numbers, times and objects in text.
            return scalars || (part == Part.REPLY && ours.equals("object"));
        } else if (part == Part.REPLY) {
            return switch (ours) {
                case "long", "bool" -> WHOLE.contains(theirs);
                case "double", "decimal" -> NUMBERS.contains(theirs);
                case "datetime" -> WHOLE.contains(theirs);
                case "string" -> theirs.equals("int") || theirs.equals("long");
                default -> false;
            };
        }
        return (TEXTS.contains(ours) && TEXTS.contains(theirs))
                || (WHOLE.contains(ours) && NUMBERS.contains(theirs))
                || (NUMBERS.contains(ours) && NUMBERS.contains(theirs) && !WHOLE.contains(theirs));
    }

    /** Huawei's lists can be incomplete, and ours serve several fields, so we may have more. */
    private void constants(Form ours, List<?> theirs, String label) {
        List<String> lacking = theirs.stream()
                .map(String::valueOf)
                .filter(value -> !value.isEmpty() && ours.constants().stream().noneMatch(own -> isSpelt(own, value)))
                .toList();
        if (!ours.constants().isEmpty() && !lacking.isEmpty()) {
            conflicts.add(label + ": no constant for " + String.join(", ", lacking));
        }
    }

    private boolean isSpelt(String ours, String theirs) {
        return ours.equals(theirs)
                || (part == Part.REPLY && ours.toLowerCase(Locale.ROOT).equals(theirs.toLowerCase(Locale.ROOT)));
    }
}
