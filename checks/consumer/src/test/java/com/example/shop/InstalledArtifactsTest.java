package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.HuaweiCloud;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** What an install with the release profile leaves in the Maven repository. */
class InstalledArtifactsTest {

    private static final Path GROUP = Path.of(System.getProperty("localRepository"), "io/hwspring/cloud");
    private static final String VERSION = HuaweiCloud.class.getPackage().getImplementationVersion();

    /** Each artifact, and what it puts on its user's class path. */
    private static final Map<String, List<String>> BRINGS = Map.of(
            "huaweicloud-core",
            List.of("jspecify", "spring-web", "httpclient5", "jackson-databind", "micrometer-observation"),
            "huaweicloud-services",
            List.of("huaweicloud-core"),
            "huaweicloud-emulator",
            List.of("jspecify", "jackson-core"),
            "huaweicloud-spring-boot-autoconfigure",
            List.of("huaweicloud-services", "spring-boot-autoconfigure"),
            "huaweicloud-spring-boot-starter",
            List.of("spring-boot-starter", "huaweicloud-spring-boot-autoconfigure"),
            "huaweicloud-spring-boot-test",
            List.of(
                    "huaweicloud-spring-boot-autoconfigure",
                    "huaweicloud-emulator",
                    "spring-boot-starter-test",
                    "junit-jupiter",
                    "assertj-core"));

    private static final Set<String> ARTIFACTS = BRINGS.keySet();
    private static final String BOM = "huaweicloud-bom";

    @Test
    void nothingElseIsInstalled() throws IOException {
        try (Stream<Path> folders = Files.list(GROUP)) {
            assertThat(folders.map(folder -> folder.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.concat(ARTIFACTS.stream(), Stream.of(BOM)).toList());
        }
    }

    @Test
    void theBomHasOurArtifactsAndNoOthers() throws Exception {
        Element bom = pomOf(BOM);

        assertThat(children(bom)).extracting(Element::getTagName).doesNotContain("parent", "dependencies", "build");
        assertThat(children((Element) bom.getElementsByTagName("dependencies").item(0)))
                .allSatisfy(
                        dependency -> assertThat(text(dependency, "version")).isEqualTo(VERSION))
                .extracting(dependency -> text(dependency, "artifactId"))
                .containsExactlyInAnyOrderElementsOf(ARTIFACTS);
    }

    @ParameterizedTest
    @FieldSource("ARTIFACTS")
    void thePomIsFlatAndBringsOnlyWhatIsNeededAtRunTime(String artifact) throws Exception {
        Element pom = pomOf(artifact);
        assertThat(Files.readString(file(artifact, ".pom"))).doesNotContain("${");
        assertThat(children(pom))
                .extracting(Element::getTagName)
                .containsExactlyInAnyOrder(
                        "modelVersion", "groupId", "artifactId", "version", "description", "licenses", "dependencies");

        List<Element> dependencies =
                children((Element) pom.getElementsByTagName("dependencies").item(0));
        assertThat(dependencies).allSatisfy(dependency -> {
            assertThat(text(dependency, "scope")).isEqualTo("compile");
            assertThat(text(dependency, "version")).isNotEmpty();
        });
        assertThat(dependencies)
                .filteredOn(dependency -> !text(dependency, "optional").equals("true"))
                .extracting(dependency -> text(dependency, "artifactId"))
                .containsExactlyInAnyOrderElementsOf(BRINGS.get(artifact));
    }

    @Test
    void everyJarNamesItsModuleAndNoPackageIsSplit() {
        List<String> packages = new ArrayList<>();
        for (String artifact : ARTIFACTS) {
            ModuleDescriptor module = ModuleFinder.of(file(artifact, ".jar"))
                    .findAll()
                    .iterator()
                    .next()
                    .descriptor();
            assertThat(module.name())
                    .isEqualTo("io.hwspring.cloud." + artifact.substring(artifact.lastIndexOf('-') + 1));
            packages.addAll(module.packages());
        }
        assertThat(packages).contains("io.hwspring.cloud.core").doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @FieldSource("ARTIFACTS")
    void everyClassHasItsSource(String artifact) throws IOException {
        List<String> expected = entries(artifact, ".jar").stream()
                .filter(name -> name.endsWith(".class") && !name.contains("$"))
                .map(name -> name.replace(".class", ".java"))
                .toList();

        assertThat(Set.copyOf(entries(artifact, "-sources.jar"))).containsAll(expected);
    }

    @Test
    void javadocCoversGeneratedClassesAndLeavesOutInternalOnes() throws IOException {
        List<String> pages = new ArrayList<>();
        for (String artifact : ARTIFACTS) {
            pages.addAll(entries(artifact, "-javadoc.jar"));
        }
        assertThat(pages)
                .contains(
                        "io/hwspring/cloud/core/Pager.html",
                        "io/hwspring/cloud/ecs/model/Server.html",
                        "io/hwspring/cloud/emulator/HuaweiCloudEmulator.html",
                        "io/hwspring/cloud/autoconfigure/HuaweiCloudConnectionDetails.html",
                        "io/hwspring/cloud/test/HuaweiCloudTest.html")
                .noneMatch(page -> page.contains("/internal/"));
    }

    private static Element pomOf(String artifact) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file(artifact, ".pom").toFile())
                .getDocumentElement();
    }

    private static Path file(String artifact, String ending) {
        return GROUP.resolve(artifact).resolve(VERSION).resolve(artifact + "-" + VERSION + ending);
    }

    private static List<String> entries(String artifact, String ending) throws IOException {
        try (ZipFile jar = new ZipFile(file(artifact, ending).toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    private static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    private static String text(Element parent, String tag) {
        return children(parent).stream()
                .filter(child -> child.getTagName().equals(tag))
                .map(Element::getTextContent)
                .findFirst()
                .orElse("");
    }
}
