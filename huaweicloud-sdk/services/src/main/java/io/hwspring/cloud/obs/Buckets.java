package io.hwspring.cloud.obs;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.Page;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.core.internal.service.Absence;
import io.hwspring.cloud.core.internal.wire.DataType;
import io.hwspring.cloud.core.internal.wire.Types;
import io.hwspring.cloud.obs.internal.MarkerPager;
import io.hwspring.cloud.obs.internal.Names;
import io.hwspring.cloud.obs.internal.ObjectHeaders;
import io.hwspring.cloud.obs.internal.ObsCall;
import io.hwspring.cloud.obs.internal.ObsContext;
import io.hwspring.cloud.obs.internal.Xml;
import io.hwspring.cloud.obs.internal.XmlText;
import io.hwspring.cloud.obs.model.Bucket;
import io.hwspring.cloud.obs.model.BucketAcl;
import io.hwspring.cloud.obs.model.BucketEncryption;
import io.hwspring.cloud.obs.model.BucketOptions;
import io.hwspring.cloud.obs.model.CannedAcl;
import io.hwspring.cloud.obs.model.CorsRule;
import io.hwspring.cloud.obs.model.LifecycleRule;
import io.hwspring.cloud.obs.model.StorageClass;
import io.hwspring.cloud.obs.model.VersioningStatus;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Buckets and their settings. A bucket in another region than the client's looks as if it did not exist. */
public final class Buckets {

    private static final DataType<BucketOptions> OPTIONS = Types.data(BucketOptions::builder);
    private static final DataType<CorsRule> CORS_RULE = Types.data(CorsRule::builder);
    private static final DataType<LifecycleRule> LIFECYCLE_RULE = Types.data(LifecycleRule::builder);
    private static final DataType<BucketEncryption> ENCRYPTION = Types.data(BucketEncryption::builder);

    private final ObsContext obs;

    Buckets(ObsContext obs) {
        this.obs = obs;
    }

    /** Creates a bucket in the client's region. If the account has it already, nothing changes. */
    public void create(String bucket) {
        create(bucket, BucketOptions.builder().build());
    }

    /** Creates a bucket in the client's region. If the account has it already, nothing changes. */
    public void create(String bucket, Consumer<BucketOptions.Builder> options) {
        create(bucket, Builders.filled(BucketOptions.builder(), options).build());
    }

    /** Creates a bucket in the client's region. If the account has it already, nothing changes. */
    public void create(String bucket, BucketOptions options) {
        obs.call("buckets.create", "PUT", bucket)
                .header("x-obs-epid", obs.session().enterpriseProjects().forCreate())
                .headers(ObjectHeaders.of(OPTIONS, options))
                .xml(XmlText.of(
                        "CreateBucketConfiguration",
                        Map.of("Location", obs.session().regionId())))
                .send();
    }

    /** Reads a bucket. */
    public Bucket get(String bucket) {
        return obs.call("buckets.get", "HEAD", bucket)
                .send(response -> Bucket.builder()
                        .name(bucket)
                        .region(response.header("x-obs-bucket-location"))
                        .storageClass(ObjectHeaders.storageClass(response.header("x-obs-storage-class")))
                        .enterpriseProjectId(response.header("x-obs-epid"))
                        .build());
    }

    /** Empty if this region has no such bucket. Another account's is a {@link ForbiddenException}. */
    public Optional<Bucket> find(String bucket) {
        return Absence.orEmpty(() -> get(bucket));
    }

    /** Lists the account's buckets in all regions. */
    public Pager<Bucket> list() {
        return new MarkerPager<>((markers, size) -> obs.call("buckets.list", "GET")
                .read("ListAllMyBucketsResult", reply -> Page.of(buckets(reply), null, null)));
    }

    private static List<Bucket> buckets(Xml reply) {
        return reply.all("Buckets", "Bucket").stream()
                .map(bucket -> Bucket.builder()
                        .name(bucket.required("Name"))
                        .region(bucket.text("Location"))
                        .createdAt(bucket.time("CreationDate"))
                        .type(bucket.text("BucketType"))
                        .build())
                .toList();
    }

    /** Deletes a bucket that is empty: of objects, versions and unfinished uploads. */
    public void delete(String bucket) {
        obs.call("buckets.delete", "DELETE", bucket).send();
    }

    /** As {@link #delete}, but false if there was no such bucket. */
    public boolean deleteIfExists(String bucket) {
        return Lookup.unlessAbsent(() -> delete(bucket));
    }

