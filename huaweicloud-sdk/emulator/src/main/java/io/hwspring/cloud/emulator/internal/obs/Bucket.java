package io.hwspring.cloud.emulator.internal.obs;

import io.hwspring.cloud.emulator.internal.kit.Ids;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A bucket's settings, objects and unfinished uploads. It holds the content of all that is in it. */
final class Bucket {
    final String name;
    final String region;
    final String owner;
    final Instant created;
    /** Each key's versions, newest first. */
    final NavigableMap<String, List<Version>> objects = new TreeMap<>(WireText::compare);
    /** By id, which is also the order in which they were started. */
    final NavigableMap<String, MultipartUpload> uploads = new TreeMap<>();
    /** The settings that are XML documents, by sub-resource. */
    final Map<String, Xml> settings = new HashMap<>();

    Acl acl;
    String storageClass = "STANDARD";
    String enterpriseProject = "0";

    @Nullable
    String policy;

    /** Null until it is first set. */
    @Nullable
    String versioning;

    private long sequence;

    Bucket(String name, String region, String owner, Instant created, Acl acl) {
        this.name = name;
        this.region = region;
        this.owner = owner;
        this.created = created;
        this.acl = acl;
    }

    /** Ids sort by age, so a list can go on from one that has since been deleted. */
    String nextId() {
        return HexFormat.of().toHexDigits(++sequence) + Ids.hex().substring(16);
    }

    /** The newest version if the id is null. It may be a delete marker. */
    @Nullable
    Version find(String key, @Nullable String versionId) {
        return objects.getOrDefault(key, List.of()).stream()
                .filter(version -> versionId == null || version.id.equals(versionId))
                .findFirst()
                .orElse(null);
    }

    Version get(String key, @Nullable String versionId) {
        Version version = find(key, versionId);
        if (version != null && !version.isDeleteMarker) {
            return version;
        }
        ObsError error;
        if (versionId == null) {
            error = new ObsError(404, "NoSuchKey", "The specified key does not exist");
        } else if (version == null) {
            error = new ObsError(404, "NoSuchVersion", "The specified version does not exist");
        } else {
            error = new ObsError(405, "MethodNotAllowed", "The specified version is a delete marker");
        }
        error.detail("Key", key);
        throw version == null ? error : error.header("delete-marker", "true").header("version-id", version.id);
    }

    Version put(Version version) {
        version.content.retain();
        String id = nextId();
        version.sequence = sequence;
        if ("Enabled".equals(versioning)) {
            version.id = id;
        } else {
            remove(version.key, Version.UNVERSIONED);
        }
        objects.computeIfAbsent(version.key, key -> new ArrayList<>()).add(0, version);
        return version;
    }

    /** Null if there is no such version. */
    @Nullable
    Version remove(String key, String versionId) {
        Version version = find(key, versionId);
        if (version != null) {
            objects.computeIfPresent(key, (same, versions) -> {
                versions.remove(version);
                return versions.isEmpty() ? null : versions;
            });
            version.content.release();
        }
        return version;
    }

    /** Null in a bucket that never had versioning, whose replies name no versions. */
    @Nullable
    String shownId(Version version) {
        return versioning == null ? null : version.id;
    }

    MultipartUpload upload(ObsRequest request) {
        MultipartUpload upload = uploads.get(request.query("uploadId", ""));
        if (upload == null || !upload.key().equals(request.key)) {
            throw new ObsError(404, "NoSuchUpload", "The upload does not exist: it may be completed or aborted");
        }
        return upload;
    }

    @Nullable
    String encryptionDefault(String element) {
        Xml setting = settings.get("encryption");
        return setting == null
                ? null
                : setting.required("Rule")
                        .required("ApplyServerSideEncryptionByDefault")
                        .text(element);
    }

    void release() {
        objects.values().forEach(versions -> versions.forEach(version -> version.content.release()));
        uploads.values().forEach(MultipartUpload::release);
    }
}
