package io.hwspring.cloud.emulator.internal.kit;

import java.util.List;

/** Tags in the form that Nova, Glance and server details give them: {@code key=value}, or a bare key. */
public final class TagText {

    private TagText() {}

    public static List<String> of(Obj row) {
        Obj tags = Tags.of(row);
        return tags.keys().stream()
                .map(key -> tags.is(key, "") ? key : key + "=" + tags.str(key))
                .toList();
    }

    /** As {@code [{key, value}]}, each text split at its first separator. */
    public static List<Obj> parse(List<String> texts, char separator) {
        return texts.stream()
                .map(text -> {
                    int at = text.indexOf(separator);
                    return at < 0
                            ? Obj.of("key", text)
                            : Obj.of("key", text.substring(0, at), "value", text.substring(at + 1));
                })
                .toList();
    }

    public static void add(Obj row, String text) {
        Tags.put(row, parse(List.of(text), '='));
    }

    public static void replace(Obj row, List<String> texts) {
        Obj checked = new Obj();
        Tags.put(checked, parse(texts, '='));
        Tags.of(row).keys().clear();
        Tags.of(row).merge(Tags.of(checked));
    }

    /** Refuses with a 404 unless the row has this tag, which its key alone can name. */
    public static void require(Obj row, String text) {
        if (!matches(row, text)) {
            throw ApiError.notFound("Tag " + text + " could not be found");
        }
    }

    public static void remove(Obj row, String text) {
        require(row, text);
        Tags.remove(row, parse(List.of(text), '='));
    }

    /** A bare key matches any value. */
    public static boolean matches(Obj row, String text) {
        return Tags.of(row).has(text) || of(row).contains(text);
    }
}
