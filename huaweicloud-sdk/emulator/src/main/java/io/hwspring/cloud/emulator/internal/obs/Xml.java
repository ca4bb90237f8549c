package io.hwspring.cloud.emulator.internal.obs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An element that was read or is to be written. Namespaces and attributes are not read. */
final class Xml {
    private static final int MAX_DEPTH = 16;

    private final String name;
    private final List<Xml> children = new ArrayList<>();
    private String attributes = "";
    private String text = "";

    Xml(String name) {
        this.name = name;
    }

    Xml(String name, String text) {
        this.name = name;
        this.text = text;
    }

    static Xml read(byte[] bytes, String root) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        Xml document = new Xml("");
        Deque<Xml> open = new ArrayDeque<>(List.of(document));
        try {
            XMLStreamReader in = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
            while (in.hasNext()) {
                int event = in.next();
                if (event == XMLStreamConstants.DTD || open.size() > MAX_DEPTH) {
                    throw ObsError.malformed("The XML has a DOCTYPE, or is over " + MAX_DEPTH + " elements deep");
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    open.push(open.element().open(in.getLocalName()));
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    open.pop();
                } else if (event == XMLStreamConstants.CHARACTERS
                        && open.element().children.isEmpty()) {
                    open.element().text += in.getText();
                }
            }
        } catch (XMLStreamException e) {
            throw ObsError.malformed("The body is not well-formed XML");
        }
        return document.required(root);
    }

    /** Adds a child and returns it. */
    Xml open(String childName) {
        Xml child = new Xml(childName);
        children.add(child);
        return child;
    }

    /** Adds a child with this text, unless it is null. */
    Xml add(String childName, @Nullable Object value) {
        if (value != null) {
            children.add(new Xml(childName, value.toString()));
        }
        return this;
    }

    Xml attribute(String attribute, String value) {
        attributes += " " + attribute + "=\"" + value + "\"";
        return this;
    }

    List<Xml> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    List<String> texts(String childName) {
        return all(childName).stream().map(Xml::text).toList();
    }

    Xml required(String childName) {
        return all(childName).stream()
                .findFirst()
                .orElseThrow(() -> ObsError.malformed("The element " + childName + " is missing"));
    }

    String text() {
        return text;
    }

    @Nullable
    String text(String childName) {
        return texts(childName).stream().findFirst().orElse(null);
    }

    /** A copy in which the text of each element of that name is changed. */
    Xml map(String element, UnaryOperator<String> change) {
        Xml copy = new Xml(name, name.equals(element) ? change.apply(text) : text);
        children.forEach(child -> copy.children.add(child.map(element, change)));
        return copy;
    }

    byte[] bytes(@Nullable String namespace) {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>");
        write(out, namespace == null ? "" : " xmlns=\"" + namespace + "\"");
        return out.toString().getBytes(UTF_8);
    }

    private void write(StringBuilder out, String namespace) {
        out.append('<').append(name).append(namespace).append(attributes).append('>');
        if (children.isEmpty()) {
            escape(out);
        }
        children.forEach(child -> child.write(out, ""));
        out.append("</").append(name).append('>');
    }

    // XML 1.0 has no way to write most control characters: a list of such keys needs encoding-type=url.
    private void escape(StringBuilder out) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                default -> {
                    if (c < ' ') {
                        out.append("&#").append((int) c).append(';');
                    } else {
                        out.append(c);
                    }
                }
            }
        }
    }
}
