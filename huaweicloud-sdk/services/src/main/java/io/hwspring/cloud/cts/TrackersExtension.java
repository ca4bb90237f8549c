package io.hwspring.cloud.cts;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.cts.model.TrackedBucket;
import io.hwspring.cloud.cts.model.Tracker;
import io.hwspring.cloud.cts.model.TrackerStatus;
import io.hwspring.cloud.cts.model.TrackerType;
import io.hwspring.cloud.cts.model.UpdateTrackerRequest;
import java.util.Optional;

/** The hand-written methods of {@link Trackers}. */
final class TrackersExtension {

    private TrackersExtension() {}

    /** Changes a tracker, and reads it in a second call. */
    static Tracker update(Trackers trackers, String trackerName, UpdateTrackerRequest request) {
        trackers.write(trackerName, typeOf(trackerName), request);
        return trackers.get(trackerName);
    }

    /** The one with this id or exact name, or nothing. */
    static Optional<Tracker> find(Trackers trackers, String idOrName) {
        return Lookup.find(
                "cts trackers", idOrName, null, name -> trackers.list(), Tracker::id, Tracker::name, tracker -> true);
    }

    /** Makes a tracker record again. */
    static Tracker enable(Trackers trackers, String trackerName) {
        return setStatus(trackers, trackerName, TrackerStatus.ENABLED);
    }

    /** Stops a tracker from recording. */
    static Tracker disable(Trackers trackers, String trackerName) {
        return setStatus(trackers, trackerName, TrackerStatus.DISABLED);
    }

    /** Deletes a tracker. The files that it has delivered stay. */
    static void delete(Trackers trackers, String trackerName) {
        try {
            trackers.remove(trackerName, typeOf(trackerName));
        } catch (ForbiddenException e) {
            // An absent tracker gives the same error as a missing permission, so only a read can tell.
            if ("CTS.0013".equals(e.errorCode())) {
                try {
                    trackers.get(trackerName);
                } catch (NotFoundException absent) {
                    absent.addSuppressed(e);
                    throw absent;
                } catch (HuaweiCloudException unreadable) {
                    e.addSuppressed(unreadable);
                }
            }
            throw e;
        }
    }

    /** As {@code delete}, but the result is false if there was nothing to delete. */
    static boolean deleteIfExists(Trackers trackers, String trackerName) {
        return !Lookup.isAbsent(() -> trackers.get(trackerName))
                && Lookup.unlessAbsent(() -> delete(trackers, trackerName));
    }

    /** The management tracker is named {@code system}, and no other may be. */
    static TrackerType typeOf(String trackerName) {
        return "system".equals(trackerName) ? TrackerType.SYSTEM : TrackerType.DATA;
    }

    private static Tracker setStatus(Trackers trackers, String trackerName, TrackerStatus status) {
        UpdateTrackerRequest.Builder request = UpdateTrackerRequest.builder().status(status);
        // The cloud wants a data tracker's bucket repeated with every change of status.
        TrackedBucket bucket = trackers.get(trackerName).trackedBucket();
        if (bucket != null && typeOf(trackerName).equals(TrackerType.DATA)) {
            request.trackedBucket(same -> same.name(bucket.name()).events(bucket.events()));
        }
        return update(trackers, trackerName, request.build());
    }
}
