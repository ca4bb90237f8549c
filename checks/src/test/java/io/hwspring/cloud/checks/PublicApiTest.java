package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublicApiTest {

    private static final List<String> LIBRARY = List.of("""
            package shop;
            public final class Cart extends shop.internal.Holder {
                public Cart(shop.internal.Holder wiring) {}
                public void add(String item) {}
                public java.util.List<String> items() { return null; }
            }""", """
            package shop;
            public interface Listener { void changed(); }""", """
            package shop.internal;
            public abstract class Holder {
                public int size() { return 0; }
                protected void grow() {}
            }""", """
            package shop.internal;
            public class Wiring { public void connect() {} }""");

    @TempDir
    Path scratch;

    @Test
    void aRemovedMethodIsABreak() throws Exception {
        assertThat(breaksAfter(code -> code.replace("public void add(String item) {}", "")))
                .containsExactly("shop.Cart.add(java.lang.String): METHOD_REMOVED");
    }

    @Test
    void aMethodRemovedFromAnInternalSuperclassIsABreak() throws Exception {
        assertThat(breaksAfter(code -> code.replace("public int size() { return 0; }", "")))
                .containsExactly("shop.Cart.size(): METHOD_REMOVED");
    }

    @Test
    void aChangedTypeArgumentIsABreak() throws Exception {
        assertThat(breaksAfter(code -> code.replace("List<String>", "List<Integer>")))
                .singleElement()
                .asString()
                .startsWith("shop.Cart.items");
    }

    @Test
    void aMethodThatUsersMustNowImplementIsABreak() throws Exception {
        assertThat(breaksAfter(code -> code.replace("void changed();", "void changed(); void closed();")))
                .containsExactly("shop.Listener.closed(): METHOD_ADDED_TO_INTERFACE");
    }

    @Test
    void aClassThatIsNoLongerPublicIsABreak() throws Exception {
        assertThat(breaksAfter(code -> code.replace("public interface", "interface")))
                .contains("shop.Listener: CLASS_REMOVED");
    }

    @Test
    void additionsAndInternalChangesAreNoBreak() throws Exception {
        assertThat(breaksAfter(code -> code.replace("Holder", "Container")
                        .replace("connect", "join")
                        .replace("grow", "widen")
                        .replace("public void add(", "public void clear() {} public void add(")))
                .isEmpty();
    }

    private List<String> breaksAfter(UnaryOperator<String> change) throws Exception {
        return compile("after", change).breaksSince(compile("before", code -> code), scratch);
    }

    private PublicApi compile(String name, UnaryOperator<String> change) throws Exception {
        Path classes = Files.createDirectory(scratch.resolve(name));
        List<Source> sources = LIBRARY.stream().map(change).map(Source::new).toList();
        List<String> options = List.of("--release", "17", "-proc:none", "-cp", "", "-d", classes.toString());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .getTask(null, null, null, options, null, sources)
                        .call())
                .isTrue();
        return new PublicApi(List.of(classes));
    }
}
