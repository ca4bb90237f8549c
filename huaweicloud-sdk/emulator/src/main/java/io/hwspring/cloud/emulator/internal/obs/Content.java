package io.hwspring.cloud.emulator.internal.obs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Bytes that never change, as pieces of spooled blocks, so that copying and joining move no data. Whoever keeps one
 * beyond the life of its source retains it, and releases it later.
 */
final class Content {
    private record Piece(Spool.Block block, long offset, long length) {}

    static final Content EMPTY = new Content(List.of(), Checksums.md5(new byte[0]), 0);

    private final List<Piece> pieces;
    private final long size;
    private final String md5;
    private final long crc;

    Content(Spool.Block block, long size, Checksums sums) {
        this(List.of(new Piece(block, 0, size)), sums.md5(), sums.crc());
    }

    private Content(List<Piece> pieces, String md5, long crc) {
        this.pieces = pieces;
        this.size = pieces.stream().mapToLong(Piece::length).sum();
        this.md5 = md5;
        this.crc = crc;
    }

    static Content join(List<Content> parts) {
        List<Piece> pieces = new ArrayList<>();
        ByteArrayOutputStream digests = new ByteArrayOutputStream();
        long crc = 0;
        for (Content part : parts) {
            pieces.addAll(part.pieces);
            digests.writeBytes(HexFormat.of().parseHex(part.md5));
            crc = Crc64.join(crc, part.crc, part.size);
        }
        return new Content(pieces, Checksums.md5(digests.toByteArray()), crc);
    }

    /** Reads the range, for its checksums. */
    Content slice(long offset, long length) throws IOException {
        Checksums sums = new Checksums();
        writeTo(sums, offset, length);
        return new Content(pieces(offset, length), sums.md5(), sums.crc());
    }

    long size() {
        return size;
    }

    /** In hexadecimal. Of joined contents, it is the MD5 of their MD5s. */
    String md5() {
        return md5;
    }

    /** As it is written in a header. */
    String crc() {
        return Long.toUnsignedString(crc);
    }

    Content retain() {
        pieces.forEach(piece -> piece.block().retain());
        return this;
    }

    void release() {
        pieces.forEach(piece -> piece.block().release());
    }

    /** The first bytes, up to the limit. */
    byte[] head(int limit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writeTo(out, 0, Math.min(size, limit));
        return out.toByteArray();
    }

    void writeTo(OutputStream out, long offset, long length) throws IOException {
        for (Piece piece : pieces(offset, length)) {
            piece.block().writeTo(out, piece.offset(), piece.length());
        }
    }

    private List<Piece> pieces(long offset, long length) {
        List<Piece> within = new ArrayList<>();
        long start = 0;
        for (Piece piece : pieces) {
            long from = Math.max(offset, start);
            long to = Math.min(offset + length, start + piece.length());
            if (from < to) {
                within.add(new Piece(piece.block(), piece.offset() + from - start, to - from));
            }
            start += piece.length();
        }
        return within;
    }
}
