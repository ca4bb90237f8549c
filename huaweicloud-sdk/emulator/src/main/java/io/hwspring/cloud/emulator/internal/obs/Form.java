package io.hwspring.cloud.emulator.internal.obs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A browser's {@code multipart/form-data}.
 *
 * @param fields those before the file, by lower-case name
 */
record Form(Map<String, String> fields, String fileName, Content file) {
    private static final int MAX_FIELD_BYTES = 256 << 10;
    private static final Pattern BOUNDARY =
            Pattern.compile("(?i)multipart/form-data\\s*;.*?boundary=(?:\"([^\"]+)\"|([^\\s;]+)).*");
    private static final Pattern NAME = Pattern.compile("(?i);\\s*name=(?:\"([^\"]*)\"|([^\\s;]+))");
    private static final Pattern FILE_NAME = Pattern.compile("(?i);\\s*filename=\"([^\"]*)\"");

    static Form read(ObsRequest request) throws IOException {
        Matcher type = BOUNDARY.matcher(Objects.requireNonNullElse(request.header("Content-Type"), ""));
        if (!type.matches()) {
            throw malformed("A POST to a bucket must be multipart/form-data");
        }
        String delimiter = "\r\n--" + value(type);
        // With a line end before it, the first delimiter is like the others.
        String head = "\r\n" + new String(request.body.head(MAX_FIELD_BYTES), ISO_8859_1);
        Map<String, String> fields = new LinkedHashMap<>();
        int at = head.indexOf(delimiter);
        while (at >= 0) {
            int blankLine = head.indexOf("\r\n\r\n", at);
            if (blankLine < 0) {
                break;
            }
            String headers = WireText.fromHeader(head.substring(at + delimiter.length(), blankLine));
            Matcher name = NAME.matcher(headers);
            if (!name.find()) {
                throw malformed("A part of the form has no name");
            }
            int start = blankLine + 4;
            String field = value(name).toLowerCase(Locale.ROOT);
            if (field.equals("file")) {
                Matcher fileName = FILE_NAME.matcher(headers);
                return new Form(
                        fields, fileName.find() ? fileName.group(1) : "", until(request.body, start - 2, delimiter));
            }
            at = head.indexOf(delimiter, start);
            if (at >= 0) {
                fields.putIfAbsent(field, WireText.fromHeader(head.substring(start, at)));
            }
        }
        throw malformed("The form has no field named file in its first " + MAX_FIELD_BYTES + " bytes");
    }

    private static Content until(Content body, long start, String delimiter) throws IOException {
        Search search = new Search(delimiter.getBytes(ISO_8859_1));
        body.writeTo(search, start, body.size() - start);
        if (search.matched < search.wanted.length) {
            throw malformed("The form ends in the middle of its file");
        }
        return body.slice(start, search.seen - search.matched);
    }

    private static String value(Matcher quotedOrBare) {
        return quotedOrBare.group(1) != null ? quotedOrBare.group(1) : quotedOrBare.group(2);
    }

    private static ObsError malformed(String message) {
        return new ObsError(400, "MalformedPOSTRequest", message);
    }

    /** Counts the bytes up to the end of a delimiter, whose first byte occurs in it only once. */
    private static final class Search extends OutputStream {
        final byte[] wanted;
        int matched;
        long seen;

        Search(byte[] wanted) {
            this.wanted = wanted;
        }

        @Override
        public void write(int value) {
            if (matched < wanted.length) {
                seen++;
                matched = (byte) value == wanted[matched] ? matched + 1 : (byte) value == wanted[0] ? 1 : 0;
            }
        }
    }
}
