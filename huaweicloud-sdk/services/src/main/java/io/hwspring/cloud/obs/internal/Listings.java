package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.Page;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.obs.model.MultipartUpload;
import io.hwspring.cloud.obs.model.MultipartUploadFilter;
import io.hwspring.cloud.obs.model.ObjectFilter;
import io.hwspring.cloud.obs.model.ObjectSummary;
import io.hwspring.cloud.obs.model.ObjectVersion;
import io.hwspring.cloud.obs.model.UploadedPart;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The paged lists. Keys are asked for percent-encoded, since XML cannot carry every key. */
public final class Listings {

    /** The order of the cloud's lists, which is that of UTF-8. */
    private static final Comparator<String> KEY_ORDER =
            Comparator.comparing(key -> key.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned);

    private Listings() {}

    public static Pager<ObjectSummary> objects(ObsContext obs, String bucket, ObjectFilter filter) {
        Names.bucket(bucket);
        return new MarkerPager<>((markers, size) -> filtered(obs.call("objects.list", "GET", bucket), filter)
                .query(markers.isEmpty() ? Collections.singletonMap("marker", filter.startAfter()) : markers)
                .query("max-keys", size)
                .read("ListBucketResult", Listings::objects));
    }

    private static ObsCall filtered(ObsCall call, ObjectFilter filter) {
        return call.query("prefix", filter.prefix())
                .query("delimiter", filter.delimiter())
                .query("encoding-type", "url")
                .query(filter.extras());
    }

    private static Page<ObjectSummary> objects(Xml list) {
        Function<String, String> keys = keys(list);
        List<ObjectSummary> items = new ArrayList<>();
        boolean folders = false;
        for (Xml item : list.children()) {
            if (item.name().equals("Contents")) {
                items.add(ObjectSummary.builder()
                        .key(keys.apply(item.required("Key")))
                        .folder(false)
                        .size(item.number("Size"))
                        .etag(ObjectHeaders.unquoted(item.text("ETag")))
                        .updatedAt(item.time("LastModified"))
                        .storageClass(ObjectHeaders.storageClass(item.text("StorageClass")))
                        .build());
            } else if (item.name().equals("CommonPrefixes")) {
                for (Xml prefix : item.all("Prefix")) {
                    items.add(ObjectSummary.builder()
                            .key(keys.apply(prefix.text()))
                            .folder(true)
                            .size(0L)
                            .build());
                    folders = true;
                }
            }
        }
        if (folders) {
            items.sort(Comparator.comparing(ObjectSummary::key, KEY_ORDER));
        }
        if (!list.flag("IsTruncated")) {
            return Page.of(items, null, null);
        }
        String next = list.text("NextMarker") != null || items.isEmpty()
                ? keys.apply(list.required("NextMarker"))
                : items.get(items.size() - 1).key();
        return Page.of(items, null, MarkerPager.cursor(Map.of("marker", next)));
    }

    public static Pager<ObjectVersion> versions(ObsContext obs, String bucket, ObjectFilter filter) {
        Names.bucket(bucket);
        return new MarkerPager<>((markers, size) -> filtered(
                        obs.call("objects.listVersions", "GET", bucket).subResource("versions"), filter)
                .query(markers.isEmpty() ? Collections.singletonMap("key-marker", filter.startAfter()) : markers)
                .query("max-keys", size)
                .read("ListVersionsResult", Listings::versions));
    }

    private static Page<ObjectVersion> versions(Xml list) {
        Function<String, String> keys = keys(list);
        List<ObjectVersion> items = new ArrayList<>();
        for (Xml item : list.children()) {
            boolean marker = item.name().equals("DeleteMarker");
            if (marker || item.name().equals("Version")) {
                items.add(ObjectVersion.builder()
                        .key(keys.apply(item.required("Key")))
                        .folder(false)
                        .versionId(item.textOr("VersionId", "null"))
                        .latest(item.flag("IsLatest"))
                        .deleteMarker(marker)
                        .size(marker ? Long.valueOf(0) : item.number("Size"))
                        .etag(ObjectHeaders.unquoted(item.text("ETag")))
                        .updatedAt(item.time("LastModified"))
                        .storageClass(marker ? null : ObjectHeaders.storageClass(item.text("StorageClass")))
                        .build());
            }
        }
        for (Xml prefix : list.all("CommonPrefixes", "Prefix")) {
            items.add(ObjectVersion.builder()
                    .key(keys.apply(prefix.text()))
                    .folder(true)
                    .size(0L)
                    .latest(false)
                    .deleteMarker(false)
                    .build());
        }
        items.sort(Comparator.comparing(ObjectVersion::key, KEY_ORDER));
        return Page.of(items, null, afterKey(list, "version-id-marker", "NextVersionIdMarker"));
    }

    public static Pager<MultipartUpload> uploads(ObsContext obs, String bucket, MultipartUploadFilter filter) {
        Names.bucket(bucket);
        return new MarkerPager<>((markers, size) -> obs.call("multipartUploads.list", "GET", bucket)
                .subResource("uploads")
                .query("prefix", filter.prefix())
                .query("encoding-type", "url")
                .query(filter.extras())
                .query(markers)
                .query("max-uploads", size)
                .read("ListMultipartUploadsResult", Listings::uploads));
    }

    private static Page<MultipartUpload> uploads(Xml list) {
        Function<String, String> keys = keys(list);
        List<MultipartUpload> items = list.all("Upload").stream()
                .map(item -> MultipartUpload.builder()
                        .id(item.required("UploadId"))
                        .key(keys.apply(item.required("Key")))
                        .createdAt(item.time("Initiated"))
                        .build())
                .toList();
        return Page.of(items, null, afterKey(list, "upload-id-marker", "NextUploadIdMarker"));
    }

    public static Pager<UploadedPart> parts(ObsContext obs, String bucket, String key, String uploadId) {
        Names.bucket(bucket);
        Names.key(key);
        Names.id("uploadId", uploadId);
        return new MarkerPager<>((markers, size) -> obs.call("multipartUploads.listParts", "GET", bucket, key)
                .query("uploadId", uploadId)
                .query("encoding-type", "url")
                .query(markers)
                .query("max-parts", size)
                .read("ListPartsResult", Listings::parts));
    }

    private static Page<UploadedPart> parts(Xml list) {
        List<UploadedPart> items = list.all("Part").stream()
                .map(item -> UploadedPart.builder()
                        .number(Integer.valueOf(item.required("PartNumber")))
                        .etag(ObjectHeaders.unquoted(item.required("ETag")))
                        .size(item.number("Size"))
                        .updatedAt(item.time("LastModified"))
                        .build())
                .toList();
        String next = list.flag("IsTruncated")
                ? MarkerPager.cursor(Map.of("part-number-marker", list.required("NextPartNumberMarker")))
                : null;
        return Page.of(items, null, next);
    }

    private static @Nullable String afterKey(Xml list, String idMarker, String nextId) {
        if (!list.flag("IsTruncated")) {
            return null;
        }
        return MarkerPager.cursor(Map.of(
                "key-marker",
                keys(list).apply(list.required("NextKeyMarker")),
                idMarker,
                Objects.toString(list.text(nextId), "")));
    }

    /** Decodes keys only if the reply says that it has encoded them. */
    private static Function<String, String> keys(Xml list) {
        return "url".equalsIgnoreCase(list.text("EncodingType"))
                ? key -> URLDecoder.decode(key, StandardCharsets.UTF_8)
                : Function.identity();
    }
}
