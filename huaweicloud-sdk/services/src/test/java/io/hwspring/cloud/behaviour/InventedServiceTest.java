package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.codegen.Catalog;
import io.hwspring.cloud.codegen.Generator;
import io.hwspring.cloud.codegen.SpringGenerator;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.client.support.HttpRequestWrapper;

/** A model folder is enough to add a service: this one is generated, compiled and called, and nothing else knows it. */
class InventedServiceTest extends LoopbackFixture {

    private static final String HEADER = """
            $version: "2"
            namespace io.hwspring.cloud.zoo
            use io.hwspring.cloud.traits#accessor
            use io.hwspring.cloud.traits#call
            use io.hwspring.cloud.traits#client
            use io.hwspring.cloud.traits#errorRules
            use io.hwspring.cloud.traits#headers
            use io.hwspring.cloud.traits#host
            use io.hwspring.cloud.traits#probe
            use io.hwspring.cloud.traits#returns
            use io.hwspring.cloud.traits#scope
            """;

    private static final String CLIENT = """
            /// The Zoo: animals.
            @client("zoo")
            @host(of: "park", global: true, international: "park-abroad")
            @scope("domain")
            @headers("X-Keeper": "ann")
            @probe(operation: CatsGetFirst, query: { size: "1" })
            @errorRules([{ means: "absent", codes: ["ZOO.7"] }])
            service ZooClient {}
            """;

    private static final String CATS = """
            /// Cats.
            @accessor(name: "cats")
            resource Cats {}

            /// Reads a cat.
            @call(method: "GET", path: "/v1/cats/{cat_id}")
            @returns(type: String, at: "name")
            @errorRules([{ means: "absent", statuses: [400], codes: ["ZOO.1"], text: "Ran Away" }])
            operation CatsGet {}

            /// Reads the first cat.
            @call(method: "GET", path: "/v1/cats")
            @returns(type: String, at: "name")
            @errorRules([{ means: "other", codes: ["ZOO.7"] }])
            operation CatsGetFirst {}
            """;

    /** Stands in for {@code HuaweiCloud}, whose hand-written part has no line about any service. */
    private static final String FACADE = """
            package io.hwspring.cloud;
            public final class Facade extends ServiceClients {
                public Facade(io.hwspring.cloud.core.internal.session.Session session) { super(session); }
            }""";

    @TempDir
    static Path folder;

    private static URLClassLoader generated;

