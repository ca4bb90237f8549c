package io.hwspring.cloud.evs;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.util.Collections;

/** The hand-written methods of {@link CinderSnapshots}. */
final class CinderSnapshotsExtension {

    private CinderSnapshotsExtension() {}

    /**
     * Reads one value of a snapshot's metadata.
     *
     * @throws io.hwspring.cloud.core.NotFoundException if there is no such key or snapshot
     */
    static String getMetadataItem(CinderSnapshots snapshots, String snapshotId, String key) {
        String value = snapshots.readMetadataItem(snapshotId, key).get(key);
        if (value == null) {
            throw new HuaweiCloudException(
                    "evs cinder.snapshots.getMetadataItem: the reply lacks the key '" + key + "'");
        }
        return value;
    }

    /** Sets one value of a snapshot's metadata. */
    static void setMetadataItem(CinderSnapshots snapshots, String snapshotId, String key, String value) {
        snapshots.writeMetadataItem(snapshotId, key, Collections.singletonMap(key, value));
    }
}
