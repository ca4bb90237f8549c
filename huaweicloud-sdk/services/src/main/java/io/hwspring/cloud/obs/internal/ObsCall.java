package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.body.StreamedContent;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.ResponseHandler;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects one request, and sends it through the pipeline. For one thread. */
public final class ObsCall {

    private final ObsContext obs;
    private final Operation operation;
    private final List<String> bucketAndKey;
    private final List<Map.Entry<String, String>> query = new ArrayList<>();
    private final Map<String, String> headers = new HashMap<>();
    private byte @Nullable [] body;
    private @Nullable StreamedContent content;

    ObsCall(ObsContext obs, Operation operation, List<String> bucketAndKey) {
        this.obs = obs;
        this.operation = operation;
        this.bucketAndKey = bucketAndKey;
    }

    /** A parameter without a value, such as {@code acl}. */
    public ObsCall subResource(String name) {
        query.add(Map.entry(name, ""));
        return this;
    }

    /** Left out if the value is null or empty. */
    public ObsCall query(String name, @Nullable Object value) {
        String text = value == null ? "" : value.toString();
        if (!text.isEmpty()) {
            query.add(Map.entry(name, Names.unicode(name, text)));
        }
        return this;
    }

    public ObsCall query(Map<String, ? extends @Nullable Object> parameters) {
        parameters.forEach(this::query);
        return this;
    }

    /** Null stands for the latest. A blank id is refused, since it would mean the latest too. */
    public ObsCall version(@Nullable String versionId) {
        return versionId == null ? this : query("versionId", Names.id("versionId", versionId));
    }

    /** Left out if the value is null. */
    public ObsCall header(String name, @Nullable Object value) {
        if (value != null) {
            headers.put(name, value.toString());
        }
        return this;
    }

    public ObsCall headers(Map<String, String> more) {
        headers.putAll(more);
        return this;
    }

    public ObsCall xml(XmlText document) {
        return text("application/xml", document.toString());
    }

    /** With its MD5, which several settings require. */
    public ObsCall text(String contentType, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return body(bytes).header("Content-Type", contentType).header("Content-MD5", Checksums.contentMd5(bytes));
    }

    ObsCall body(byte[] bytes) {
        body = bytes;
        return this;
    }

    ObsCall body(StreamedContent streamed) {
        content = streamed;
        return this;
    }

    OperationRequest request() {
        return new OperationRequest(operation, bucketAndKey, query, headers, body, content);
    }

    public <T> T send(ResponseHandler<T> handler) {
        return obs.session().execute(obs.runtime().protocol(), request(), handler);
    }

    public void send() {
        send(OperationResponse::status);
    }

    /** Sends it, and reads a reply that is an XML document with this root. */
    public <T> T read(String root, Function<Xml, T> reader) {
        return send(response -> reader.apply(Xml.parse(response, root)));
    }
}
