package io.hwspring.cloud.core.loopback;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/** What a test server does on its socket once it has read a request. */
@FunctionalInterface
public interface Answer {

    Answer OK = of(200, "{}");
    Answer HANG_UP = Socket::close;

    /** Says nothing until the client gives up. */
    Answer SILENCE = socket -> socket.getInputStream().transferTo(OutputStream.nullOutputStream());

    void write(Socket socket) throws Exception;

    static Answer of(int status, String body, String... headers) {
        return of(status, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    static Answer of(int status, byte[] body, String... headers) {
        return socket -> {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            String head = "HTTP/1.1 " + status + " X\r\nContent-Length: " + body.length + "\r\n"
                    + Arrays.stream(headers).map(header -> header + "\r\n").collect(Collectors.joining())
                    + "Content-Type: application/json\r\nX-Request-Id: req-1\r\n\r\n";
            all.write(head.getBytes(StandardCharsets.UTF_8));
            all.write(body);
            all.writeTo(socket.getOutputStream());
        };
    }

    static Answer error(int status, String code, String text, String... headers) {
        return of(status, "{\"error_code\":\"" + code + "\",\"error_msg\":\"" + text + "\"}", headers);
    }

    static Answer raw(String text) {
        return socket -> socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** A byte every few milliseconds: never a silence, and never the end. */
    static Answer drip(String start) {
        return raw(start).then(socket -> {
            for (int i = 0; i < 10_000; i++) {
                socket.getOutputStream().write('x');
                LockSupport.parkNanos(5_000_000);
            }
        });
    }

    default Answer then(Answer next) {
        return socket -> {
            write(socket);
            next.write(socket);
        };
    }
}
