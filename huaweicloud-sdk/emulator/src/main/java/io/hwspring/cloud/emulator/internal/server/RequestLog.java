package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.kit.Incoming;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest requests in order of arrival, bounded in number and in bytes. */
public final class RequestLog {
    /** A request and, once it is answered, its reply. */
    public static final class Entry {
        private final Incoming request;
        private @Nullable Answer answer;
        private boolean evicted;

        private Entry(Incoming request) {
            this.request = request;
        }

        private long bytes() {
            return request.body().length + (answer == null ? 0L : answer.body().length);
        }
    }

    /** Makes a snapshot of an entry. The status is 0 while there is no reply. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(Incoming request, int status, byte[] reply);
    }

    private static final int MAX_ENTRIES = 10_000;
    private static final long MAX_BYTES = 32L << 20;

    private final Deque<Entry> entries = new ArrayDeque<>();
    private long bytes;

    RequestLog() {}

    public synchronized <T> List<T> snapshot(Reader<T> reader) {
        return entries.stream()
                .map(entry -> entry.answer == null
                        ? reader.read(entry.request, 0, new byte[0])
                        : reader.read(entry.request, entry.answer.status(), entry.answer.body()))
                .toList();
    }

    public synchronized void clear() {
        entries.forEach(entry -> entry.evicted = true);
        entries.clear();
        bytes = 0;
    }

    synchronized Entry arrived(Incoming request) {
        Entry entry = new Entry(request);
        entries.addLast(entry);
        grow(entry.bytes());
        return entry;
    }

    synchronized void answered(Entry entry, Answer answer) {
        if (!entry.evicted) {
            entry.answer = answer;
            grow(answer.body().length);
        }
    }

    private void grow(long added) {
        bytes += added;
        while (entries.size() > MAX_ENTRIES || (bytes > MAX_BYTES && entries.size() > 1)) {
            Entry oldest = entries.removeFirst();
            oldest.evicted = true;
            bytes -= oldest.bytes();
        }
    }
}
