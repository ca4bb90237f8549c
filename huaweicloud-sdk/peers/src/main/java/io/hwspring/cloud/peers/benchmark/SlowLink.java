package io.hwspring.cloud.peers.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.locks.LockSupport;

/** Relays connections to a loopback port, each at a limited rate in each direction. */
final class SlowLink implements AutoCloseable {

    /** How much time a connection may make up after it was idle or kept from the CPU. */
    private static final long BURST_NANOS = 20_000_000;

    private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
    private final ServerSocket listener = new ServerSocket(0, 256, loopback);
    private final long bytesASecond;

    SlowLink(int target, long bytesASecond) throws IOException {
        this.bytesASecond = bytesASecond;
        CannedServer.inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(loopback, target);
                CannedServer.inBackground(() -> relay(client, server));
                CannedServer.inBackground(() -> relay(server, client));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private void relay(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[64 << 10];
            InputStream in = from.getInputStream();
            long due = System.nanoTime();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                due = Math.max(due, System.nanoTime() - BURST_NANOS) + count * 1_000_000_000L / bytesASecond;
                LockSupport.parkNanos(due - System.nanoTime());
                to.getOutputStream().write(buffer, 0, count);
            }
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
