package io.hwspring.cloud.obs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;

/** A relay on loopback in front of the emulator, which can cut a connection or change a byte in either direction. */
final class FaultyLink implements AutoCloseable {

    final Direction up = new Direction();
    final Direction down = new Direction();

    private final ServerSocket listener;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();

    /** Counts the bytes of all connections. */
    static final class Direction {

        private long passed;
        private long due = Long.MAX_VALUE;
        private int times;
        private long every;
        private boolean cuts;
        private Runnable then = () -> {};

        void cutAfter(long bytes) {
            cutAfter(bytes, 1, () -> {});
        }

        /** @param action runs before the reader can notice the cut */
        synchronized void cutAfter(long bytes, int count, Runnable action) {
            due = passed + bytes;
            every = bytes;
            times = count;
            cuts = true;
            then = action;
        }

        synchronized void flipAfter(long bytes) {
            cutAfter(bytes, 1, () -> {});
            cuts = false;
        }

        /** Gives how many bytes go on before a cut, or -1 for no cut. */
        private synchronized int apply(byte[] chunk, int count) {
            if (passed + count <= due) {
                passed += count;
                return -1;
            }
            int at = (int) (due - passed);
            chunk[at] ^= 1;
            passed += cuts ? at : count;
            due = --times > 0 ? passed + every : Long.MAX_VALUE;
            then.run();
            return cuts ? at : -1;
        }
    }

    FaultyLink(int port) {
        try {
            InetAddress loopback = InetAddress.getByName("127.0.0.1");
            listener = new ServerSocket(0, 100, loopback);
            inBackground(() -> {
                while (true) {
                    Socket client = listener.accept();
                    Socket server = new Socket(loopback, port);

                    sockets.addAll(List.of(client, server));
                    inBackground(() -> relay(client, server, up));
                    inBackground(() -> relay(server, client, down));
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void inBackground(Callable<?> task) {
        Thread thread = new Thread(new FutureTask<>(task));
        thread.setDaemon(true);
        thread.start();
    }

    private static boolean relay(Socket from, Socket to, Direction direction) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] chunk = new byte[16 * 1024];
            for (int count = from.getInputStream().read(chunk);
                    count >= 0;
                    count = from.getInputStream().read(chunk)) {
                int cut = direction.apply(chunk, count);
                to.getOutputStream().write(chunk, 0, cut < 0 ? count : cut);
                if (cut >= 0) {
                    return false;
                }
            }
            return true;
        }
    }

    String endpoint() {
        return "http://127.0.0.1:" + listener.getLocalPort() + "/{service}";
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
