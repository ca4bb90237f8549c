package io.hwspring.cloud.core.internal.auth;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads text in whichever encoding an editor, a shell or a spreadsheet saved it. */
final class TextFiles {

    private TextFiles() {}

    /** Keys and tokens are ASCII, so a wrong guess at a legacy code page cannot change one. */
    static String decode(byte[] bytes) {
        int[] zeros = new int[4];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int many = bytes.length / 16;
        if (zeros[1] > many && zeros[2] > many) {
            return new String(bytes, Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE"));
        }
        if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        if (zeros[0] > many || zeros[1] > many) {
            return new String(bytes, zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        for (String charset : List.of("UTF-8", "GB18030")) {
            String text = Charset.isSupported(charset) ? new String(bytes, Charset.forName(charset)) : "\uFFFD";
            if (text.indexOf('\uFFFD') < 0) {
                return text;
            }
        }
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
