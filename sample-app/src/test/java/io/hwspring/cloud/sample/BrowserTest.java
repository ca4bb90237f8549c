package io.hwspring.cloud.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.obs.ObsClient;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.springframework.beans.factory.annotation.Autowired;

/** Drives the page in a real Chromium, and leaves a screenshot at {@code target/console.png}. */
class BrowserTest extends ConsoleTest {

    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static ChromeDriver browser;

    @BeforeAll
    static void startChromium() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            String reason = "Skipping the browser test: chromium and chromedriver are not both on the PATH";
            System.err.println(reason);
            Assumptions.abort(reason);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--window-size=1280,1080",
                        "--hide-scrollbars",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium's sandbox does not start as root.
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @AfterEach
    void stopPolling() {
        browser.get("about:blank");
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void createsAServerAndShowsItsJobAndItsCalls() throws IOException {
        emulator.jobDuration(Duration.ofMinutes(5));
        open();
        assertThat(text("#emulator-banner")).contains("Running on the emulator");
        eventually(() -> assertThat(text("#health")).isEqualTo("Health UP"));

        create("checkout");
        eventually(() -> assertThat(row("checkout").getText()).contains("BUILD"));
        assertThat(text("#jobs li")).contains("Create checkout", "Running");
        assertThat(browser.findElements(By.cssSelector("#jobs progress"))).hasSize(1);
        Files.write(Path.of("target/console.png"), browser.getScreenshotAs(OutputType.BYTES));

        emulator.advanceClock(Duration.ofMinutes(5));
        eventually(() -> assertThat(row("checkout").getText()).contains("ACTIVE"));
        eventually(() -> assertThat(text("#jobs li")).contains("Create checkout", "Done"));
        assertThat(text("#calls")).contains("servers.create", "jobs.get");
        assertThat((List<?>) browser.executeScript("return performance.getEntriesByType('resource').map(r => r.name)"))
                .isNotEmpty()
                .allMatch(url -> url.toString().startsWith(origin()));
    }

    @Test
    void stopsStartsAndDeletesAServer() {
        open();

        click("[aria-label='Stop web-1']");
        eventually(() -> assertThat(row("web-1").getText()).contains("SHUTOFF"));
        click("[aria-label='Start web-1']");
        eventually(() -> assertThat(row("web-1").getText()).contains("ACTIVE"));

        click("[aria-label='Delete web-2']");
        click("#confirm [value=keep]");
        click("[aria-label='Delete web-1']");
        click("#confirm [value=delete]");
        eventually(() -> assertThat(text("#servers")).doesNotContain("web-1").contains("web-2"));
    }

    @Test
    void showsNamesAndTheCloudsErrorsAsText(@Autowired EcsClient ecs) {
        ecs.servers().update(ecs.servers().find("web-2").orElseThrow().id(), s -> s.name(MARKUP));
        open();
        assertThat(text("#servers")).contains(MARKUP);

        emulator.nextCall("ecs").matching("POST", "/cloudservers").fail(400, "Ecs.0013", "No quota left " + MARKUP);
        create("one-too-many");
        eventually(() -> assertThat(text("#error")).contains("No quota left " + MARKUP, "Ecs.0013"));

        emulator.failNextJob("Ecs.0319", "No capacity " + MARKUP);
        click("#create button");
        eventually(() -> assertThat(text("#jobs li")).contains("one-too-many", "Failed", "No capacity " + MARKUP));
        assertThat(browser.findElements(By.cssSelector("img[src=x]"))).isEmpty();
    }

    @Test
    void uploadsDownloadsAndDeletesAFile(@TempDir Path folder) throws IOException {
        byte[] content = new byte[20_000_000];
        new Random(1).nextBytes(content);
        Path downloads = Files.createDirectory(folder.resolve("downloads"));
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        open();
        browser.executeScript("""
                const uploads = document.getElementById("uploads");
                new MutationObserver((changes) => changes.forEach((change) => window.progress = change.target.value))
                    .observe(uploads, { subtree: true, attributeFilter: ["value"] });
                """);

        choose(Files.write(folder.resolve("photos.bin"), content));
        eventually(() -> assertThat(text("#files")).contains("photos.bin", "20.0 MB"));
        assertThat(browser.executeScript("return window.progress")).isEqualTo(100L);
        assertThat(text("#uploads")).isEmpty();

        click("[aria-label='Download photos.bin']");
        eventually(() -> assertThat(downloads.resolve("photos.bin")).hasBinaryContent(content));
        assertThat(emulator.requests("obs"))
                .filteredOn(request -> request.query("Signature") != null)
                .singleElement()
                .satisfies(request -> assertThat(request.header("User-Agent")).contains("Chrome"));

        click("[aria-label='Delete photos.bin']");
        click("#confirm [value=delete]");
        eventually(() -> assertThat(text("#files")).doesNotContain("photos.bin").contains("welcome.txt"));
    }

    @Test
    void showsKeysAndARefusedUploadAsText(@Autowired ObsClient obs, @TempDir Path folder) throws IOException {
        String key = "报告/a+b&c#1 " + MARKUP;
        obs.objects().put("shop-files", key, "");
        open();
        assertThat(text("#files")).contains(key);

        emulator.nextCall("obs").matching("PUT", "notes.txt").fail(403, "AccessDenied", "No " + MARKUP);
        choose(Files.writeString(folder.resolve("notes.txt"), "hello"));
        eventually(() -> assertThat(text("#error")).contains("No " + MARKUP, "AccessDenied"));
        assertThat(text("#files")).doesNotContain("notes.txt");
        assertThat(browser.findElements(By.cssSelector("img[src=x]"))).isEmpty();

        click("[aria-label='Delete " + key + "']");
        click("#confirm [value=delete]");
        eventually(() -> assertThat(obs.objects().find("shop-files", key)).isEmpty());
    }

    private static void choose(Path file) {
        browser.findElement(By.id("chooser")).sendKeys(file.toString());
    }

    private void open() {
        browser.get(origin());
        eventually(() -> assertThat(text("#calls")).isNotEmpty());
    }

    private static void create(String name) {
        browser.findElement(By.name("name")).sendKeys(name);
        click("#create button");
    }

    private static void click(String selector) {
        eventually(
                () -> browser.findElement(By.cssSelector(selector + ":enabled")).click());
    }

    private static WebElement row(String name) {
        return browser.findElement(By.xpath("//tbody[@id='servers']/tr[td[1]/text()='" + name + "']"));
    }

    private static String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getText();
    }

    private static void eventually(ThrowingRunnable check) {
        await().atMost(Duration.ofMinutes(1)).ignoreExceptions().untilAsserted(check);
    }
}
