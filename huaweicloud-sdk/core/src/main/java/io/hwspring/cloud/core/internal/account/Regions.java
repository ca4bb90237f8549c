package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where an account's region comes from when it is not set. */
final class Regions {

    private Regions() {}

    /** A project is named after its region, and a sub-project adds a suffix: {@code cn-north-4_dev}. */
    static @Nullable String ofProject(@Nullable String projectName) {
        String region = projectName == null ? "" : projectName.split("_", 2)[0];
        boolean likeRegion = Property.isLabel(region)
                && region.contains("-")
                && Character.isDigit(region.charAt(region.length() - 1));
        return likeRegion ? region.toLowerCase(Locale.ROOT) : null;
    }

    static ConfigurationException notSet(Property root) {
        return root.child("region").refuse("is not set", "Set it to a region id, such as cn-north-4.");
    }
}
