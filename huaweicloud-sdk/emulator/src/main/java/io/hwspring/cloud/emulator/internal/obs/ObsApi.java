package io.hwspring.cloud.emulator.internal.obs;

import com.sun.net.httpserver.HttpExchange;
import io.hwspring.cloud.emulator.internal.gateway.UriText;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.World;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** One OBS request from start to end. It takes the world's lock only to look up a key, so transfers block nothing. */
public final class ObsApi implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(ObsApi.class.getName());
    private static final Duration REALISTIC_RESTORE = Duration.ofSeconds(2);

    private final Spool spool = new Spool(Path.of(System.getProperty("java.io.tmpdir")));
    private final World world;
    private final Signatures signatures;
    private final Buckets buckets;

    public ObsApi(World world, Sessions sessions) {
        this.world = world;
        signatures = new Signatures(world, sessions);
        buckets = new Buckets(world.account().id(), world.defaultProject().region());
    }

    /** Whether its address or its signature is OBS's, or it names a bucket where no other service's prefix stands. */
    public boolean isMeant(HttpExchange exchange, List<String> services) {
        Address address = Address.of(exchange);
        Map<String, List<String>> query = UriText.query(exchange.getRequestURI().getRawQuery());
        if (address.explicit()
                || Dialect.signedIn(exchange.getRequestHeaders().getFirst("Authorization"), query) != null) {
            return true;
        }
        String path = Address.rawPath(exchange.getRequestURI()) + "/";
        return services.stream().noneMatch(service -> path.startsWith("/" + service + "/"))
                && (query.containsKey("apiversion") || buckets.find(address.bucket()) != null);
    }

    public ObsRequest read(HttpExchange exchange, String ownOrigin) throws IOException {
        return new ObsRequest(exchange, spool, ownOrigin);
    }

    public ObsReply answer(ObsRequest request, String requestId) {
        ObsReply reply;
        try {
            reply = handle(request);
        } catch (ObsError e) {
            reply = ObsReply.refusal(request, e, requestId);
        } catch (IOException | RuntimeException e) {
            LOG.log(
                    System.Logger.Level.ERROR,
                    "The emulator failed on " + request.incoming().rawPath(),
                    e);
            reply = ObsReply.refusal(
                    request, new ObsError(500, "InternalError", "The emulator failed: " + e), requestId);
        }
        return withCors(request, reply);
    }

    /** An injected error. Where the test named no code, OBS's own stands in for the gateway's. */
    public ObsReply refuse(ObsRequest request, ApiError error, String requestId) {
        String code = error.code();
        if (code == null || code.startsWith("APIGW.")) {
            code = switch (error.status()) {
                case 403 -> "AccessDenied";
                case 408 -> "RequestTimeout";
                case 429 -> "SlowDown";
                case 503 -> "ServiceUnavailable";
                default -> error.status() < 500 ? "InvalidRequest" : "InternalError";
            };
        }
        return withCors(
                request, ObsReply.refusal(request, new ObsError(error.status(), code, error.text()), requestId));
    }

    public void reset() {
        buckets.clear();
    }

    @Override
    public void close() {
        buckets.clear();
        spool.close();
    }

    private ObsReply withCors(ObsRequest request, ObsReply reply) {
        synchronized (buckets) {
            Bucket bucket = buckets.find(request.address.bucket());
            if (bucket != null) {
                Cors.allow(request, bucket, request.method(), List.of(), reply);
            }
        }
        return reply;
    }

    private ObsReply handle(ObsRequest request) throws IOException {
        if (request.defect != null) {
            throw request.defect;
        }
        if (request.method().equals("HEAD") && request.query("apiversion") != null) {
            if (!request.address.bucket().isEmpty()) {
                buckets.get(request);
            }
            return ObsReply.of(request, 200).header("x-obs-api", "3.0");
        }
        if (request.method().equals("OPTIONS")) {
            synchronized (buckets) {
                return Cors.preflight(request, buckets.get(request));
            }
        }
        boolean signed = signatures.isSigned(request);
        Operation operation = Operation.of(request);
        if (!signed && operation != Operation.POST_FORM) {
            requireOpen(request, operation);
        }
        request.checkMd5();
        if (!request.key.isEmpty()) {
            Version.checkedKey(request.key);
        }
        Instant now = world.now();
        if (operation == Operation.POST_FORM) {
            return FormUpload.post(request, buckets, signatures, now);
        }
        if (operation == Operation.COPY_PART) {
            return Multipart.copyPart(request, buckets, now);
        }
        int pageSizeCap = world.locked(world::pageSizeCap);
        synchronized (buckets) {
            return switch (operation) {
                case LIST_BUCKETS -> buckets.list(request);
                case CREATE_BUCKET -> buckets.create(request, now);
                case HEAD_BUCKET -> buckets.head(request);
                case DELETE_BUCKET -> buckets.delete(request);
                case LOCATION -> buckets.location(request);
                default -> inBucket(operation, request, buckets.get(request), now, pageSizeCap);
            };
        }
    }

    private void requireOpen(ObsRequest request, Operation operation) {
        synchronized (buckets) {
            if (operation == Operation.LIST_BUCKETS
                    || operation == Operation.CREATE_BUCKET
                    || !operation.isOpenToEveryone(request, buckets.get(request))) {
                throw ObsError.denied("The request has no signature, and no ACL opens this to everyone");
            }
        }
    }

    private ObsReply inBucket(Operation operation, ObsRequest request, Bucket bucket, Instant now, int pageSizeCap) {
        return switch (operation) {
            case SETTING -> BucketSettings.handle(request, bucket, Operation.subResource(request));
            case LIST_OBJECTS -> new Lists(request, bucket, pageSizeCap).objects();
            case LIST_VERSIONS -> new Lists(request, bucket, pageSizeCap).versions();
            case LIST_UPLOADS -> new Lists(request, bucket, pageSizeCap).uploads();
            case LIST_PARTS -> new Lists(request, bucket, pageSizeCap).parts();
            case READ -> ObjectReads.read(request, bucket, now);
            case PUT -> ObjectWrites.put(request, bucket, now);
            case COPY -> ObjectWrites.copy(request, bucket, CopySource.of(request, buckets, now), now);
            case APPEND -> ObjectWrites.append(request, bucket, now);
            case SET_METADATA -> ObjectWrites.setMetadata(request, bucket);
            case OBJECT_ACL -> ObjectWrites.acl(request, bucket);
            case RESTORE ->
                ObjectWrites.restore(request, bucket, now, world.isRealistic() ? REALISTIC_RESTORE : Duration.ZERO);
            case DELETE -> Deletes.one(request, bucket, now);
            case DELETE_BATCH -> Deletes.batch(request, bucket, now);
            case START_UPLOAD -> Multipart.start(request, bucket, now);
            case PUT_PART -> Multipart.putPart(request, bucket, now);
            case COMPLETE_UPLOAD -> Multipart.complete(request, bucket, now);
            case ABORT_UPLOAD -> Multipart.abort(request, bucket);
            default -> throw new IllegalArgumentException(operation + " is not a call within a bucket");
        };
    }
}