    /** The id of a bucket's region, which need not be the client's. */
    public String getLocation(String bucket) {
        return setting("getLocation", "GET", bucket, "location")
                .read("Location", reply -> reply.text().strip());
    }

    /** Reads a bucket's tags. */
    public Map<String, String> getTags(String bucket) {
        Map<String, String> tags = new LinkedHashMap<>();
        unlessUnset(() -> setting("getTags", "GET", bucket, "tagging").read("Tagging", reply -> {
            reply.all("TagSet", "Tag")
                    .forEach(tag -> tags.put(tag.required("Key"), Objects.toString(tag.text("Value"), "")));
            return tags;
        }));
        return Collections.unmodifiableMap(tags);
    }

    /** Adds or changes tags. It reads all and writes them back, so a change that someone makes meanwhile is lost. */
    public void addTags(String bucket, Map<String, String> tags) {
        Map<String, String> added = Map.copyOf(tags);
        Map<String, String> all = new LinkedHashMap<>(getTags(bucket));
        all.putAll(new TreeMap<>(added));
        writeTags("addTags", bucket, all);
    }

    /** Removes a tag, in the way that {@link #addTags} works. */
    public void removeTags(String bucket, String key) {
        removeTags(bucket, List.of(key));
    }

    /** Removes tags, in the way that {@link #addTags} works. */
    public void removeTags(String bucket, List<String> keys) {
        Map<String, String> all = new LinkedHashMap<>(getTags(bucket));
        if (all.keySet().removeAll(keys)) {
            writeTags("removeTags", bucket, all);
        }
    }

    private void writeTags(String name, String bucket, Map<String, String> tags) {
        List<?> elements = tags.entrySet().stream()
                .map(tag -> XmlText.elements("Key", tag.getKey(), "Value", tag.getValue()))
                .toList();
        write(name, bucket, "tagging", elements, XmlText.of("Tagging", Map.of("TagSet", Map.of("Tag", elements))));
    }

    /** Reads what pages of other origins may ask of a bucket. */
    public List<CorsRule> getCors(String bucket) {
        return unlessUnset(() -> setting("getCors", "GET", bucket, "cors")
                        .read(
                                "CORSConfiguration",
                                reply -> reply.all("CORSRule").stream()
                                        .map(rule -> rule.as(CORS_RULE))
                                        .toList()))
                .orElse(List.of());
    }

    /** Replaces all CORS rules. An empty list removes them. */
    public void setCors(String bucket, List<CorsRule> rules) {
        List<?> elements =
                rules.stream().map(rule -> CORS_RULE.toWire(rule, "rules")).toList();
        write("setCors", bucket, "cors", elements, XmlText.of("CORSConfiguration", Map.of("CORSRule", elements)));
    }

    /** Reads what becomes of a bucket's objects as they age. */
    public List<LifecycleRule> getLifecycle(String bucket) {
        return unlessUnset(() -> setting("getLifecycle", "GET", bucket, "lifecycle")
                        .read(
                                "LifecycleConfiguration",
                                reply -> reply.all("Rule").stream()
                                        .map(Buckets::lifecycleRule)
                                        .toList()))
                .orElse(List.of());
    }

    /** A rule for the whole bucket can come without a prefix, and must be fit to be sent back. */
    private static LifecycleRule lifecycleRule(Xml element) {
        LifecycleRule rule = element.as(LIFECYCLE_RULE);
        return rule.prefix() == null && !rule.extras().containsKey("Filter")
                ? rule.toBuilder().prefix("").build()
                : rule;
    }

    /** Replaces all lifecycle rules. An empty list removes them. */
    public void setLifecycle(String bucket, List<LifecycleRule> rules) {
        List<?> elements = rules.stream().map(Buckets::lifecycleElement).toList();
        write(
                "setLifecycle",
                bucket,
                "lifecycle",
                elements,
                XmlText.of("LifecycleConfiguration", Map.of("Rule", elements)));
    }

    /** A forgotten prefix must not make a rule that expires the whole bucket. */
    private static Object lifecycleElement(LifecycleRule rule) {
        if (rule.prefix() == null && !rule.extras().containsKey("Filter")) {
            throw new IllegalArgumentException("rules.prefix is required; an empty one stands for the whole bucket");
        }
        return LIFECYCLE_RULE.toWire(rule, "rules");
    }

    /** Reads a bucket's policy, as JSON. */
    public Optional<String> getPolicy(String bucket) {
        return unlessUnset(() -> setting("getPolicy", "GET", bucket, "policy")
                .send(response -> new String(response.buffer(), 0, response.length(), StandardCharsets.UTF_8)));
    }