    @BeforeAll
    static void generateAndCompile() throws IOException {
        Path models = Files.createDirectories(folder.resolve("models"));
        for (String traits : List.of("traits.smithy", "service-traits.smithy")) {
            Files.copy(Path.of("../models/common", traits), models.resolve(traits));
        }
        Files.writeString(models.resolve("client.smithy"), HEADER + CLIENT);
        Files.writeString(models.resolve("cats.smithy"), HEADER + CATS);
        Path java = folder.resolve("java");
        Generator.generate(models, Files.createDirectories(folder.resolve("source")), java, folder.resolve("docs"));
        Files.writeString(java.resolve("Facade.java"), FACADE);

        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        Stream.Builder<Path> sources = Stream.builder();
        try (Stream<Path> files = Files.walk(java)) {
            files.filter(Files::isRegularFile).forEach(sources);
        }
        sources.add(Path.of("src/main/java/io/hwspring/cloud/internal/SessionOwner.java"));
        sources.build().map(Path::toString).forEach(arguments::add);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();

        // The real models' index has the same class names, so these must be found first.
        generated =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, InventedServiceTest.class.getClassLoader()) {
                    @Override
                    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                        Class<?> loaded = findLoadedClass(name);
                        boolean own = findResource(name.replace('.', '/') + ".class") != null;
                        return loaded != null ? loaded : own ? findClass(name) : super.loadClass(name, resolve);
                    }
                };
    }

    @AfterAll
    static void closeTheClasses() throws IOException {
        generated.close();
    }

    @Override
    protected ServiceRegistry services() {
        try {
            return (ServiceRegistry) generated
                    .loadClass("io.hwspring.cloud.internal.ModelledServices")
                    .getMethod("registry")
                    .invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static Object cats(Session session, String verb, String... id) throws Throwable {
        Object cloud = generated
                .loadClass("io.hwspring.cloud.Facade")
                .getConstructor(Session.class)
                .newInstance(session);
        Object zoo = cloud.getClass().getMethod("zoo").invoke(cloud);
        Object cats = zoo.getClass().getMethod("cats").invoke(zoo);
        try {
            return id.length == 0
                    ? cats.getClass().getMethod(verb).invoke(cats)
                    : cats.getClass().getMethod(verb, String.class).invoke(cats, id[0]);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    @Test
    void itsHostFollowsItsOwnRule() {
        Builder builder = offline().region("cn-north-4").accessKey(AK, SK);

        assertThat(builder.build().endpoint("zoo")).isEqualTo("https://park.myhuaweicloud.com");
        assertThat(builder.site("international").build().endpoint("zoo"))
                .isEqualTo("https://park-abroad.myhuaweicloud.com");
    }

    @Test
    void aCallGoesToThatHostWithItsScopeAndHeaders() throws Throwable {
        List<String> hosts = new ArrayList<>();
        server.next(Answer.of(200, "{\"name\":\"Tom\"}"));
        // The interceptor answers from the test's server, so the computed host is only ever text.
        Session session = offline()
                .region("r-1")
                .cloud("invalid")
                .accessKey(AK, SK)
                .domainId("d1")
                .customizer(setup -> setup.interceptor((request, body, next) -> {
                    hosts.add(request.getURI().getHost());
                    return next.execute(
                            new HttpRequestWrapper(request) {
                                @Override
                                public URI getURI() {
                                    return URI.create(
                                            server.url() + request.getURI().getRawPath());
                                }
                            },
                            body);
                }))
                .build();

        assertThat(cats(session, "get", "c1")).isEqualTo("Tom");

        assertThat(hosts).containsExactly("park.invalid");
        assertThat(server.last().path()).isEqualTo("/v1/cats/c1");
        assertThat(server.last().headers()).containsEntry("X-Domain-Id", "d1").containsEntry("X-Keeper", "ann");
    }

    @ParameterizedTest
    @CsvSource({
        "get, 400, ZOO.7, why, true",
        "get, 400, ZOO.1, The cat ran away, true",
        "get, 400, ZOO.1, why, false",
        "get, 412, ZOO.1, ran away, false",
        "getFirst, 400, ZOO.1, ran away, false",
        "getFirst, 404, ZOO.7, why, false"
    })
    void itsErrorsMeanWhatItsModelSays(String verb, int status, String code, String text, boolean absent) {
        server.next(Answer.error(status, code, text));
        String[] id = verb.equals("get") ? new String[] {"c1"} : new String[0];

        assertThatThrownBy(() -> cats(withKey().build(), verb, id))
                .isExactlyInstanceOf(absent ? NotFoundException.class : ServiceException.class);
    }

    @Test
    void itsCodeHoldsInItsRestClientAndInNoOtherService() {
        server.handle(request -> Answer.error(400, "ZOO.7", "why"));
        Session session = withKey().build();

        assertThatThrownBy(() -> session.restClient("zoo")
                        .get()
                        .uri("/v1/dogs")
                        .retrieve()
                        .toBodilessEntity())
                .isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> get(session)).isExactlyInstanceOf(ServiceException.class);
    }

    @Test
    void itCanBeProbed() {
        withKey().build().probe("zoo", Duration.ofMinutes(1));

        assertThat(server.last().target()).isEqualTo("/zoo/v1/cats?size=1");
    }

    @Test
    void itGetsABeanWithASwitchAndMetadata() throws IOException {
        Path metadata = Files.writeString(folder.resolve("metadata.json"), """
                {"properties": [], "hints": [{"name": "huaweicloud.health.services", "values": []}]}""");

        SpringGenerator.generate(
                Catalog.load(folder.resolve("models")), metadata, folder.resolve("beans"), folder.resolve("resources"));

        assertThat(folder.resolve("beans/io/hwspring/cloud/autoconfigure/ClientBeans.java"))
                .content()
                .contains("ZooClient huaweiCloudZooClient(HuaweiCloud cloud)", "\"huaweicloud.services.zoo.enabled\"");
        assertThat(folder.resolve("resources/META-INF/additional-spring-configuration-metadata.json"))
                .content()
                .contains("huaweicloud.services.zoo.enabled", "\"value\": \"zoo\"", "The Zoo.");
    }
}
