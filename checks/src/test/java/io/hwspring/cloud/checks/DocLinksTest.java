package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;

class DocLinksTest {

    @Test
    void everyRelativeLinkResolves() throws IOException {
        assertThat(Page.all().stream().flatMap(page -> broken(page).stream())).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsReportedWithItsLine() {
        Page page = Page.of(Checkout.THIS.root().resolve("docs/new.md"), """
                # A `new` page
                [good](../README.md#run), [good](#a-new-page), [elsewhere](https://example.com/x.md)
                [no file](absent.md)
                [no heading](../README.md#absent)
                ![no picture](absent.png)
                """);

        assertThat(broken(page))
                .containsExactly(
                        "docs/new.md:3: absent.md", "docs/new.md:4: ../README.md#absent", "docs/new.md:5: absent.png");
    }

    private static List<String> broken(Page page) {
        return Stream.concat(
                        page.nodes(Link.class).stream().flatMap(link -> check(page, link, link.getDestination())),
                        page.nodes(Image.class).stream().flatMap(image -> check(page, image, image.getDestination())))
                .toList();
    }

    private static Stream<String> check(Page page, Node node, String destination) {
        return destination.matches("[a-z]+:.*") || resolves(page, URI.create(destination))
                ? Stream.empty()
                : Stream.of(page.place(Page.lineOf(node)) + ": " + destination);
    }

    private static boolean resolves(Page page, URI link) {
        if (link.getPath().isEmpty()) {
            return page.anchors().contains(link.getFragment());
        }
        Path target = page.file().resolveSibling(link.getPath()).normalize();
        return target.startsWith(Checkout.THIS.root())
                && Files.exists(target)
                && (link.getFragment() == null || Page.read(target).anchors().contains(link.getFragment()));
    }
}
