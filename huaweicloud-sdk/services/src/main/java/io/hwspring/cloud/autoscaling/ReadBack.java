package io.hwspring.cloud.autoscaling;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.util.function.Function;

/** Reads what a create has just made, without losing its id if that fails. */
final class ReadBack {

    private ReadBack() {}

    static <T> T of(String operation, String id, Function<String, T> get) {
        try {
            return get.apply(id);
        } catch (HuaweiCloudException e) {
            throw new ReadBackException(
                    "as " + operation + ": " + id
                            + " was created, so do not create it again, but it could not be read: " + e.getMessage(),
                    id,
                    e);
        }
    }
}
