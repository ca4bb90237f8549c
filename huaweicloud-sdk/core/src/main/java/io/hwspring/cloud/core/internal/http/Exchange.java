package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.body.StreamedContent;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One attempt to send a request: what the transport needs to know, and what it found out. For one thread. */
public final class Exchange {

    private final HttpRequest request;
    private final Authentication authentication;
    private final Deadline deadline;
    private boolean direct;
    private boolean intercepted = true;
    private boolean trustsConnection;
    private boolean streamsResponse;
    private boolean sent;
    private boolean uploadStarted;
    private @Nullable HttpResponse response;
    private @Nullable HttpRequest authenticated;

    /** What vouches for a request. */
    public interface Authentication {

        Authentication NONE = new Authentication() {};

        /** Called last of all, after the interceptors. */
        default void authenticate(HttpRequest request) {}

        default void addTo(Secrets secrets) {}
    }

    public Exchange(HttpRequest request, Authentication authentication, Deadline deadline) {
        this.request = request;
        this.authentication = authentication;
        this.deadline = deadline;
    }

    /** For an address on this machine or its link: no proxy, and no interceptors. */
    public Exchange direct() {
        direct = true;
        return this;
    }

    /** For a request that must carry nothing of the application's. */
    public Exchange withoutInterceptors() {
        intercepted = false;
        return this;
    }

    /** Saves the millisecond that it takes to check a recently used connection, where a failure would be retried. */
    public Exchange trustConnection(boolean trust) {
        trustsConnection = trust;
        return this;
    }

    /** Leaves the body of a success on the connection. */
    public Exchange streamResponse(boolean stream) {
        streamsResponse = stream;
        return this;
    }

    /** Whether any of the request may have reached the server. */
    public boolean sent() {
        return sent;
    }

    /** A header of the request as it went out, after the interceptors and the signer. */
    public @Nullable String sentHeader(String name) {
        return authenticated == null ? null : authenticated.headers().get(name);
    }

    /** Whether the body can still be sent from its start. */
    public boolean canResend() {
        StreamedContent upload = request.upload();
        return upload == null || upload.isRepeatable() || !uploadStarted;
    }

    /** Everything in this request that a reply or a log must not repeat. */
    public Secrets secrets() {
        Secrets secrets = new Secrets();
        authentication.addTo(secrets);
        request.headers().forEach((name, value) -> secrets.add(Secrets.isSecretName(name) ? value : null));
        for (Map.Entry<String, String> parameter : PercentEncoding.parameters(request.query())) {
            secrets.add(Secrets.isSecretName(parameter.getKey()) ? parameter.getValue() : null);
        }
        byte[] body = request.body();
        return body == null ? secrets : secrets.addFieldsOf(body);
    }

    HttpRequest request() {
        return request;
    }

    Deadline deadline() {
        return deadline;
    }

    /** @param outgoing this exchange's request, or what interceptors made of it */
    void authenticate(HttpRequest outgoing) {
        authentication.authenticate(outgoing);
        authenticated = outgoing;
    }

    /** Interceptors would hold a stream in memory. */
    boolean allowsInterceptors() {
        return intercepted && !direct && !streamsResponse && request.upload() == null;
    }

    boolean isDirect() {
        return direct;
    }

    boolean trustsConnection() {
        return trustsConnection;
    }

    boolean streamsResponse() {
        return streamsResponse;
    }

    void markSent(boolean reachedServer) {
        sent = reachedServer;
    }

    boolean uploadStarted() {
        return uploadStarted;
    }

    void markUploadStarted() {
        uploadStarted = true;
    }

    @Nullable
    HttpResponse response() {
        return response;
    }

    void received(HttpResponse reply) {
        response = reply;
    }
}
