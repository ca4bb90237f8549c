package io.hwspring.cloud.emulator.internal.obs;

import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paged lists of a bucket: objects, versions, uploads and parts. */
final class Lists {
    /** The last entry is null if the page ends in a folder. */
    private record Page<T>(
            List<T> entries,
            List<String> folders,
            @Nullable String nextKey,
            @Nullable T last) {}

    private static final int MAX_PAGE = 1000;

    private final ObsRequest request;
    private final Bucket bucket;
    private final int pageSizeCap;
    private final KeyEncoding encoding;
    private final String prefix;
    private final String delimiter;

    Lists(ObsRequest request, Bucket bucket, int pageSizeCap) {
        this.request = request;
        this.bucket = bucket;
        this.pageSizeCap = pageSizeCap;
        encoding = KeyEncoding.of(request);
        prefix = request.query("prefix", "");
        delimiter = request.query("delimiter", "");
    }

    ObsReply objects() {
        if (request.query("list-type") != null) {
            throw ObsError.notImplemented("list-type: page with marker");
        }
        String marker = request.query("marker", "");
        int size = size("max-keys");
        Stream<Version> current = keysFrom(marker)
                .map(versions -> versions.get(0))
                .filter(version -> !version.isDeleteMarker && !version.key.equals(marker));
        Page<Version> page = page(current, version -> version.key, marker, size);
        Xml result = result("ListBucketResult", "Name", page)
                .add("Marker", encoding.write(marker))
                .add("NextMarker", encoding.write(page.nextKey()))
                .add("MaxKeys", size);
        page.entries().forEach(version -> describe(result.open("Contents"), version));
        return reply(result, page);
    }

    ObsReply versions() {
        String marker = request.query("key-marker", "");
        String idMarker = request.query("version-id-marker", "");
        long before = sequence(marker, idMarker);
        int size = size("max-keys");
        Stream<Version> versions = keysFrom(marker)
                .flatMap(List::stream)
                .filter(version -> !version.key.equals(marker) || version.sequence < before);
        Page<Version> page = page(versions, version -> version.key, marker, size);
        Version last = page.last();
        Xml result = result("ListVersionsResult", "Name", page)
                .add("KeyMarker", encoding.write(marker))
                .add("VersionIdMarker", idMarker)
                .add("NextKeyMarker", encoding.write(page.nextKey()))
                .add("NextVersionIdMarker", last == null ? null : last.id)
                .add("MaxKeys", size);
        for (Version version : page.entries()) {
            describe(result.open(version.isDeleteMarker ? "DeleteMarker" : "Version"), version)
                    .add("VersionId", version.id)
                    .add("IsLatest", version == bucket.find(version.key, null));
        }
        return reply(result, page);
    }

    /** Where a version stands among its key's, even if it has been deleted since it ended a page. */
    private long sequence(String key, String versionId) {
        if (versionId.isEmpty()) {
            return 0;
        }
        if (versionId.equals(Version.UNVERSIONED)) {
            Version version = bucket.find(key, versionId);
            return version == null ? Long.MAX_VALUE : version.sequence;
        }
        if (!versionId.matches("[0-9a-f]{32}")) {
            throw ObsError.invalid("version-id-marker is not a version's id");
        }
        return HexFormat.fromHexDigitsToLong(versionId, 0, 16);
    }

    ObsReply uploads() {
        String marker = request.query("key-marker", "");
        String idMarker = request.query("upload-id-marker", "");
        int size = size("max-uploads");
        Stream<MultipartUpload> uploads = bucket.uploads.values().stream()
                .filter(upload -> upload.key().startsWith(prefix))
                .filter(upload -> upload.key().equals(marker)
                        ? !idMarker.isEmpty() && upload.id().compareTo(idMarker) > 0
                        : WireText.compare(upload.key(), marker) > 0)
                .sorted(Comparator.comparing(MultipartUpload::key, WireText::compare));
        Page<MultipartUpload> page = page(uploads, MultipartUpload::key, marker, size);
        MultipartUpload last = page.last();
        Xml result = result("ListMultipartUploadsResult", "Bucket", page)
                .add("KeyMarker", encoding.write(marker))
                .add("UploadIdMarker", idMarker)
                .add("NextKeyMarker", encoding.write(page.nextKey()))
                .add("NextUploadIdMarker", last == null ? null : last.id())
                .add("MaxUploads", size);
        for (MultipartUpload upload : page.entries()) {
            describe(result.open("Upload"), upload).add("Initiated", Times.MILLIS_Z.format(upload.started()));
        }
        return reply(result, page);
    }

