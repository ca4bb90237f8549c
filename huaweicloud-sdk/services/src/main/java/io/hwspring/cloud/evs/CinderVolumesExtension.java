package io.hwspring.cloud.evs;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.util.Collections;

/** The hand-written methods of {@link CinderVolumes}. */
final class CinderVolumesExtension {

    private CinderVolumesExtension() {}

    /**
     * Reads one value of a volume's metadata.
     *
     * @throws io.hwspring.cloud.core.NotFoundException if there is no such key or volume
     */
    static String getMetadataItem(CinderVolumes volumes, String volumeId, String key) {
        String value = volumes.readMetadataItem(volumeId, key).get(key);
        if (value == null) {
            throw new HuaweiCloudException("evs cinder.volumes.getMetadataItem: the reply lacks the key '" + key + "'");
        }
        return value;
    }

    /** Sets one value of a volume's metadata. */
    static void setMetadataItem(CinderVolumes volumes, String volumeId, String key, String value) {
        volumes.writeMetadataItem(volumeId, key, Collections.singletonMap(key, value));
    }
}
