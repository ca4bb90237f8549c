package io.hwspring.cloud.emulator.internal.obs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reading, writing and deleting a bucket's settings. */
final class BucketSettings {
    static final Set<String> NAMES = Set.of(
            "tagging",
            "cors",
            "lifecycle",
            "encryption",
            "policy",
            "versioning",
            "acl",
            "storageClass",
            "storagePolicy");

    private static final int MAX_RULES_BYTES = 20 << 10;
    /** The settings that can be unset, and the code that says so. */
    private static final Map<String, String> UNSET = Map.of(
            "tagging", "NoSuchTagSet",
            "cors", "NoSuchCORSConfiguration",
            "lifecycle", "NoSuchLifecycleConfiguration",
            "encryption", "NoSuchEncryptionConfiguration",
            "policy", "NoSuchBucketPolicy");

    private BucketSettings() {}

    static ObsReply handle(ObsRequest request, Bucket bucket, String name) {
        if (request.method().equals("GET")) {
            return get(request, bucket, name);
        }
        if (request.method().equals("PUT")) {
            put(request, bucket, name);
            return ObsReply.of(request, name.equals("tagging") || name.equals("policy") ? 204 : 200);
        }
        if (!request.method().equals("DELETE") || !UNSET.containsKey(name)) {
            throw new ObsError(405, "MethodNotAllowed", request.method() + " is not allowed on ?" + name);
        }
        bucket.settings.remove(name);
        if (name.equals("policy")) {
            bucket.policy = null;
        }
        return ObsReply.of(request, 204);
    }

    private static ObsReply get(ObsRequest request, Bucket bucket, String name) {
        Dialect dialect = request.dialect;
        if (name.equals("policy") && bucket.policy != null) {
            return ObsReply.of(request, 200).document("application/json", bucket.policy.getBytes(UTF_8));
        }
        String storageClass = dialect.writeClass(bucket.storageClass);
        Xml xml = switch (name) {
            case "versioning" -> new Xml("VersioningConfiguration").add("Status", bucket.versioning);
            case "acl" -> bucket.acl.write(dialect, bucket.owner, true);
            case "storageClass" -> new Xml("StorageClass", storageClass);
            case "storagePolicy" -> new Xml("StoragePolicy").add("DefaultStorageClass", storageClass);
            default -> {
                Xml stored = bucket.settings.get(name);
                if (stored == null) {
                    throw new ObsError(404, Objects.requireNonNull(UNSET.get(name)), "The bucket has no " + name);
                }
                yield stored.map("StorageClass", dialect::writeClass).map("SSEAlgorithm", dialect::writeCipher);
            }
        };
        return ObsReply.of(request, xml);
    }

    private static void put(ObsRequest request, Bucket bucket, String name) {
        Dialect dialect = request.dialect;
        switch (name) {
            case "policy" -> bucket.policy = policy(request);
            case "versioning" ->
                bucket.versioning = oneOf(request.xml("VersioningConfiguration"), "Status", "Enabled", "Suspended");
            case "acl" -> bucket.acl = Acl.read(request, bucket.owner);
            case "storageClass" ->
                bucket.storageClass =
                        dialect.readClass(request.xml("StorageClass").text());
            case "storagePolicy" ->
                bucket.storageClass = dialect.readClass(request.xml("StoragePolicy")
                        .required("DefaultStorageClass")
                        .text());
            default -> {
                Xml xml = switch (name) {
                    case "tagging" -> tags(request);
                    case "cors" -> cors(request);
                    case "lifecycle" -> lifecycle(request);
                    default -> encryption(request);
                };
                bucket.settings.put(
                        name, xml.map("StorageClass", dialect::readClass).map("SSEAlgorithm", dialect::readCipher));
            }
        }
    }

    private static String policy(ObsRequest request) {
        checkSize(request);
        byte[] json = request.incoming().body();
        try {
            if (Json.read(json) instanceof Obj policy && policy.has("Statement")) {
                return new String(json, UTF_8);
            }
        } catch (ApiError e) {
            throw new ObsError(400, "MalformedPolicy", e.text());
        }
        throw new ObsError(400, "MalformedPolicy", "A policy is a JSON object with a Statement");
    }

    private static Xml tags(ObsRequest request) {
        request.requireMd5();
        Xml tagging = request.xml("Tagging");
        Set<String> keys = new HashSet<>();
        for (Xml tag : tagging.required("TagSet").all("Tag")) {
            String key = tag.required("Key").text();
            if (key.isEmpty()
                    || key.length() > 36
                    || tag.required("Value").text().length() > 43
                    || !keys.add(key)
                    || keys.size() > 10) {
                throw new ObsError(
                        400, "InvalidTag", "A bucket has up to 10 tags: distinct keys of 1 to 36, values of up to 43");
            }
        }
        return tagging;
    }

    private static Xml cors(ObsRequest request) {
        request.requireMd5();
        Xml cors = request.xml("CORSConfiguration");
        cors.required("CORSRule");
        if (cors.all("CORSRule").size() > 100) {
            throw ObsError.invalid("A bucket may have 100 CORS rules");
        }
        for (Xml rule : cors.all("CORSRule")) {
            rule.required("AllowedOrigin");
            rule.required("AllowedMethod");
            if (!List.of("GET", "PUT", "HEAD", "POST", "DELETE").containsAll(rule.texts("AllowedMethod"))) {
                throw ObsError.invalid("A CORS rule may allow GET, PUT, HEAD, POST and DELETE");
            }
            rule.texts("MaxAgeSeconds").forEach(age -> WireText.number("MaxAgeSeconds", age, 0, Integer.MAX_VALUE));
            rule.texts("ExposeHeader").forEach(WireText::toHeader);
        }
        return cors;
    }

    private static Xml lifecycle(ObsRequest request) {
        request.requireMd5();
        checkSize(request);
        Xml lifecycle = request.xml("LifecycleConfiguration");
        lifecycle.required("Rule");
        List<String> actions = List.of(
                "Expiration",
                "Transition",
                "NoncurrentVersionExpiration",
                "NoncurrentVersionTransition",
                "AbortIncompleteMultipartUpload");
        for (Xml rule : lifecycle.all("Rule")) {
            oneOf(rule, "Status", "Enabled", "Disabled");
            List<Xml> given =
                    actions.stream().flatMap(name -> rule.all(name).stream()).toList();
            if (given.isEmpty()) {
                throw ObsError.malformed("A lifecycle rule needs one of " + actions);
            }
            for (String days : List.of("Days", "NoncurrentDays", "DaysAfterInitiation")) {
                given.forEach(action ->
                        action.texts(days).forEach(text -> WireText.number(days, text, 1, Integer.MAX_VALUE)));
            }
        }
        return lifecycle;
    }

    private static Xml encryption(ObsRequest request) {
        Xml encryption = request.xml("ServerSideEncryptionConfiguration");
        Xml byDefault = encryption.required("Rule").required("ApplyServerSideEncryptionByDefault");
        byDefault.required("SSEAlgorithm");
        byDefault.texts("KMSMasterKeyID").forEach(WireText::toHeader);
        return encryption;
    }

    private static void checkSize(ObsRequest request) {
        if (request.body.size() > MAX_RULES_BYTES) {
            throw ObsError.tooLarge(MAX_RULES_BYTES);
        }
    }

    private static String oneOf(Xml parent, String element, String... allowed) {
        String text = parent.required(element).text();
        if (!List.of(allowed).contains(text)) {
            throw ObsError.malformed(element + " must be one of " + List.of(allowed) + ", not '" + text + "'");
        }
        return text;
    }
}
