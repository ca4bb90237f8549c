package io.hwspring.cloud.core.internal.http;

import java.io.IOException;
import java.net.SocketException;
import javax.net.ssl.SSLException;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.EndpointDetails;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.apache.hc.core5.http.impl.io.HttpRequestExecutor;
import org.apache.hc.core5.http.io.HttpClientConnection;
import org.apache.hc.core5.http.io.HttpResponseInformationCallback;
import org.apache.hc.core5.http.message.MessageSupport;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** The last step before the socket, and so the one that knows whether a request went out. */
final class RequestWriter extends HttpRequestExecutor {

    private static final Timeout WAIT_FOR_CONTINUE = Timeout.ofSeconds(2);

    /** The server had closed a pooled connection. Nothing was sent on it. */
    static final class StaleConnectionException extends IOException {
        private static final long serialVersionUID = 1L;
    }

    @Override
    public ClassicHttpResponse execute(
            ClassicHttpRequest request,
            HttpClientConnection connection,
            @Nullable HttpResponseInformationCallback callback,
            HttpContext context)
            throws IOException, HttpException {
        if (context instanceof ExchangeContext inFlight && !request.getMethod().equals("CONNECT")) {
            if (!inFlight.exchange().trustsConnection() && isReused(connection) && connection.isStale()) {
                throw new StaleConnectionException();
            }
            inFlight.exchange().markSent(true);
            if (inFlight.exchange().request().upload() != null) {
                return upload(request, connection, inFlight);
            }
        }
        return super.execute(request, connection, callback, context);
    }

    private static boolean isReused(HttpClientConnection connection) {
        EndpointDetails details = connection.getEndpointDetails();
        return details != null && details.getRequestCount() > 0;
    }

    /** Unlike HttpClient's own exchange, this hears a refusal that comes while the body is still being written. */
    private static ClassicHttpResponse upload(
            ClassicHttpRequest request, HttpClientConnection connection, ExchangeContext inFlight)
            throws IOException, HttpException {
        request.setHeader("Expect", "100-continue");
        connection.sendRequestHeader(request);
        connection.flush();
        ClassicHttpResponse reply = connection.isDataAvailable(WAIT_FOR_CONTINUE) ? receive(connection) : null;
        boolean whole = false;
        if (reply == null || reply.getCode() < 200) {
            try {
                connection.sendRequestEntity(request);
                connection.flush();
                whole = true;
                inFlight.exchange().deadline().restart();
                inFlight.allow(inFlight.exchange().deadline().remainingNanos());
                reply = receiveFinal(connection);
            } catch (SocketException | SSLException e) {
                reply = whole ? null : refusalAfter(e, connection);
                if (reply == null) {
                    throw e;
                }
            }
        }
        if (!whole) {
            reply.setHeader("Connection", "close");
        }
        if (MessageSupport.canResponseHaveBody(request.getMethod(), reply)) {
            connection.receiveResponseEntity(reply);
        }
        return reply;
    }

    private static @Nullable ClassicHttpResponse refusalAfter(IOException failure, HttpClientConnection connection) {
        try {
            ClassicHttpResponse reply = receiveFinal(connection);
            return reply.getCode() >= 400 ? reply : null;
        } catch (IOException | HttpException e) {
            failure.addSuppressed(e);
            return null;
        }
    }

    private static ClassicHttpResponse receiveFinal(HttpClientConnection connection) throws IOException, HttpException {
        ClassicHttpResponse reply = receive(connection);
        while (reply.getCode() < 200) {
            reply = receive(connection);
        }
        return reply;
    }

    private static ClassicHttpResponse receive(HttpClientConnection connection) throws IOException, HttpException {
        ClassicHttpResponse reply = connection.receiveResponseHeader();
        if (reply == null) {
            throw new NoHttpResponseException("The server closed the connection");
        }
        return reply;
    }
}
