package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.pipeline.Protocol;
import io.hwspring.cloud.core.internal.session.OwnProtocol;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The checked settings, and what all accounts and views of one client share. Thread-safe. */
public final class ObsRuntime implements OwnProtocol {

    static final Property PROPERTIES = Property.ROOT.child("obs");

    /** For a put, a part or a copy, in bytes. */
    static final long LARGEST_REQUEST = 5L << 30;

    static final int MOST_PARTS = 10_000;

    private static final long SMALLEST_PART = 100L << 10;
    private static final int MOST_BUCKETS = 1000;

    private final ObsAddresses addresses;
    private final Protocol protocol;
    private final long partSize;
    private final int concurrency;
    private final boolean checksums;

    /** What the parts of all streams may hold while they are on their way. */
    private final AtomicLong spareMemory = new AtomicLong(Runtime.getRuntime().maxMemory() / 4);

    private final Set<String> bucketsWithCrc = ConcurrentHashMap.newKeySet();

    public ObsRuntime(ObsSettings settings) {
        if (settings.partSize < SMALLEST_PART || settings.partSize > LARGEST_REQUEST) {
            throw PROPERTIES.child("part-size").refuse("must be between 100KB and 5GB", "Write it like 8MB.");
        }
        if (settings.concurrency < 1 || settings.concurrency > 1000) {
            throw PROPERTIES.child("concurrency").refuse("must be between 1 and 1000", "Leave it out to get 8.");
        }
        partSize = settings.partSize;
        concurrency = settings.concurrency;
        checksums = settings.checksums;
        addresses = new ObsAddresses(settings.addressing);
        protocol = new Protocol(addresses, ObsSigner.scheme(addresses), new ObsErrors());
    }

    @Override
    public Protocol protocol() {
        return protocol;
    }

    ObsAddresses addresses() {
        return addresses;
    }

    long partSize() {
        return partSize;
    }

    /** The configured size, or more where that would make too many parts. */
    long partSizeFor(long length) {
        return Math.max(partSize, (length - 1) / MOST_PARTS + 1);
    }

    int concurrency() {
        return concurrency;
    }

    boolean checksums() {
        return checksums;
    }

    boolean reserveMemory(long bytes) {
        return spareMemory.getAndUpdate(spare -> spare >= bytes ? spare - bytes : spare) >= bytes;
    }

    void releaseMemory(long bytes) {
        spareMemory.addAndGet(bytes);
    }

    /** Whether the bucket has answered an upload with its CRC, and so is known to check it. */
    boolean checksCrc(String bucket) {
        return bucketsWithCrc.contains(bucket);
    }

    void noteCrc(String bucket, boolean answered) {
        if (!answered) {
            bucketsWithCrc.remove(bucket);
        } else if (!bucketsWithCrc.contains(bucket)) {
            if (bucketsWithCrc.size() >= MOST_BUCKETS) {
                bucketsWithCrc.clear();
            }
            bucketsWithCrc.add(bucket);
        }
    }
}
