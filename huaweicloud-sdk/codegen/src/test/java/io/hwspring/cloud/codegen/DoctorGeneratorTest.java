package io.hwspring.cloud.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which calls of a service that nobody has told the doctor about it takes. */
class DoctorGeneratorTest {

    private static final String VAULT = """
            $version: "2"
            namespace io.hwspring.cloud.bank
            use io.hwspring.cloud.traits#accessor
            use io.hwspring.cloud.traits#behind
            use io.hwspring.cloud.traits#call
            use io.hwspring.cloud.traits#lists
            use io.hwspring.cloud.traits#returns

            /// Boxes.
            @accessor(name: "boxes")
            resource Boxes {}

            /// Lists boxes.
            @call(method: "GET", path: "/v1/boxes")
            @lists(of: Box, at: "boxes")
            operation BoxesList {}

            /// Reads a box.
            @call(method: "GET", path: "/v1/boxes/{box_id}")
            @returns(type: OpenBox, at: "box")
            operation BoxesGet {}

            /// A box.
            structure Box {
                id: String
                name: String
            }

            /// A box and what is in it.
            structure OpenBox {
                papers: PaperList
            }

            list PaperList {
                member: Paper
            }

            /// A paper.
            structure Paper {
                text: String
            }

            @sensitive
            string Secret
            """;

    private static final String SECRET_VAULT = VAULT.replace("text: String", "text: Secret");

    @TempDir
    Path folder;

    private String calls(String model) throws IOException {
        return calls(model, "");
    }

    private String calls(String model, String harmless) throws IOException {
        Path models = Files.createDirectories(folder.resolve("models"));
        for (String name : List.of("traits.smithy", "service-traits.smithy")) {
            Files.copy(Path.of("../models/common", name), models.resolve(name));
        }
        Files.writeString(models.resolve("boxes.smithy"), model);
        Files.writeString(models.resolve("client.smithy"), """
                $version: "2"
                namespace io.hwspring.cloud.bank
                /// A bank.
                @io.hwspring.cloud.traits#client("bank")
                service BankClient {}
                """);
        Path exceptions = Files.writeString(
                folder.resolve("exceptions.json"), "{\"leftOut\": {}, \"harmless\": {" + harmless + "}}");
        DoctorGenerator.generate(
                models, Files.createDirectories(folder.resolve("source")), exceptions, folder.resolve("java"));
        return Files.readString(folder.resolve("java/io/hwspring/cloud/doctor/ModelledCalls.java"));
    }

    @Test
    void aNewServiceJoinsWithItsListAndItsGet() throws IOException {
        assertThat(calls(VAULT)).contains("cloud.bank().boxes().list()", "Box::id", "cloud.bank().boxes().get(id)");
    }

    @Test
    void aGetThatTakesANameIsGivenTheName() throws IOException {
        assertThat(calls(VAULT.replace("{box_id}", "{box_name}"))).contains("Box::name");
    }

    @Test
    void aSecretAtAnyDepthRulesTheCallOut() throws IOException {
        assertThat(calls(SECRET_VAULT))
                .contains("boxes().list()", "leaveOut(\"boxes.get\", \"its reply can hold a secret\")")
                .doesNotContain("get(id)");
    }

    @Test
    void aSecretThatIsNamedAsHarmlessDoesNot() throws IOException {
        assertThat(calls(SECRET_VAULT, "\"io.hwspring.cloud.bank#Paper$text\": \"Never sent\""))
                .contains("get(id)");
    }

    @Test
    void anExceptionThatNamesNothingFailsTheBuild() {
        assertThatThrownBy(() -> calls(VAULT, "\"io.hwspring.cloud.bank#Paper$ink\": \"Gone\""))
                .hasMessageContaining("Paper$ink");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "GET", path: "/v1/boxes")          | "GET", path: "/v1/rooms/{room_id}/boxes") | .list(
            "GET", path: "/v1/boxes")          | "GET", path: "/v1/partners/boxes")        | .list(
            operation BoxesList                | @deprecated(message: "Use `get`.") operation BoxesList | .list(
            "GET", path: "/v1/boxes/{box_id}") | "POST", path: "/v1/boxes/{box_id}")       | get(id)
            """)
    void whatNeedsMoreIsRetiredOrMayWriteIsNotSent(String before, String after, String call) throws IOException {
        assertThat(calls(VAULT.replace(before, after))).doesNotContain(call);
    }

    @Test
    void aHandWrittenListIsCalledInPlaceOfTheOperationBehindIt() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("source")).resolve("BoxesExtension.java"), """
                package io.hwspring.cloud.bank;
                import io.hwspring.cloud.bank.model.Box;
                import io.hwspring.cloud.core.Pager;
                final class BoxesExtension {
                    /** Lists boxes. */
                    static Pager<Box> list(Boxes boxes) { return boxes.search(); }
                    /** May do anything. */
                    static Pager<Box> listFresh(Boxes boxes) { return boxes.search(); }
                }
                """);

        assertThat(calls(VAULT.replace("operation BoxesList", "@behind(\"list\")\noperation BoxesSearch")))
                .contains("boxes().list()", "get(id)", "leaveOut(\"boxes.listFresh\"")
                .doesNotContain("search()", "listFresh()");
    }
}