    ObsReply parts() {
        MultipartUpload upload = bucket.upload(request);
        int marker = (int)
                WireText.number("part-number-marker", request.query("part-number-marker", "0"), 0, Integer.MAX_VALUE);
        int size = size("max-parts");
        Map<Integer, MultipartUpload.Part> rest = upload.parts().tailMap(marker, false);
        Xml result = describe(encoding.result("ListPartsResult").add("Bucket", bucket.name), upload)
                .add("PartNumberMarker", marker)
                .add("MaxParts", size)
                .add("IsTruncated", rest.size() > size);
        int last = marker;
        for (Map.Entry<Integer, MultipartUpload.Part> part :
                rest.entrySet().stream().limit(size).toList()) {
            last = part.getKey();
            result.open("Part")
                    .add("PartNumber", last)
                    .add("LastModified", Times.MILLIS_Z.format(part.getValue().modified()))
                    .add("ETag", part.getValue().etag())
                    .add("Size", part.getValue().content().size());
        }
        return ObsReply.of(request, result.add("NextPartNumberMarker", last));
    }

    private int size(String parameter) {
        long asked = WireText.number(parameter, request.query(parameter, "0"), 0, Integer.MAX_VALUE);
        return (int) Math.min(asked == 0 ? MAX_PAGE : asked, Math.min(MAX_PAGE, pageSizeCap));
    }

    /** The versions of each key with the prefix, from the marker's own on. */
    private Stream<List<Version>> keysFrom(String marker) {
        Map.Entry<String, List<Version>> first =
                bucket.objects.ceilingEntry(WireText.compare(marker, prefix) > 0 ? marker : prefix);
        return Stream.iterate(
                        first,
                        entry -> entry != null && entry.getKey().startsWith(prefix),
                        entry -> bucket.objects.higherEntry(entry.getKey()))
                .map(Map.Entry::getValue);
    }

    /** A folder counts as one entry, and is left out if the marker is in it. */
    private <T> Page<T> page(Stream<T> candidates, Function<T, String> keyOf, String marker, int size) {
        List<T> entries = new ArrayList<>();
        List<String> folders = new ArrayList<>();
        String lastKey = marker;
        T last = null;
        for (Iterator<T> each = candidates.iterator(); each.hasNext(); ) {
            T candidate = each.next();
            String key = keyOf.apply(candidate);
            int cut = delimiter.isEmpty() ? -1 : key.indexOf(delimiter, prefix.length());
            String folder = cut < 0 ? null : key.substring(0, cut + delimiter.length());
            if (folder != null && lastKey.startsWith(folder)) {
                continue;
            }
            if (entries.size() + folders.size() == size) {
                return new Page<>(entries, folders, lastKey, last);
            }
            if (folder == null) {
                entries.add(candidate);
            } else {
                folders.add(folder);
            }
            lastKey = folder == null ? key : folder;
            last = folder == null ? candidate : null;
        }
        return new Page<>(entries, folders, null, null);
    }

    private Xml result(String root, String bucketElement, Page<?> page) {
        return encoding.result(root)
                .add(bucketElement, bucket.name)
                .add("Prefix", encoding.write(prefix))
                .add("Delimiter", delimiter.isEmpty() ? null : encoding.write(delimiter))
                .add("IsTruncated", page.nextKey() != null);
    }

    private ObsReply reply(Xml result, Page<?> page) {
        page.folders().forEach(folder -> result.open("CommonPrefixes").add("Prefix", encoding.write(folder)));
        return ObsReply.of(request, result)
                .own(request.dialect.pick("bucket-location", "bucket-region"), bucket.region);
    }

    private Xml describe(Xml entry, Version version) {
        entry.add("Key", encoding.write(version.key)).add("LastModified", Times.MILLIS_Z.format(version.modified));
        entry.open("Owner").add("ID", bucket.owner);
        if (version.isDeleteMarker) {
            return entry;
        }
        return entry.add("ETag", version.etag)
                .add("Size", version.content.size())
                .add("StorageClass", request.dialect.writeClass(version.attributes.storageClass()))
                .add("Type", version.appends > 0 ? "Appendable" : null);
    }

    private Xml describe(Xml entry, MultipartUpload upload) {
        entry.add("Key", encoding.write(upload.key())).add("UploadId", upload.id());
        entry.open("Initiator").add("ID", bucket.owner);
        entry.open("Owner").add("ID", bucket.owner);
        return entry.add(
                "StorageClass", request.dialect.writeClass(upload.attributes().storageClass()));
    }
}
