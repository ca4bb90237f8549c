package io.hwspring.cloud.autoconfigure;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;

/** Which deliveries are under way, and the latest that were handled. Thread-safe. */
final class SmnDeliveries {

    enum State {
        NEW,
        UNDER_WAY,
        DONE
    }

    private final int capacity;
    private final Set<UUID> underWay = new HashSet<>();

    /** Oldest first. Digests, so that an entry's size is fixed. */
    private final Set<UUID> done = new LinkedHashSet<>();

    SmnDeliveries(int capacity) {
        this.capacity = capacity;
    }

    /** The state before this call. After {@code NEW}, the caller must call {@link #end}. */
    synchronized State begin(String key) {
        UUID digest = digest(key);
        if (done.contains(digest)) {
            return State.DONE;
        }
        return underWay.add(digest) ? State.NEW : State.UNDER_WAY;
    }

    synchronized void end(String key, boolean handled) {
        UUID digest = digest(key);
        underWay.remove(digest);
        if (handled && done.add(digest) && done.size() > capacity) {
            done.remove(done.iterator().next());
        }
    }

    private static UUID digest(String key) {
        return UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8));
    }
}
