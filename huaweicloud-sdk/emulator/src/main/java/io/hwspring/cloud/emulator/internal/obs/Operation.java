package io.hwspring.cloud.emulator.internal.obs;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a request asks for, by its method, its target and its sub-resources. */
enum Operation {
    LIST_BUCKETS,
    CREATE_BUCKET,
    HEAD_BUCKET,
    DELETE_BUCKET,
    LOCATION,
    SETTING,
    LIST_OBJECTS,
    LIST_VERSIONS,
    LIST_UPLOADS,
    DELETE_BATCH,
    POST_FORM,
    READ,
    PUT,
    COPY,
    APPEND,
    DELETE,
    SET_METADATA,
    OBJECT_ACL,
    RESTORE,
    START_UPLOAD,
    PUT_PART,
    COPY_PART,
    LIST_PARTS,
    COMPLETE_UPLOAD,
    ABORT_UPLOAD;

    /** Signed parameters that refine an operation and do not choose one. */
    private static final Pattern ARGUMENT = Pattern.compile("versionId|position|response-.*|x-obs-security-token");
    /** To ignore one of these would be to pretend that it took effect. */
    private static final Pattern UNSUPPORTED_HEADER = Pattern.compile(
            "x-(obs|amz)-(forbid-overwrite|grant-.*|object-lock-.*|tagging|callback|.*encryption-customer-.*)");

    /** The sub-resources that choose the operation, sorted and joined. */
    static String subResource(ObsRequest request) {
        return request.incoming().query().keySet().stream()
                .filter(name -> StringToSign.isSubResource(name)
                        && !ARGUMENT.matcher(name).matches())
                .sorted()
                .collect(Collectors.joining("&"));
    }

    static Operation of(ObsRequest request) {
        boolean reads = request.method().equals("GET") || request.method().equals("HEAD");
        for (String header : request.incoming().headers().keySet()) {
            if (UNSUPPORTED_HEADER.matcher(header).matches() || (!reads && header.startsWith("if-"))) {
                throw ObsError.notImplemented("the header " + header + " on a " + request.method());
            }
        }
        String subResource = subResource(request);
        String call = request.method() + (subResource.isEmpty() ? "" : " ?" + subResource);
        if (request.address.bucket().isEmpty()) {
            if (call.equals("GET") && request.key.isEmpty()) {
                return LIST_BUCKETS;
            }
            throw new ObsError(405, "MethodNotAllowed", call + " needs a bucket");
        }
        if (!request.key.isEmpty()) {
            return onObject(call, request.own("copy-source") != null);
        }
        return BucketSettings.NAMES.contains(subResource) ? SETTING : onBucket(call);
    }

    private static Operation onBucket(String call) {
        return switch (call) {
            case "PUT" -> CREATE_BUCKET;
            case "HEAD" -> HEAD_BUCKET;
            case "DELETE" -> DELETE_BUCKET;
            case "GET" -> LIST_OBJECTS;
            case "POST" -> POST_FORM;
            case "GET ?location" -> LOCATION;
            case "GET ?versions" -> LIST_VERSIONS;
            case "GET ?uploads" -> LIST_UPLOADS;
            case "POST ?delete" -> DELETE_BATCH;
            default -> throw ObsError.notImplemented(call + " on a bucket");
        };
    }

    private static Operation onObject(String call, boolean copies) {
        return switch (call) {
            case "GET", "HEAD" -> READ;
            case "PUT" -> copies ? COPY : PUT;
            case "DELETE" -> DELETE;
            case "POST ?append" -> APPEND;
            case "PUT ?metadata" -> SET_METADATA;
            case "GET ?acl", "PUT ?acl" -> OBJECT_ACL;
            case "POST ?restore" -> RESTORE;
            case "POST ?uploads" -> START_UPLOAD;
            case "PUT ?partNumber&uploadId" -> copies ? COPY_PART : PUT_PART;
            case "GET ?uploadId" -> LIST_PARTS;
            case "POST ?uploadId" -> COMPLETE_UPLOAD;
            case "DELETE ?uploadId" -> ABORT_UPLOAD;
            default -> throw ObsError.notImplemented(call + " on an object");
        };
    }

    /** Whether the ACLs allow it without a signature. */
    boolean isOpenToEveryone(ObsRequest request, Bucket bucket) {
        return switch (this) {
            case HEAD_BUCKET, LIST_OBJECTS, LIST_VERSIONS, LIST_UPLOADS -> bucket.acl.letsEveryone("READ");
            case PUT, APPEND, DELETE, DELETE_BATCH, START_UPLOAD, PUT_PART, COMPLETE_UPLOAD, ABORT_UPLOAD ->
                bucket.acl.letsEveryone("WRITE");
            case READ -> {
                Version version = bucket.find(request.key, request.query("versionId"));
                yield version == null || version.isDeleteMarker
                        ? bucket.acl.letsEveryone("READ")
                        : version.attributes.acl().letsEveryone("READ") || bucket.acl.deliversToEveryone("READ");
            }
            default -> false;
        };
    }
}
