package io.hwspring.cloud.ces;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.util.function.Function;

/** Reads an alarm that has just been created, of which the cloud gives only the id. */
final class NewAlarms {

    private NewAlarms() {}

    /** A failure must not look like that of the create, or the caller would make a second alarm. */
    static <T> T read(String id, Function<String, T> get) {
        try {
            return get.apply(id);
        } catch (HuaweiCloudException e) {
            throw new HuaweiCloudException(
                    "ces: the alarm " + id + " was created, but could not be read: " + e.getMessage(), e);
        }
    }
}
