package io.hwspring.cloud.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** A page of Markdown. */
record Page(Path file, Node document) {

    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    /** The README in both languages, and everything under docs. */
    static List<Page> all() throws IOException {
        Path root = Checkout.THIS.root();
        try (Stream<Path> docs = Files.walk(root.resolve("docs"))) {
            return Stream.concat(Stream.of(root.resolve("README.md"), root.resolve("README.zh-CN.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(Page::read)
                    .toList();
        }
    }

    static Page read(Path file) {
        try {
            return of(file, Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Page of(Path file, String markdown) {
        return new Page(file, PARSER.parse(markdown));
    }

    static int lineOf(Node node) {
        return node.getSourceSpans().isEmpty()
                ? lineOf(node.getParent())
                : node.getSourceSpans().get(0).getLineIndex() + 1;
    }

    /** Such as {@code docs/testing.md:12}. */
    String place(long line) {
        return Checkout.THIS.root().relativize(file).toString().replace('\\', '/') + ":" + line;
    }

    <N extends Node> List<N> nodes(Class<N> type) {
        List<N> found = new ArrayList<>();
        collect(document, type, found);
        return found;
    }

    /** The names that GitHub gives to the headings. */
    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        for (Heading heading : nodes(Heading.class)) {
            String name = TextContentRenderer.builder()
                    .build()
                    .render(heading)
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            String unique = name;
            for (int repeat = 1; !anchors.add(unique); repeat++) {
                unique = name + "-" + repeat;
            }
        }
        return anchors;
    }

    private static <N extends Node> void collect(Node parent, Class<N> type, List<N> found) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (type.isInstance(node)) {
                found.add(type.cast(node));
            }
            collect(node, type, found);
        }
    }
}
