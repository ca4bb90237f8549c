package io.hwspring.cloud.doctor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what a result has in its {@code extras()}, at any depth. It never looks into the values that are there. */
final class Differences {

    private final Map<Class<?>, Layout<?>> layouts =
            ModelledLayouts.all().stream().collect(Collectors.toMap(Layout::type, layout -> layout));

    /** Each difference once, however many items have it. */
    Set<Difference> in(List<?> items) {
        Set<Difference> found = new LinkedHashSet<>();
        items.forEach(item -> visit(item, "", found));
        return found;
    }

    private void visit(@Nullable Object value, String path, Set<Difference> found) {
        if (value instanceof List<?> list) {
            list.forEach(element -> visit(element, path + "[]", found));
        } else if (value instanceof Map<?, ?> map) {
            // Its keys are the account's data, such as the ids of networks.
            map.values().forEach(element -> visit(element, path + ".*", found));
        } else if (value != null) {
            Layout<?> layout = layouts.get(value.getClass());
            if (layout != null) {
                visitFields(value, layout, path.isEmpty() ? "" : path + ".", found);
            }
        }
    }

    private void visitFields(Object data, Layout<?> layout, String parent, Set<Difference> found) {
        layout.extrasOf(data).forEach((name, raw) -> {
            String modelledType = layout.modelledType(name);
            // Where a resource is the whole reply, the reply's own id stands among its fields.
            boolean expected = layout.isFreeForm() || (parent.isEmpty() && name.equals("request_id"));
            if (modelledType != null || !expected) {
                found.add(Difference.of(parent, name, modelledType, raw));
            }
        });
        layout.forEachNested(data, (name, inner) -> visit(inner, parent + name, found));
    }
}
