package io.hwspring.cloud.ims;

import io.hwspring.cloud.core.internal.wire.Input;
import io.hwspring.cloud.ims.model.PatchAction;
import io.hwspring.cloud.ims.model.PatchOperation;
import io.hwspring.cloud.ims.model.UpdateImageRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns changes to an image into JSON Patch. */
final class ImagePatches {

    /** Every image has these. Any other property may be absent, and replacing an absent one is a conflict. */
    private static final Set<String> ALWAYS_PRESENT = Set.of("name", "min_disk", "min_ram", "protected");

    private ImagePatches() {}

    /** @param operation begins every error message */
    static List<PatchOperation> of(String operation, UpdateImageRequest request) {
        Input input = new Input(operation, false);
        input.add("request", request);
        if (input.body().isEmpty()) {
            throw new IllegalArgumentException(operation + ": request changes nothing");
        }
        return input.body().entrySet().stream()
                .map(change -> step(change.getKey(), change.getValue()))
                .toList();
    }

    /** The step that sets the same value by the other action. A removal has none. */
    static Optional<PatchOperation> otherWay(PatchOperation step) {
        if (isRemoval(step)) {
            return Optional.empty();
        }
        PatchAction other = PatchAction.ADD.equals(step.action()) ? PatchAction.REPLACE : PatchAction.ADD;
        return Optional.of(step.toBuilder().action(other).build());
    }

    /** A removal cannot be tried another way, so one that fails should do so before anything is set. */
    static List<PatchOperation> removalsFirst(List<PatchOperation> steps) {
        return steps.stream()
                .sorted(Comparator.comparing(step -> !isRemoval(step)))
                .toList();
    }

    private static boolean isRemoval(PatchOperation step) {
        return PatchAction.REMOVE.equals(step.action());
    }

    private static PatchOperation step(String property, @Nullable Object value) {
        // The escapes of a JSON Pointer, RFC 6901.
        String path = "/" + property.replace("~", "~0").replace("/", "~1");
        PatchAction sets = ALWAYS_PRESENT.contains(property) ? PatchAction.REPLACE : PatchAction.ADD;
        return PatchOperation.builder()
                .action(value == null ? PatchAction.REMOVE : sets)
                .path(path)
                .value(value)
                .build();
    }
}
