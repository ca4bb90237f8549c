package io.hwspring.cloud.core.internal.paging;

import org.jspecify.annotations.Nullable;

/**
 * How one operation pages. Paths into the reply are keys joined by slashes.
 *
 * @param cursor the parameter that says where a page starts
 * @param size the parameter that says how long it is; empty if there is none
 * @param max the largest size that the service takes
 * @param preferred the size asked for unless the user says otherwise
 * @param total where the reply has the length of the whole list
 * @param next where the reply has the next marker, bare or in links; without it, the last item's id is the marker
 * @param more where the reply says whether another page follows
 * @param mayBeIgnored whether some regions send the whole list, whatever page is asked for
 */
public record Paging(
        Style style,
        String cursor,
        String size,
        int max,
        int preferred,
        @Nullable String total,
        @Nullable String next,
        @Nullable String more,
        boolean mayBeIgnored) {

    public static final Paging NONE =
            new Paging(Style.NONE, "", "", Integer.MAX_VALUE, Integer.MAX_VALUE, null, null, null, false);

    /** What the cursor parameter counts. */
    public enum Style {
        /** The service sends everything at once. */
        NONE,
        /** An opaque marker. */
        MARKER,
        /** Rows, from 0. */
        OFFSET,
        /** Pages, from 1. */
        PAGE
    }

    public static Paging by(Style style, String cursor, String size, int max, int preferred) {
        return new Paging(style, cursor, size, max, preferred, null, null, null, false);
    }

    public Paging total(String path) {
        return new Paging(style, cursor, size, max, preferred, path, next, more, mayBeIgnored);
    }

    public Paging next(String path) {
        return new Paging(style, cursor, size, max, preferred, total, path, more, mayBeIgnored);
    }

    public Paging more(String path) {
        return new Paging(style, cursor, size, max, preferred, total, next, path, mayBeIgnored);
    }

    public Paging ignoredInPlaces() {
        return new Paging(style, cursor, size, max, preferred, total, next, more, true);
    }
}
