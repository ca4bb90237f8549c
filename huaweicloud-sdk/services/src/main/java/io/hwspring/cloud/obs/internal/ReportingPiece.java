package io.hwspring.cloud.obs.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongConsumer;

/** A piece that tells how far it has been written. The count does not go back when it is sent again. */
final class ReportingPiece extends Piece {

    private final Piece piece;
    private final LongConsumer progress;
    private long reported;

    ReportingPiece(Piece piece, LongConsumer progress) {
        this.piece = piece;
        this.progress = progress;
    }

    @Override
    public long length() {
        return piece.length();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        piece.writeTo(new OutputStream() {
            private long written;

            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
                written += length;
                if (written > reported) {
                    reported = written;
                    progress.accept(written);
                }
            }
        });
    }
}
