package io.hwspring.cloud.emulator.internal.obs;

import io.hwspring.cloud.emulator.internal.kit.Ids;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an object has beside its bytes.
 *
 * @param headers the standard ones that are stored, by lower-case name
 * @param metadata the user's, by lower-case name without the prefix
 * @param cipher null unless it counts as encrypted
 * @param expiresAfterDays 0 for never
 */
record Attributes(
        Map<String, String> headers,
        Map<String, String> metadata,
        String storageClass,
        @Nullable String cipher,
        @Nullable String kmsKey,
        long expiresAfterDays,
        Acl acl) {

    static final List<String> STORED = List.of(
            "content-type", "content-encoding", "content-language", "content-disposition", "cache-control", "expires");

    private static final int MAX_METADATA_BYTES = 8 << 10;
    private static final Pattern NAME = Pattern.compile("[a-z0-9!#$%&'*+.^_`|~-]+");

    Attributes {
        int size = 0;
        for (Map.Entry<String, String> entry : metadata.entrySet()) {
            if (!NAME.matcher(entry.getKey()).matches()
                    || entry.getValue().chars().anyMatch(c -> c > '~')) {
                throw ObsError.invalid("Metadata must be ASCII, with a header's name: '" + entry.getKey() + "' is not");
            }
            size += entry.getKey().length() + entry.getValue().length();
        }
        if (size > MAX_METADATA_BYTES) {
            throw new ObsError(400, "MetadataTooLarge", "Metadata may have 8 KB in all, not " + size + " bytes");
        }
    }

    static Attributes read(ObsRequest request, Bucket bucket) {
        return read(request.headers(), request.dialect, bucket);
    }

    /** From headers or a form's fields, by lower-case name. The bucket has the defaults. */
    static Attributes read(Map<String, String> given, Dialect dialect, Bucket bucket) {
        Map<String, String> headers = new TreeMap<>();
        Map<String, String> metadata = new TreeMap<>();
        String metaPrefix = dialect.prefix + "meta-";
        given.forEach((name, value) -> {
            if (STORED.contains(name)) {
                headers.put(name, value);
            } else if (name.startsWith(metaPrefix)) {
                metadata.put(name.substring(metaPrefix.length()), value);
            }
        });
        String storageClass = given.get(dialect.prefix + "storage-class");
        String cipher = given.get(dialect.prefix + "server-side-encryption");
        String days = given.get("x-obs-expires");
        return new Attributes(
                headers,
                metadata,
                storageClass == null ? bucket.storageClass : dialect.readClass(storageClass),
                cipher == null ? bucket.encryptionDefault("SSEAlgorithm") : dialect.readCipher(cipher),
                cipher == null
                        ? bucket.encryptionDefault("KMSMasterKeyID")
                        : given.get(dialect.prefix + dialect.kmsKeyHeader()),
                days == null ? 0 : WireText.number("x-obs-expires", days, 1, Integer.MAX_VALUE),
                Acl.canned(given.get(dialect.prefix + "acl"), bucket.owner));
    }

    Attributes with(Map<String, String> newHeaders, Map<String, String> newMetadata, String newClass) {
        return new Attributes(newHeaders, newMetadata, newClass, cipher, kmsKey, expiresAfterDays, acl);
    }

    Attributes with(Acl newAcl) {
        return new Attributes(headers, metadata, storageClass, cipher, kmsKey, expiresAfterDays, newAcl);
    }

    boolean isArchived() {
        return storageClass.equals("COLD") || storageClass.equals("DEEP_ARCHIVE");
    }

    /** As on the cloud, the ETag of what is encrypted is not its MD5. */
    String etag(Content content, String suffix) {
        return '"' + (cipher == null ? content.md5() : Ids.hex(cipher + content.md5())) + suffix + '"';
    }

    ObsReply describe(ObsReply reply, Dialect dialect) {
        headers.forEach(reply::header);
        metadata.forEach((name, value) -> reply.own("meta-" + name, value));
        return describeStorage(reply, dialect);
    }

    ObsReply describeStorage(ObsReply reply, Dialect dialect) {
        return reply.own("storage-class", storageClass.equals("STANDARD") ? null : dialect.writeClass(storageClass))
                .own("server-side-encryption", cipher == null ? null : dialect.writeCipher(cipher))
                .own(dialect.kmsKeyHeader(), kmsKey);
    }
}
