package io.hwspring.cloud.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a model's author is told, and what reaches the output. The services module tests the generated code itself. */
class GeneratorTest {

    private static final String HEADER = """
            $version: "2"
            namespace io.hwspring.cloud.zoo
            use io.hwspring.cloud.traits#accessor
            use io.hwspring.cloud.traits#call
            use io.hwspring.cloud.traits#client
            use io.hwspring.cloud.traits#lists
            use io.hwspring.cloud.traits#returns
            """;
    private static final String CATS = """
            /// Cats.
            @accessor(name: "cats")
            resource Cats {}

            /// Reads a cat, if `a < b` & such.
            @call(method: "GET", path: "/v1/{project_id}/cats/{cat_id}")
            @returns(type: Cat, at: "cat")
            operation CatsGet {}

            /// A cat.
            structure Cat {
                id: String
            }
            """;

    @TempDir
    Path folder;

    private void generate(String cats) throws IOException {
        Files.createDirectories(folder.resolve("models"));
        Files.createDirectories(folder.resolve("source"));
        for (String traits : List.of("traits.smithy", "service-traits.smithy")) {
            Files.writeString(
                    folder.resolve("models/" + traits), Files.readString(Path.of("../models/common", traits)));
        }
        Files.writeString(
                folder.resolve("models/client.smithy"),
                HEADER + "/// A zoo.\n@client(\"zoo\")\nservice ZooClient {}\n");
        Files.writeString(folder.resolve("models/cats.smithy"), HEADER + cats);
        Generator.generate(
                folder.resolve("models"), folder.resolve("source"), folder.resolve("java"), folder.resolve("docs"));
    }

    private Path generated(String name) {
        return folder.resolve("java/io/hwspring/cloud/zoo/" + name + ".java");
    }

    @Test
    void anOperationBecomesAMethodAndARowOfTheTable() throws IOException {
        generate(CATS);

        assertThat(generated("Cats"))
                .content()
                .contains("public Cat get(String catId)", "if <code>a &lt; b</code> &amp; such");
        assertThat(folder.resolve("docs/zoo.md"))
                .content()
                .contains("`zoo.cats()`", "| `get(catId)` | `Cat` | GET | `/v1/{project_id}/cats/{cat_id}` |");
    }

    @Test
    void aRenamedShapeLeavesNoOldClassBehind() throws IOException {
        generate(CATS);
        generate(CATS.replaceAll("\\bCat\\b", "Feline"));

        assertThat(generated("model/Feline")).exists();
        assertThat(generated("model/Cat")).doesNotExist();
    }

    @Test
    void aHandWrittenMethodAppearsOnItsResource() throws IOException {
        Files.createDirectories(folder.resolve("source"));
        Files.writeString(folder.resolve("source/CatsExtension.java"), """
                package io.hwspring.cloud.zoo;
                import java.util.List;
                final class CatsExtension {
                    /** Feeds them. */
                    static List<String> feed(Cats cats, int grams, String... names) { return null; }
                    private static void wash(Cats cats) {}
                }
                """);

        generate(CATS);

        assertThat(generated("Cats"))
                .content()
                .contains("Feeds them.", "public List<String> feed(int grams, String... names)")
                .contains("return CatsExtension.feed(this, grams, names);")
                .doesNotContain("wash");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id: String | adminPassword: String | its type must be Secret
            id: String | default: String       | needs another Java name
            /// A cat. | // A cat.             | Cat needs documentation
            CatsGet    | DogsGet               | must begin with the name of the one resource
            CatsGet    | CatsList              | needs @lists
            type: Cat  | type: String          | Cat is not used
            at: "cat"  | from: "cat"           | from
            """)
    void aMistakeIsReportedWithItsFile(String right, String wrong, String message) {
        assertThatExceptionOfType(ModelException.class)
                .isThrownBy(() -> generate(CATS.replace(right, wrong)))
                .withMessageContainingAll("cats.smithy:", message);
    }

    private static String catsWithAChangeThatShows(String shows) {
        return "use io.hwspring.cloud.traits#job\nuse io.hwspring.cloud.traits#pending\n"
                + CATS.replace("id: String", "id: String\nname: String\nstatus: Mood")
                + """
                /// Renames a cat.
                @call(method: "POST", path: "/v1/{project_id}/cats/{cat_id}")
                @job(watch: CatsGet, shows: { SHOWS })
                operation CatsRename {
                    input: RenameRequest
                }

                /// A new name.
                structure RenameRequest {
                    @required
                    name: String

                    nickname: String
                }

                /// How a cat feels.
                enum Mood {
                    @pending
                    SULKING

                    CALM
                }
                """.replace("SHOWS", shows);
    }

    @Test
    void aChangeShowsAsARequiredInputOrAConstant() throws IOException {
        generate(catsWithAChangeThatShows("name: \"name\", status: \"CALM\""));

        assertThat(generated("Cats")).content().contains("request.name())", "Mood.CALM)");
        assertThatExceptionOfType(ModelException.class)
                .isThrownBy(() -> generate(catsWithAChangeThatShows("name: \"nickname\"")))
                .withMessageContaining("shows nickname, which is no required input");
    }
}
