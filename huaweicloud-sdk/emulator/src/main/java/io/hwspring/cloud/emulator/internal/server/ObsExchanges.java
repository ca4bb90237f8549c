package io.hwspring.cloud.emulator.internal.server;

import com.sun.net.httpserver.HttpExchange;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.obs.ObsApi;
import io.hwspring.cloud.emulator.internal.obs.ObsReply;
import io.hwspring.cloud.emulator.internal.obs.ObsRequest;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/** Faults and the log around OBS's requests, whose bodies are too large for the other services' path. */
record ObsExchanges(ObsApi api, Faults faults, RequestLog log, boolean realistic, boolean keepAlive) {

    void serve(HttpExchange exchange, String origin) throws IOException {
        String requestId = Ids.hex().toUpperCase(Locale.ROOT);
        try (ObsReply reply = answer(exchange, origin, requestId)) {
            reply.header("Connection", keepAlive ? null : "close").send(exchange, requestId);
        }
    }

    private ObsReply answer(HttpExchange exchange, String origin, String requestId) throws IOException {
        try (ObsRequest request = api.read(exchange, origin)) {
            CountDownLatch cleared = faults.cleared();
            Fault fault = faults.take(request.incoming());
            RequestLog.Entry entry = log.arrived(request.incoming());
            if (fault instanceof Fault.Stall stall) {
                EmulatorServer.stall(cleared, stall.duration());
            }
            if (fault instanceof Fault.Drop drop) {
                if (drop.afterHandling()) {
                    api.answer(request, requestId).close();
                }
                throw new IOException("Dropped on request");
            }
            ObsReply reply;
            if (fault instanceof Fault.Refuse refuse) {
                reply = api.refuse(request, refuse.error(), requestId)
                        .header("Retry-After", refuse.retryAfter().toSeconds());
            } else {
                reply = api.answer(request, requestId);
                reply.header("Retry-After", reply.status() >= 400 && !realistic ? "0" : null);
            }
            log.answered(entry, new Answer(reply.status(), reply.document(), Map.of()));
            return reply;
        }
    }
}
