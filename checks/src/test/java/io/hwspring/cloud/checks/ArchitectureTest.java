package io.hwspring.cloud.checks;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What each module may use, and what its public API may show. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {

    private static final DescribedPredicate<JavaClass> JDK = resideInAnyPackage("java..", "javax..", "org.jspecify..");
    private static final DescribedPredicate<JavaClass> JACKSON =
            resideInAnyPackage("tools.jackson..", "com.fasterxml.jackson..");
    private static final DescribedPredicate<JavaClass> SPRING_FRAMEWORK = resideInAnyPackage(
                    "org.springframework..", "org.apache.commons.logging..")
            .and(DescribedPredicate.not(resideInAPackage("org.springframework.boot..")));
    private static final DescribedPredicate<JavaClass> INTERNAL = resideInAPackage("io.hwspring..internal..");

    private static final String DOCTOR = "huaweicloud-doctor";
    private static final String CORE_INTERNAL = "io.hwspring.cloud.core.internal.";

    /** Core's packages, from the top. Each may use only those after it. */
    private static final List<String> CORE_PACKAGES = List.of(
            "sandbox",
            "session",
            "account",
            "pipeline",
            "auth",
            "endpoint",
            "error",
            "retry",
            "http",
            "client",
            "job",
            "paging",
            "wire",
            "service",
            "settings",
            "polling",
            "body");

    /** What an AOT build of the sample leaves behind. */
    private static final Pattern AOT_OUTPUT = Pattern.compile(".*(__|\\$\\$)[^/]*");

    private JavaClasses all;

    @BeforeAll
    void readTheClasses() {
        // The rules need only the names of other libraries' classes.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        List<Path> folders = new ArrayList<>(Checkout.THIS.publishedClasses());
        folders.add(Checkout.THIS.classes(Checkout.SAMPLE));
        folders.add(Checkout.THIS.classes(DOCTOR));
        all = new ClassFileImporter()
                .withImportOption(location -> !location.matches(AOT_OUTPUT))
                .importPaths(folders);
    }

    @Test
    void coreUsesNoSpringBoot() {
        mayUse(
                Checkout.CORE,
                SPRING_FRAMEWORK
                        .or(JACKSON)
                        .or(resideInAnyPackage(
                                "org.apache.hc..", "io.micrometer.observation..", "io.micrometer.common..")));
    }

    @Test
    void servicesUseCoreAndLeaveHttpToIt() {
        mayUse(Checkout.SERVICES, in(Checkout.CORE).or(SPRING_FRAMEWORK).or(JACKSON));
    }

    @Test
    void theEmulatorUsesNeitherTheClientNorAWebFramework() {
        mayUse(Checkout.EMULATOR, resideInAnyPackage("com.sun.net.httpserver..", "tools.jackson.core.."));
    }

    @Test
    void autoConfigurationUsesTheClientsBootAndTheEmulatorsPublicApi() {
        mayUse(
                Checkout.AUTOCONFIGURE,
                in(Checkout.CORE)
                        .or(in(Checkout.SERVICES))
                        .or(in(Checkout.EMULATOR).and(DescribedPredicate.not(INTERNAL)))
                        .or(resideInAnyPackage(
                                "org.springframework..", "org.apache.commons.logging..", "io.micrometer..")));
    }

    @Test
    void theSampleUsesOnlyThePublicApi() {
        noClasses()
                .that(in(Checkout.SAMPLE))
                .and()
                .resideInAPackage("io.hwspring.cloud.sample..")
                .should()
                .dependOnClassesThat(INTERNAL)
                .check(all);
    }

    @Test
    void theDoctorUsesTheClientsBootAndTheEmulatorsPublicApi() {
        mayUse(
                DOCTOR,
                in(Checkout.CORE)
                        .or(in(Checkout.SERVICES))
                        .or(in(Checkout.EMULATOR).and(DescribedPredicate.not(INTERNAL)))
                        .or(resideInAPackage("org.springframework..")));
    }

    @Test
    void theDoctorHasNoPublicApi() {
        noClasses().that(in(DOCTOR)).should().bePublic().check(all);
    }

    @Test
    void noPublicSignatureShowsJacksonOrHttpClient() {
        DescribedPredicate<JavaClass> hidden = JACKSON.or(resideInAPackage("org.apache.hc.."));
        List<JavaClass> api = all.stream()
                .filter(type -> !INTERNAL.test(type) && !in(Checkout.SAMPLE).test(type) && isReachable(type))
                .toList();

        assertThat(api).isNotEmpty();
        assertThat(api.stream()
                        .flatMap(type -> typesShownBy(type)
                                .flatMap(shown -> shown.getAllInvolvedRawTypes().stream())
                                .filter(hidden)
                                .map(shown -> type.getName() + " shows " + shown.getName())))
                .isEmpty();
    }

    @Test
    void packagesAreFreeOfCycles() {
        slices().matching("io.hwspring.(**)").should().beFreeOfCycles().check(all);
    }

    @Test
    void eachPackageOfCoreUsesOnlyThoseBelowIt() {
        classes()
                .that()
                .resideInAPackage(CORE_INTERNAL + ".")
                .should()
                .resideInAnyPackage(corePackages(CORE_PACKAGES))
                .check(all);
        for (int i = 1; i < CORE_PACKAGES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(CORE_INTERNAL + CORE_PACKAGES.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(corePackages(CORE_PACKAGES.subList(0, i)))
                    .check(all);
        }
    }

    private static String[] corePackages(List<String> names) {
        return names.stream().map(name -> CORE_INTERNAL + name).toArray(String[]::new);
    }

    /** The settings are the exception: they are bare values that the builders fill in. */
    @Test
    void noClassOfCoreReachesIntoAnothersFields() {
        fields().that()
                .areDeclaredInClassesThat(
                        in(Checkout.CORE).and(DescribedPredicate.not(resideInAPackage(CORE_INTERNAL + "settings"))))
                .and()
                .areNotStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .bePrivate()
                .check(all);
    }

    @Test
    void everyPackageIsNullMarked() {
        Set<String> unmarked = all.stream()
                .map(JavaClass::getPackage)
                .filter(each -> each.getName().startsWith("io.hwspring."))
                .filter(each -> !each.isAnnotatedWith("org.jspecify.annotations.NullMarked"))
                .map(each -> each.getName())
                .collect(Collectors.toSet());

        assertThat(unmarked).isEmpty();
    }

    private void mayUse(String module, DescribedPredicate<JavaClass> others) {
        classes()
                .that(in(module))
                .should()
                .onlyDependOnClassesThat(describe(
                        "are in the JDK, are its own, or " + others.getDescription(),
                        type -> type.getBaseComponentType().isPrimitive()
                                || JDK.or(in(module)).or(others).test(type.getBaseComponentType())))
                .check(all);
    }

    private static DescribedPredicate<JavaClass> in(String module) {
        String folder = Checkout.THIS.classes(module).toUri().getPath();
        return describe(
                "are in " + module,
                type -> type.getSource()
                        .map(source -> source.getUri())
                        .map(URI::getPath)
                        .filter(path -> path.startsWith(folder))
                        .isPresent());
    }

    private static boolean isReachable(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass().map(ArchitectureTest::isReachable).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }

    /** Inherited members count too, also those of an internal superclass. */
    private static Stream<JavaType> typesShownBy(JavaClass type) {
        List<JavaType> shown = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(shown::add);
        shown.addAll(type.getTypeParameters());
        type.getAllFields().stream().filter(ArchitectureTest::isVisible).forEach(field -> shown.add(field.getType()));
        Stream.concat(type.getAllMethods().stream(), type.getConstructors().stream())
                .filter(ArchitectureTest::isVisible)
                .forEach(code -> {
                    shown.add(code.getReturnType());
                    shown.addAll(code.getParameterTypes());
                    shown.addAll(code.getTypeParameters());
                    shown.addAll(code.getExceptionTypes());
                });
        return shown.stream();
    }
}
