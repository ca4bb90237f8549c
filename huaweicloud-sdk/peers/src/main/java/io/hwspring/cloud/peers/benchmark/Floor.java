package io.hwspring.cloud.peers.benchmark;

import com.huaweicloud.sdk.ecs.v2.model.ListServersDetailsResponse;
import com.huaweicloud.sdk.ecs.v2.model.ShowServerResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** A socket for each thread, and Jackson's reflective binding to Huawei's classes. It signs, times and checks nothing. */
final class Floor implements Contender {

    private static final String LENGTH = "Content-Length: ";

    private final JsonMapper mapper = new JsonMapper();
    private final ThreadLocal<Connection> connection;

    private record Connection(Socket socket, Incoming replies) {}

    Floor(int port) {
        connection = ThreadLocal.withInitial(() -> connect(port));
    }

    private static Connection connect(int port) {
        try {
            Socket socket = new Socket("127.0.0.1", port);
            socket.setTcpNoDelay(true);
            return new Connection(socket, new Incoming(socket.getInputStream()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String one() throws IOException {
        return get(Account.SERVER_ID, ShowServerResponse.class).getServer().getId();
    }

    @Override
    public List<?> page(int size) throws IOException {
        return get("detail?limit=" + size, ListServersDetailsResponse.class).getServers();
    }

    private <T> T get(String target, Class<T> type) throws IOException {
        Connection open = connection.get();
        String request =
                "GET /v1/" + Account.PROJECT_ID + "/cloudservers/" + target + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n";
        open.socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
        String head = open.replies.head();
        int at = head.indexOf(LENGTH) + LENGTH.length();
        ByteBuffer body = open.replies.body(Integer.parseInt(head, at, head.indexOf('\r', at), 10));
        return mapper.readValue(body.array(), body.position(), body.remaining(), type);
    }
}
