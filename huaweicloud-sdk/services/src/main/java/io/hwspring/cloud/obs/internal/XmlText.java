package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.settings.Property;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a request's XML document. */
public final class XmlText {

    private final StringBuilder out = new StringBuilder(256);

    private XmlText() {}

    /** @param content as for {@link #add} */
    public static XmlText of(String root, Object content) {
        XmlText document = new XmlText();
        document.add(root, content);
        return document;
    }

    /** The elements for a map, in order: a name, its content, the next name and so on. */
    public static Map<String, @Nullable Object> elements(@Nullable Object... namesAndContents) {
        Map<String, @Nullable Object> elements = new LinkedHashMap<>();
        for (int i = 0; i < namesAndContents.length; i += 2) {
            elements.put(String.valueOf(namesAndContents[i]), namesAndContents[i + 1]);
        }
        return elements;
    }

    /** A list repeats the element, a map gives its children, null leaves it out, and anything else is its text. */
    private void add(String name, @Nullable Object content) {
        if (content instanceof List<?> list) {
            list.forEach(each -> add(name, each));
        } else if (content != null) {
            if (!Property.isMadeOf(name, "-_.")) {
                throw new IllegalArgumentException("An XML element's name has only letters, digits and '-_.'");
            }
            out.append('<').append(name).append('>');
            if (content instanceof Map<?, ?> children) {
                children.forEach((child, value) -> add(String.valueOf(child), value));
            } else {
                escape(name, content.toString());
            }
            out.append("</").append(name).append('>');
        }
    }

    private void escape(String name, String text) {
        if (!canHold(Names.unicode(name, text))) {
            throw new IllegalArgumentException(name + " holds a control character, which XML cannot carry");
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '\t', '\n', '\r' -> out.append("&#").append((int) c).append(';');
                default -> out.append(c);
            }
        }
    }

    static boolean canHold(String text) {
        return text.chars().allMatch(c -> (c >= ' ' && c < 0xFFFE) || c == '\t' || c == '\n' || c == '\r');
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