    /** Replaces a bucket's policy, which is JSON in OBS's own form. */
    public void setPolicy(String bucket, String policy) {
        setting("setPolicy", "PUT", bucket, "policy")
                .text("application/json", Names.id("policy", policy))
                .send();
    }

    /** Removes a bucket's policy. */
    public void deletePolicy(String bucket) {
        setting("deletePolicy", "DELETE", bucket, "policy").send();
    }

    /** Empty if versioning was never enabled. */
    public Optional<VersioningStatus> getVersioning(String bucket) {
        return setting("getVersioning", "GET", bucket, "versioning")
                .read(
                        "VersioningConfiguration",
                        reply -> Optional.ofNullable(reply.text("Status")).map(VersioningStatus::of));
    }

    /** Enables or suspends versioning. Suspending keeps the versions that exist. */
    public void setVersioning(String bucket, VersioningStatus status) {
        setting("setVersioning", "PUT", bucket, "versioning")
                .xml(XmlText.of("VersioningConfiguration", Map.of("Status", status)))
                .send();
    }

    /** Reads a bucket's owner and grants. */
    public BucketAcl getAcl(String bucket) {
        return setting("getAcl", "GET", bucket, "acl").read("AccessControlPolicy", Acls::read);
    }

    /** Replaces all grants. */
    public void setAcl(String bucket, CannedAcl acl) {
        setting("setAcl", "PUT", bucket, "acl").header("x-obs-acl", acl.value()).send();
    }

    /** Replaces all grants. */
    public void setAcl(String bucket, BucketAcl acl) {
        setting("setAcl", "PUT", bucket, "acl").xml(Acls.write(acl)).send();
    }

    /** Empty unless the bucket encrypts new objects by default. */
    public Optional<BucketEncryption> getEncryption(String bucket) {
        return unlessUnset(() -> setting("getEncryption", "GET", bucket, "encryption")
                        .read(
                                "ServerSideEncryptionConfiguration",
                                reply -> reply.all("Rule", "ApplyServerSideEncryptionByDefault").stream()
                                        .findFirst()
                                        .map(rule -> rule.as(ENCRYPTION))))
                .flatMap(Function.identity());
    }

    /** Has new objects encrypted by default. */
    public void setEncryption(String bucket, Consumer<BucketEncryption.Builder> encryption) {
        setEncryption(
                bucket, Builders.filled(BucketEncryption.builder(), encryption).build());
    }

    /** Has new objects encrypted by default. */
    public void setEncryption(String bucket, BucketEncryption encryption) {
        Object rule = Map.of("ApplyServerSideEncryptionByDefault", ENCRYPTION.toWire(encryption, "encryption"));
        setting("setEncryption", "PUT", bucket, "encryption")
                .xml(XmlText.of("ServerSideEncryptionConfiguration", Map.of("Rule", rule)))
                .send();
    }

    /** Ends the default encryption of new objects. */
    public void deleteEncryption(String bucket) {
        setting("deleteEncryption", "DELETE", bucket, "encryption").send();
    }

    /** Reads the class of new objects. */
    public StorageClass getStorageClass(String bucket) {
        return setting("getStorageClass", "GET", bucket, "storageClass")
                .read("StorageClass", reply -> StorageClass.of(reply.text().strip()));
    }

    /** Sets the class of new objects. */
    public void setStorageClass(String bucket, StorageClass storageClass) {
        setting("setStorageClass", "PUT", bucket, "storageClass")
                .xml(XmlText.of("StorageClass", storageClass.value()))
                .send();
    }

    private ObsCall setting(String verb, String method, String bucket, String subResource) {
        return obs.call("buckets." + verb, method, bucket).subResource(subResource);
    }

    /** The cloud takes no empty list. */
    private void write(String verb, String bucket, String subResource, List<?> elements, XmlText document) {
        ObsCall call = setting(verb, elements.isEmpty() ? "DELETE" : "PUT", bucket, subResource);
        (elements.isEmpty() ? call : call.xml(document)).send();
    }

    /** A setting that was never made has a 404 of its own, such as {@code NoSuchTagSet}. */
    private static <T> Optional<T> unlessUnset(Supplier<T> read) {
        return Absence.orEmpty(
                e -> {
                    String code = Objects.toString(e.errorCode());
                    return e instanceof NotFoundException && code.startsWith("NoSuch") && !code.equals("NoSuchBucket");
                },
                read);
    }
}
