package io.hwspring.cloud.core.internal.session;

import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.Exchange;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.NoReplyException;
import io.hwspring.cloud.core.internal.http.Transport;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;

/** One GET of an address exactly as it is written. Its query may be a right of access, so no message shows it. */
final class AnonymousGet {

    private AnonymousGet() {}

    static OperationResponse send(Transport transport, URI url, Duration limit) {
        URI ascii = URI.create(url.toASCIIString());
        Endpoint origin = Endpoint.origin(ascii, new Property("An address"));
        String path = Objects.requireNonNullElse(ascii.getRawPath(), "");
        HttpRequest request = new HttpRequest(
                        "GET",
                        origin,
                        path.isEmpty() ? "/" : path,
                        Objects.requireNonNullElse(ascii.getRawQuery(), ""),
                        null,
                        null)
                .header("Accept", "*/*");
        try {
            return transport.send(
                    new Exchange(request, Exchange.Authentication.NONE, Deadline.after(limit)).withoutInterceptors());
        } catch (NoReplyException e) {
            String why = e.kind() == NoReplyException.Kind.OUT_OF_TIME
                    ? "no reply within " + limit.toMillis() + " ms"
                    : e.getMessage();
            throw new TransportException("GET " + origin + path + ": " + why, false, e.getCause());
        }
    }
}
