package io.hwspring.cloud.ecs;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.ecs.model.Flavor;

/** The hand-written methods of {@link Flavors}. */
final class FlavorsExtension {

    private FlavorsExtension() {}

    /**
     * Reads a flavor.
     *
     * @throws NotFoundException if there is none with this id
     */
    static Flavor get(Flavors flavors, String flavorId) {
        // The filter is newer than the list, and a region that lacks it would answer with every flavor.
        return flavors.listById(flavorId).stream()
                .filter(flavor -> flavor.id().equals(flavorId))
                .findFirst()
                .orElseThrow(() -> new NotFoundException("ecs flavors.get: no flavor has the id '" + flavorId + "'"));
    }
}
