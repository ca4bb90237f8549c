package io.hwspring.cloud.core.internal.http;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StreamUtils;

/** Reads replies within the size limit, into buffers that a few calls at a time can reuse. */
final class ResponseReader {

    private static final byte[] EMPTY = {};
    private static final int SMALL = 8 * 1024;
    private static final int LARGEST_KEPT = 1024 * 1024;
    private static final int LARGEST_ERROR = 256 * 1024;

    private final int limit;
    private final AtomicReferenceArray<byte @Nullable []> spare = new AtomicReferenceArray<>(8);

    /** One buffer above {@link #LARGEST_KEPT}, for a run of full pages. The collector may take it back. */
    private final AtomicReference<@Nullable SoftReference<byte[]>> spareLarge = new AtomicReference<>();

    ResponseReader(int limit) {
        this.limit = limit;
    }

    /** Leaves the connection open, and possibly unread, if the result has a defect. */
    HttpResponse read(ClassicHttpResponse reply) throws IOException {
        HttpEntity entity = reply.getEntity();
        long declared = entity == null ? 0 : entity.getContentLength();
        if (entity == null || declared == 0) {
            return new HttpResponse(reply.getCode(), reply.getHeaders(), EMPTY, 0, null);
        }
        boolean failed = reply.getCode() >= 300;
        int most = failed ? Math.min(limit, LARGEST_ERROR) : limit;
        Header encoding = reply.getFirstHeader("Content-Encoding");
        boolean gzip =
                encoding != null && encoding.getValue().toLowerCase(Locale.ROOT).contains("gzip");
        if (!gzip && declared > most) {
            return tooLarge(reply);
        }
        try {
            InputStream raw = entity.getContent();
            if (!gzip) {
                return read(reply, raw, (int) declared, most);
            }
            // Closing the decompressor frees native memory; it must not drain an endless reply on the way.
            try (InputStream in = new GZIPInputStream(StreamUtils.nonClosing(raw), SMALL)) {
                return read(reply, in, -1, most);
            }
        } catch (ZipException | EOFException e) {
            return defective(reply, "its gzip encoding is broken");
        } catch (IOException e) {
            if (failed) {
                // The status already tells what became of the request.
                return defective(reply, "it broke off");
            }
            throw e;
        }
    }

    private HttpResponse read(ClassicHttpResponse reply, InputStream in, int declared, int most) throws IOException {
        // Only successes come back for reuse.
        byte[] buffer = reply.getCode() < 300 ? take(declared) : new byte[declared < 0 ? SMALL : declared];
        int length = 0;
        while (length != declared) {
            if (length == Math.min(buffer.length, most)) {
                int next = in.read();
                if (next < 0) {
                    break;
                }
                if (length == most) {
                    return tooLarge(reply);
                }
                buffer = grow(buffer, (int) Math.min(most, 2L * length));
                buffer[length++] = (byte) next;
                continue;
            }
            int count = in.read(buffer, length, Math.min(buffer.length, most) - length);
            if (count < 0) {
                break;
            }
            length += count;
        }
        return new HttpResponse(reply.getCode(), reply.getHeaders(), buffer, length, null);
    }

    private byte[] grow(byte[] full, int size) {
        byte[] larger = size > LARGEST_KEPT ? take(size) : new byte[size];
        System.arraycopy(full, 0, larger, 0, full.length);
        return larger;
    }

    private byte[] take(int size) {
        if (size > LARGEST_KEPT) {
            SoftReference<byte[]> kept = spareLarge.getAndSet(null);
            byte[] buffer = kept == null ? null : kept.get();
            return buffer != null && buffer.length >= size ? buffer : new byte[size];
        }
        for (int i = 0; i < spare.length(); i++) {
            byte[] buffer = spare.getAndSet(i, null);
            if (buffer != null && buffer.length >= size) {
                return buffer;
            }
        }
        return new byte[Math.max(size, SMALL)];
    }

    void recycle(byte[] buffer) {
        if (buffer.length > LARGEST_KEPT) {
            spareLarge.set(new SoftReference<>(buffer));
        } else if (buffer.length >= SMALL) {
            int slot = 0;
            while (slot < spare.length() && !spare.compareAndSet(slot, null, buffer)) {
                slot++;
            }
        }
    }

    private HttpResponse tooLarge(ClassicHttpResponse reply) {
        return defective(
                reply,
                "it is larger than " + limit + " bytes. Ask for smaller pages, or raise "
                        + "huaweicloud.http.max-response-size");
    }

    private static HttpResponse defective(ClassicHttpResponse reply, String defect) {
        return new HttpResponse(reply.getCode(), reply.getHeaders(), EMPTY, 0, defect);
    }
}
