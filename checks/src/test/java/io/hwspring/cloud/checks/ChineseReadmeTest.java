package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;

class ChineseReadmeTest {

    private final Page english = Page.read(Checkout.THIS.root().resolve("README.md"));
    private final Page chinese = Page.read(Checkout.THIS.root().resolve("README.zh-CN.md"));

    @Test
    void hasTheSameCodeBlocks() {
        assertThat(blocksOf(chinese)).isNotEmpty().isEqualTo(blocksOf(english));
    }

    @Test
    void linksToTheSamePages() {
        assertThat(linksOf(chinese)).isNotEmpty().hasSameElementsAs(linksOf(english));
    }

    private static List<String> blocksOf(Page page) {
        return page.nodes(FencedCodeBlock.class).stream()
                .map(block -> block.getInfo() + "\n" + block.getLiteral())
                .toList();
    }

    private static List<String> linksOf(Page page) {
        return page.nodes(Link.class).stream()
                .map(Link::getDestination)
                .filter(target -> !target.startsWith("README"))
                .toList();
    }
}
