package io.hwspring.cloud.core.internal.paging;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in a list, which users hold as an opaque cursor.
 *
 * @param seen the number of items before it
 * @param size for numbered pages, the size that their numbers rest on; else 0
 * @param marker the marker or the number of pages before it; empty at the start
 */
record Position(long seen, int size, String marker) {

    static final Position START = new Position(0, 0, "");

    private static final Pattern CURSOR = Pattern.compile("(\\d{1,18})\\.(\\d{1,9})\\.(.*)", Pattern.DOTALL);

    static Position parse(String cursor) {
        Matcher parts = CURSOR.matcher(Objects.requireNonNull(cursor, "cursor"));
        if (!parts.matches()) {
            throw new IllegalArgumentException("The cursor is not one that Page.nextCursor() gave");
        }
        return new Position(Long.parseLong(parts.group(1)), Integer.parseInt(parts.group(2)), parts.group(3));
    }

    String cursor() {
        return seen + "." + size + "." + marker;
    }
}
