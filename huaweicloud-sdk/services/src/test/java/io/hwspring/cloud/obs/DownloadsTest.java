package io.hwspring.cloud.obs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.loopback.OwnJvm;
import io.hwspring.cloud.obs.model.ObjectInfo;
import io.hwspring.cloud.obs.model.VersioningStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever goes wrong, a read gives the right bytes or throws. */
class DownloadsTest extends EmulatedObs {

    private final byte[] content = random(5 * PART + 17);

    @TempDir
    Path folder;

    @BeforeEach
    void store() throws IOException {
        direct.put("demo", "k", content);
        Files.writeString(folder.resolve("target"), "old");
        emulator.clearRequests();
    }

    private byte[] read(String way) throws IOException {
        if (way.equals("readBytes")) {
            return objects.readBytes("demo", "k");
        } else if (way.equals("open")) {
            try (InputStream in = objects.open("demo", "k")) {
                // Never asks for the end, so a check that waits for it would be missed.
                return in.readNBytes(content.length);
            }
        }
        objects.download("demo", "k", folder.resolve("target"));
        return Files.readAllBytes(folder.resolve("target"));
    }

    private void assertTargetAsItWas() {
        assertThat(folder.toFile().list()).containsExactly("target");
        assertThat(folder.resolve("target")).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"readBytes", "open", "download"})
    void brokenConnectionsAreResumed(String way) throws IOException {
        link.down.cutAfter(150_000, 8, () -> {});

        assertThat(Arrays.mismatch(read(way), content)).isEqualTo(-1);
        assertThat(requests("GET").size()).isGreaterThan(8);
        assertThat(leased(cloud)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"readBytes", "open", "download"})
    void aChangedByteIsFound(String way) {
        link.down.flipAfter(way.equals("download") ? 5000 : PART);

        assertThatThrownBy(() -> read(way)).hasMessageContainingAll("demo/k", "checksum");
        assertTargetAsItWas();
        assertThat(objects.readBytes("demo", "k")).hasSameSizeAs(content);
    }

    @ParameterizedTest
    @ValueSource(strings = {"readBytes", "open", "download"})
    void anObjectThatIsReplacedMeanwhileIsNotMixed(String way) {
        link.down.cutAfter(5000, 1, () -> direct.put("demo", "k", new byte[content.length]));

        assertThatThrownBy(() -> read(way)).hasMessageContaining("was replaced");
        assertTargetAsItWas();
    }

    @ParameterizedTest
    @ValueSource(strings = {"readBytes", "open", "download"})
    void withVersionsTheOldOneIsReadToItsEnd(String way) throws IOException {
        obs.buckets().setVersioning("demo", VersioningStatus.ENABLED);
        direct.put("demo", "k", content);
        link.down.cutAfter(5000, 1, () -> direct.put("demo", "k", "new"));

        assertThat(Arrays.mismatch(read(way), content)).isEqualTo(-1);
    }

    @Test
    void withoutRetriesABreakIsFinalAndStaysSo() throws IOException {
        link.down.cutAfter(5000);
        try (InputStream in =
                open(b -> b.retry(r -> r.maxAttempts(1))).obs().objects().open("demo", "k")) {
            assertThatThrownBy(in::readAllBytes).isInstanceOf(IOException.class).hasMessageContaining("broke at byte");
            assertThatThrownBy(in::read).isInstanceOf(IOException.class);
        }
    }

    @Test
    void aFileGetsARangeWithProgressOnAPoolOfOne() throws IOException {
        List<Long> progress = new ArrayList<>();
        StoredObjects pooled =
                open(b -> b.http(http -> http.maxConnections(1))).obs().objects();

        ObjectInfo info = pooled.download(
                "demo",
                "k",
                folder.resolve("new"),
                o -> o.offset(7).length(3 * PART + 1).onProgress(progress::add));

        assertThat(folder.resolve("new")).hasBinaryContent(Arrays.copyOfRange(content, 7, 3 * PART + 8));
        assertThat(progress).isSorted().hasSize(4).endsWith(3L * PART + 1);
        assertThat(info.size()).isEqualTo(content.length);
    }

    @Test
    void anEmptyObjectGivesAnEmptyFile() {
        direct.put("demo", "k", "");

        objects.download("demo", "k", folder.resolve("target"));

        assertThat(folder.resolve("target")).isEmptyFile();
    }

    @Test
    void aTargetThatCannotBeWrittenIsAClearError() {
        assertThatIllegalArgumentException().isThrownBy(() -> objects.download("demo", "k", folder));
        assertThatThrownBy(() -> objects.download("demo", "k", folder.resolve("absent/file")))
                .isInstanceOf(HuaweiCloudException.class)
                .hasMessageContaining("absent/file");
        assertThat(requests("GET")).isEmpty();
        assertThatThrownBy(() -> objects.download("demo", "absent", folder.resolve("target")))
                .isInstanceOf(NotFoundException.class);
        assertTargetAsItWas();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aLinkIsFollowedAndPermissionsAreKept() throws IOException {
        Files.setPosixFilePermissions(folder.resolve("target"), PosixFilePermissions.fromString("rw-------"));

        objects.download("demo", "k", Files.createSymbolicLink(folder.resolve("link"), folder.resolve("target")));

        assertThat(folder.resolve("target")).hasBinaryContent(content);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("target"))))
                .isEqualTo("rw-------");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDiskThatTakesNoMoreLeavesTheTarget(@TempDir Path logs) throws Exception {
        // A limit on the size of the process's files fails a write half-way, as a full disk does.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1000 && exec \"$@\"", "sh"));
        command.addAll(OwnJvm.command(
                List.of("-XX:TieredStopAtLevel=1"),
                LimitedDownload.class,
                emulator.endpoint(),
                emulator.accessKey(),
                emulator.secretKey(),
                folder.resolve("target").toString()));

        String output = OwnJvm.run(command, logs);

        assertThat(output).contains("The download could not write");
        assertTargetAsItWas();
    }

    @Test
    void aLongSkipAsksForARange() throws IOException {
        try (InputStream in = objects.open("demo", "k")) {
            in.skipNBytes(content.length - 10);

            assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(content, content.length - 10, content.length));
        }
        assertThat(requests("GET")).extracting(request -> request.status()).containsExactly(200, 206);
    }

    @Test
    void readBytesKeepsToTheLimit() {
        HuaweiCloud limited = open(b -> b.http(http -> http.maxResponseSize(1000)));

        assertThatThrownBy(() -> limited.obs().objects().readBytes("demo", "k"))
                .hasMessageContaining("huaweicloud.http.max-response-size");
        assertThat(limited.obs().objects().readBytes("demo", "k", o -> o.length(1000)))
                .hasSize(1000);
        assertThat(leased(limited)).isZero();
    }
}
