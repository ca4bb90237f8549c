package io.hwspring.cloud.emulator.internal.kit;

import java.util.List;

/** What every project has from the start, and the public API names. */
public final class Seeds {
    /** A public, active Linux image that needs a disk of 40 GB. */
    public static final String IMAGE_ID = "5f0c1e0a-7a3b-4c52-9d55-0e6a1b2c3d01";

    public static final String FLAVOR_ID = "s6.small.1";

    private Seeds() {}

    public static List<String> availabilityZones(String region) {
        return List.of(region + "a", region + "b", region + "c");
    }
}
