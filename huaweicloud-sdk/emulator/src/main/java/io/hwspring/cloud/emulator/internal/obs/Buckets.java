package io.hwspring.cloud.emulator.internal.obs;

import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The account's buckets, and the calls on them. Its monitor guards all that they hold. */
final class Buckets {
    private static final int MAX_BUCKETS = 100;
    private static final Pattern NAME = Pattern.compile(
            "(?=.{3,63}$)(?!\\d+\\.\\d+\\.\\d+\\.\\d+$)[a-z0-9]([a-z0-9-]*[a-z0-9])?(\\.[a-z0-9]([a-z0-9-]*[a-z0-9])?)*");

    private final Map<String, Bucket> byName = new TreeMap<>();
    private final String owner;
    private final String defaultRegion;

    Buckets(String owner, String defaultRegion) {
        this.owner = owner;
        this.defaultRegion = defaultRegion;
    }

    synchronized @Nullable Bucket find(String name) {
        return byName.get(name);
    }

    /** As on the cloud, a bucket does not exist for the host of another region. */
    Bucket get(String name, @Nullable String region) {
        Bucket bucket = find(name);
        if (bucket == null || (region != null && !region.equals(bucket.region))) {
            throw new ObsError(404, "NoSuchBucket", "The specified bucket does not exist").detail("BucketName", name);
        }
        return bucket;
    }

    Bucket get(ObsRequest request) {
        return get(request.address.bucket(), request.address.region());
    }

    synchronized void clear() {
        byName.values().forEach(Bucket::release);
        byName.clear();
    }

    ObsReply create(ObsRequest request, Instant now) {
        String name = request.address.bucket();
        if (!NAME.matcher(name).matches()) {
            throw new ObsError(400, "InvalidBucketName", "A bucket's name has 3 to 63 of a-z, 0-9, '-' and '.'");
        }
        Bucket bucket = new Bucket(name, region(request), owner, now, Acl.canned(request.own("acl"), owner));
        String storageClass = request.header(classHeader(request));
        if (storageClass != null) {
            bucket.storageClass = request.dialect.readClass(storageClass);
        }
        bucket.enterpriseProject = Objects.requireNonNullElse(request.own("epid"), "0");
        Bucket existing = byName.get(name);
        if (existing == null && byName.size() == MAX_BUCKETS) {
            throw new ObsError(400, "TooManyBuckets", "An account may have " + MAX_BUCKETS + " buckets");
        }
        if (existing != null && !existing.region.equals(bucket.region)) {
            throw new ObsError(409, "BucketAlreadyOwnedByYou", "You have this bucket in " + existing.region);
        }
        byName.putIfAbsent(name, bucket);
        return ObsReply.of(request, 200).header("Location", "/" + name);
    }

    private String region(ObsRequest request) {
        String location = request.body.size() == 0
                ? null
                : request.xml("CreateBucketConfiguration").text(locationElement(request));
        String ofHost = request.address.region();
        if (ofHost != null && !ofHost.equals(Objects.requireNonNullElse(location, "cn-north-1"))) {
            throw new ObsError(400, "IllegalLocationConstraintException", "This host needs the location " + ofHost);
        }
        if (location != null && !Account.isRegionId(location)) {
            throw new ObsError(400, "InvalidLocationConstraint", "'" + location + "' is not a region's id");
        }
        return location != null ? location : Objects.requireNonNullElse(ofHost, defaultRegion);
    }

    ObsReply head(ObsRequest request) {
        Bucket bucket = get(request);
        return ObsReply.of(request, 200)
                .own(request.dialect.pick("bucket-location", "bucket-region"), bucket.region)
                .header(classHeader(request), request.dialect.writeClass(bucket.storageClass))
                .own("epid", bucket.enterpriseProject)
                .header("x-obs-version", "3.0");
    }

    /** Any region's host answers this, which is how a bucket is found. */
    ObsReply location(ObsRequest request) {
        return ObsReply.of(request, new Xml(locationElement(request), get(request.address.bucket(), null).region));
    }

    ObsReply delete(ObsRequest request) {
        Bucket bucket = get(request);
        if (!bucket.objects.isEmpty() || !bucket.uploads.isEmpty()) {
            throw new ObsError(409, "BucketNotEmpty", "The bucket has objects, versions or unfinished uploads");
        }
        byName.remove(bucket.name);
        return ObsReply.of(request, 204);
    }

    ObsReply list(ObsRequest request) {
        Xml result = new Xml("ListAllMyBucketsResult");
        result.open("Owner").add("ID", owner);
        Xml list = result.open("Buckets");
        for (Bucket bucket : byName.values()) {
            list.open("Bucket")
                    .add("Name", bucket.name)
                    .add("CreationDate", Times.MILLIS_Z.format(bucket.created))
                    .add("Location", bucket.region)
                    .add("BucketType", "OBJECT");
        }
        return ObsReply.of(request, result);
    }

    private static String locationElement(ObsRequest request) {
        return request.dialect.pick("Location", "LocationConstraint");
    }

    private static String classHeader(ObsRequest request) {
        return request.dialect.pick("x-obs-storage-class", "x-default-storage-class");
    }
}
