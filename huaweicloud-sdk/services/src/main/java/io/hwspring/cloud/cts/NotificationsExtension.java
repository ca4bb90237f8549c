package io.hwspring.cloud.cts;

import io.hwspring.cloud.core.internal.client.Lookup;

/** The hand-written methods of {@link Notifications}. */
final class NotificationsExtension {

    private NotificationsExtension() {}

    /** As {@code delete}, but the result is false if there was nothing to delete. */
    static boolean deleteIfExists(Notifications notifications, String notificationId) {
        return Lookup.unlessAbsent(() -> notifications.delete(notificationId));
    }
}
