package io.hwspring.cloud.checks.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.checks.EmulatorTime;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.elb.model.Member;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Runs the recipes of the docs on the realistic emulator. */
class RecipesTest {

    private static final Path PAGE = Path.of("../docs/recipes.md");

    @AutoClose
    private final HuaweiCloudEmulator emulator =
            EmulatorTime.stoppedEmulator().realistic(true).start();

    @AutoClose
    private final HuaweiCloud cloud = EmulatorTime.clientOf(emulator)
            .account("shop", account -> account.accessKey(emulator.accessKey(), emulator.secretKey()))
            .account("gone", account -> account.accessKey("DELETEDKEY", "secret"))
            .build();

    /** The page may lay a recipe out in its own way. */
    @ParameterizedTest
    @ValueSource(classes = {CloudProblems.class, ShopStack.class, Inventory.class})
    void thePageShowsWhatIsRun(Class<?> recipe) throws IOException {
        String source =
                Files.readString(Path.of("src/test/java", recipe.getName().replace('.', '/') + ".java"));

        assertThat(Files.readString(PAGE).replaceAll("\\s", ""))
                .contains("```java" + source.replaceFirst("package .*", "").replaceAll("\\s", "") + "```");
    }

    @RestController
    record Jobs(HuaweiCloud cloud) {

        @GetMapping("/job")
        Object job() {
            return cloud.ecs().jobs().get("j1");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "400,Common.0011,404",
        "404,Ecs.0114,404",
        "404,APIGW.0101,502",
        "403,Ecs.0003,502",
        "409,Ecs.9999,409",
        "429,APIGW.0308,503"
    })
    void aProblemHasTheStatusOfWhatHappened(int fromCloud, String code, int toCaller) throws Exception {
        emulator.nextCalls("ecs", 100).fail(fromCloud, code, "the cloud's own text");

        MockHttpServletResponse response = MockMvcBuilders.standaloneSetup(new Jobs(cloud))
                .setControllerAdvice(new CloudProblems())
                .build()
                .perform(get("/job"))
                .andReturn()
                .getResponse();

        assertThat(response.getStatus()).isEqualTo(toCaller);
        assertThat(response.getContentType()).isEqualTo("application/problem+json");
        assertThat(response.getContentAsString()).contains(code).doesNotContain("own text");
    }

    @Test
    void theStackIsBuiltAndLeavesNothing() {
        ShopStack stack = new ShopStack(cloud);

        stack.build(emulator.imageId(), "Example-Pass1");

        assertThat(cloud.rds().instances().list()).hasSize(1);
        assertThat(cloud.elb()
                        .members()
                        .list(cloud.elb().pools().list().toList().get(0).id()))
                .extracting(Member::address)
                .hasSize(2)
                .containsExactlyInAnyOrderElementsOf(cloud.ecs().servers().list().stream()
                        .map(server -> server.privateIp().orElseThrow())
                        .toList());

        emulator.nextCall("elb").fail(400);
        assertThatThrownBy(stack::tearDown).isInstanceOf(ServiceException.class);
        stack.tearDown();

        assertNothingIsLeft();
    }

    @Test
    void soDoesOneThatFailedHalfWay() {
        ShopStack stack = new ShopStack(cloud);
        emulator.failNextJob();

        assertThatThrownBy(() -> stack.build(emulator.imageId(), "Example-Pass1"))
                .isInstanceOf(JobFailedException.class);
        stack.tearDown();

        assertNothingIsLeft();
    }

    private void assertNothingIsLeft() {
        assertThat(cloud.elb().loadBalancers().list()).isEmpty();
        assertThat(cloud.ecs().servers().list()).isEmpty();
        assertThat(cloud.evs().volumes().list()).isEmpty();
        assertThat(cloud.rds().instances().list()).isEmpty();
        assertThat(cloud.vpc().securityGroups().find("shop")).isEmpty();
        assertThat(cloud.vpc().subnets().list()).isEmpty();
        assertThat(cloud.vpc().vpcs().find("shop")).isEmpty();
    }

    @Test
    void theLoopReportsEachAccountInEachRegion() {
        new ShopStack(cloud).build(emulator.imageId(), "Example-Pass1");

        List<String> lines = Inventory.report(cloud, List.of("cn-north-4", "ap-southeast-3"));

        assertThat(lines)
                .hasSize(4)
                .startsWith(
                        "shop in cn-north-4: 2 servers, 0 scaling groups",
                        "shop in ap-southeast-3: 0 servers, 0 scaling groups");
        assertThat(lines.get(2)).startsWith("gone in cn-north-4: unknown: ");
    }

    @Test
    void theVariablesAreAllThatAnApplicationNeeds(@TempDir Path home) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.home=" + home,
                        "-cp",
                        System.getProperty("java.class.path"),
                        VariablesOnly.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("output").toFile());
        Map<String, String> variables = command.environment();
        variables.clear();
        Pattern.compile("(?m)^export (\\w+)=(.*)$")
                .matcher(Files.readString(PAGE))
                .results()
                .forEach(line -> variables.put(line.group(1), line.group(2)));
        variables.replaceAll((name, value) -> name.endsWith("ACCESSKEY")
                ? emulator.accessKey()
                : name.endsWith("SECRETKEY") ? emulator.secretKey() : value);
        variables.put("HUAWEICLOUD_ENDPOINT", emulator.endpoint());
        Process application = command.start();
        try {
            assertThat(application.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            application.destroyForcibly();
        }

        assertThat(home.resolve("output"))
                .content()
                .contains("cn-north-4 has 0 networks", "billing in ap-southeast-3: 0 servers");
    }
}
