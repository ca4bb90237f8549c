package io.hwspring.cloud.peers.benchmark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Answers from prepared bytes, on loopback and with keep-alive. It runs in another process than the clients. */
final class CannedServer implements AutoCloseable {

    private static final byte[] NOT_FOUND = reply("404 Not Found", "{}");

    private final ServerSocket listener = new ServerSocket(0, 256, InetAddress.getByName("127.0.0.1"));

    /** By a part of the request line. */
    private final Map<String, byte[]> replies = new LinkedHashMap<>();

    CannedServer() throws IOException {
        Payloads payloads = new Payloads();
        replies.put("/cloudservers/" + Account.SERVER_ID, reply("200 OK", payloads.one()));
        replies.put("limit=1000", reply("200 OK", payloads.page(1000)));
        replies.put("limit=100", reply("200 OK", payloads.page(100)));
        inBackground(() -> {
            while (true) {
                Socket socket = listener.accept();
                inBackground(() -> serve(socket));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private void serve(Socket socket) throws IOException {
        try (socket) {
            socket.setTcpNoDelay(true);
            Incoming requests = new Incoming(socket.getInputStream());
            while (true) {
                socket.getOutputStream().write(replyTo(requests.head()));
            }
        }
    }

    private byte[] replyTo(String head) {
        for (Map.Entry<String, byte[]> reply : replies.entrySet()) {
            if (head.contains(reply.getKey())) {
                return reply.getValue();
            }
        }
        return NOT_FOUND;
    }

    private static byte[] reply(String status, String body) {
        return String.join(
                        "\r\n",
                        "HTTP/1.1 " + status,
                        "Content-Type: application/json;charset=UTF-8",
                        "Content-Length: " + body.length(),
                        "Connection: keep-alive",
                        "X-Request-Id: 6e0b3d9a47c15f82b9d04a7e31c8f5d2",
                        "",
                        body)
                .getBytes(StandardCharsets.US_ASCII);
    }

    static void inBackground(Loop loop) {
        Thread thread = new Thread(() -> {
            try {
                loop.run();
            } catch (IOException e) {
                // A loop ends when its socket is closed.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    interface Loop {
        void run() throws IOException;
    }
}
