package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.wire.Data;
import io.hwspring.cloud.core.internal.wire.DataType;
import io.hwspring.cloud.core.internal.wire.Types;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An element of a reply, without its namespace and attributes. */
public final class Xml {

    private static final int LARGEST = 16 << 20;
    private static final int DEEPEST = 32;
    private static final int MOST_ELEMENTS = 100_000;

    private final String name;
    private List<Xml> children = List.of();
    private String text = "";

    private Xml(String name) {
        this.name = name;
    }

    /** @throws IllegalArgumentException with a clause that quotes nothing of the reply */
    static Xml parse(OperationResponse response, String root) {
        if (response.length() > LARGEST) {
            throw new IllegalArgumentException("its XML is larger than " + LARGEST + " bytes");
        }
        try {
            // Decoded here, since the JDK's parser prints its own complaint about a bad byte.
            String document = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(response.buffer(), 0, response.length()))
                    .toString();
            Xml found = read(document.substring(Math.max(0, document.indexOf('<'))));
            if (!found.name.equals(root)) {
                throw new IllegalArgumentException("its XML is no " + root);
            }
            return found;
        } catch (XMLStreamException | CharacterCodingException e) {
            throw new IllegalArgumentException("it is not well-formed XML (" + response.length() + " bytes)");
        }
    }

    private static Xml read(String document) throws XMLStreamException {
        // The JDK's own parser, whichever the application brings.
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(document));
        Xml top = new Xml("");
        Deque<Xml> open = new ArrayDeque<>(List.of(top));
        StringBuilder text = new StringBuilder();
        int elements = 0;
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.DTD -> throw new IllegalArgumentException("its XML has a DOCTYPE");
                case XMLStreamConstants.START_ELEMENT -> {
                    if (open.size() > DEEPEST) {
                        throw new IllegalArgumentException("its XML is deeper than " + DEEPEST + " levels");
                    } else if (++elements > MOST_ELEMENTS) {
                        throw new IllegalArgumentException("its XML has more than " + MOST_ELEMENTS + " elements");
                    }
                    open.push(open.element().add(new Xml(reader.getLocalName())));
                    text.setLength(0);
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                case XMLStreamConstants.END_ELEMENT -> {
                    Xml closed = open.pop();
                    closed.text = closed.children.isEmpty() ? text.toString() : "";
                }
                default -> {}
            }
        }
        return top.children.get(0);
    }

    private Xml add(Xml child) {
        if (children.isEmpty()) {
            children = new ArrayList<>();
        }
        children.add(child);
        return child;
    }

    public String name() {
        return name;
    }

    public List<Xml> children() {
        return children;
    }

    /** The elements at the end of a path of names. */
    public List<Xml> all(String... path) {
        Stream<Xml> found = Stream.of(this);
        for (String step : path) {
            found = found.flatMap(parent -> parent.children.stream()).filter(child -> child.name.equals(step));
        }
        return found.toList();
    }

    /** As it was sent: a key can end in a space. */
    public String text() {
        return text;
    }

    /** That of the first child of this name; null if there is none, or it is empty. */
    public @Nullable String text(String child) {
        return textOr(child, null);
    }

    @Nullable
    String textOr(String child, @Nullable String otherwise) {
        for (Xml each : children) {
            if (each.name.equals(child)) {
                return each.text.isEmpty() ? otherwise : each.text;
            }
        }
        return otherwise;
    }

    public String required(String child) {
        String value = text(child);
        if (value == null) {
            throw new IllegalArgumentException("its " + name + " has no " + child);
        }
        return value;
    }

    public boolean flag(String child) {
        return "true".equalsIgnoreCase(Objects.toString(text(child)).strip());
    }

    @Nullable
    Long number(String child) {
        String value = text(child);
        return value == null ? null : Long.valueOf(value.strip());
    }

    public @Nullable Instant time(String child) {
        String value = text(child);
        try {
            return value == null ? null : Instant.parse(value);
        } catch (DateTimeException e) {
            return Types.TIMESTAMP.fromTree(value);
        }
    }

    /** As a data class whose wire names are those of the elements. */
    public <T extends Data> T as(DataType<T> type) {
        T value = type.fromTree(children.isEmpty() ? Map.of() : tree());
        if (value == null) {
            throw new IllegalArgumentException("its " + name + " has another form than expected");
        }
        return value;
    }

    private Object tree() {
        if (children.isEmpty()) {
            return text;
        }
        Map<String, List<Object>> grouped = new LinkedHashMap<>();
        children.forEach(child ->
                grouped.computeIfAbsent(child.name, first -> new ArrayList<>()).add(child.tree()));
        Map<String, Object> fields = new LinkedHashMap<>();
        grouped.forEach((child, values) -> fields.put(child, values.size() == 1 ? values.get(0) : values));
        return fields;
    }
}
