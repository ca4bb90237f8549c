package io.hwspring.cloud.core.loopback;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.net.ssl.SSLContext;

/** HTTP/1.1 on bare sockets, so that a test can misbehave in any way. */
public final class LoopbackServer implements AutoCloseable {

    private static final int LARGEST_KEPT = 1024 * 1024;

    private final ServerSocket listener;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final Queue<Received> received = new ConcurrentLinkedQueue<>();
    private final Queue<Answer> script = new ConcurrentLinkedQueue<>();
    private final AtomicInteger connections = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Function<Received, Answer> handler = request -> Answer.OK;
    private volatile Function<Received, Answer> beforeBody = request -> null;

    public LoopbackServer() {
        this(null);
    }

    public LoopbackServer(SSLContext tls) {
        try {
            InetAddress loopback = InetAddress.getByName("127.0.0.1");
            listener = tls == null
                    ? new ServerSocket(0, 256, loopback)
                    : tls.getServerSocketFactory().createServerSocket(0, 256, loopback);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        threads.submit(() -> {
            while (true) {
                Socket socket = listener.accept();
                connections.incrementAndGet();
                sockets.add(socket);
                threads.submit(() -> serve(socket));
            }
        });
    }

    public int port() {
        return listener.getLocalPort();
    }

    public String url() {
        return "http://127.0.0.1:" + port();
    }

    /** Answers for the next requests, ahead of the handler. */
    public void next(Answer... answers) {
        script.addAll(List.of(answers));
    }

    public void handle(Function<Received, Answer> answers) {
        handler = answers;
    }

    /** An answer given here, on the headers alone, ends the connection. */
    public void beforeBody(Function<Received, Answer> answers) {
        beforeBody = answers;
    }

    public List<Received> requests() {
        return List.copyOf(received);
    }

    public List<Received> requests(String pathEnd) {
        return received.stream()
                .filter(request -> request.path().endsWith(pathEnd))
                .toList();
    }

    public Received last() {
        return requests().get(received.size() - 1);
    }

    public int connections() {
        return connections.get();
    }

    public void dropConnections() {
        sockets.forEach(LoopbackServer::closeQuietly);
    }

    private Void serve(Socket socket) throws Exception {
        try (socket) {
            socket.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(socket.getInputStream());
            while (true) {
                String[] start = line(in).split(" ");
                Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                for (String line = line(in); !line.isEmpty(); line = line(in)) {
                    String[] parts = line.split(":", 2);
                    headers.merge(parts[0], parts[1].strip(), (first, second) -> first + "," + second);
                }
                Answer early = beforeBody.apply(new Received(start[0], start[1], headers, new byte[0], 0));
                if (early != null) {
                    early.write(socket);
                    return null;
                }
                if (headers.containsKey("Expect")) {
                    Answer.raw("HTTP/1.1 100 Continue\r\n\r\n").write(socket);
                }
                ByteArrayOutputStream body = new ByteArrayOutputStream();
                long length = readBody(in, headers, body);
                Received request = new Received(start[0], start[1], headers, body.toByteArray(), length);
                received.add(request);
                Answer scripted = script.poll();
                (scripted != null ? scripted : handler.apply(request)).write(socket);
            }
        } finally {
            sockets.remove(socket);
        }
    }

    private static long readBody(InputStream in, Map<String, String> headers, ByteArrayOutputStream body)
            throws IOException {
        if (!headers.containsKey("Transfer-Encoding")) {
            return copy(in, Long.parseLong(headers.getOrDefault("Content-Length", "0")), body);
        }
        long total = 0;
        long size;
        do {
            size = copy(in, Long.parseLong(line(in), 16), body);
            total += size;
            line(in);
        } while (size > 0);
        return total;
    }

    private static long copy(InputStream in, long length, ByteArrayOutputStream body) throws IOException {
        byte[] chunk = new byte[(int) Math.min(length, 64 * 1024)];
        for (long left = length; left > 0; ) {
            int count = in.read(chunk, 0, (int) Math.min(left, chunk.length));
            if (count < 0) {
                throw new EOFException();
            }
            body.write(chunk, 0, Math.min(count, LARGEST_KEPT - body.size()));
            left -= count;
        }
        return length;
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException();
            }
            line.append((char) c);
        }
        return line.toString().strip();
    }

    private static boolean closeQuietly(Closeable closeable) {
        try {
            closeable.close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() {
        closeQuietly(listener);
        dropConnections();
        threads.shutdownNow();
    }
}
