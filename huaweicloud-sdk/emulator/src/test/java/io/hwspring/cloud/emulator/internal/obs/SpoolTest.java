package io.hwspring.cloud.emulator.internal.obs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    private final byte[] large = new byte[200_000];

    @TempDir
    Path parent;

    SpoolTest() {
        new Random(1).nextBytes(large);
    }

    @Test
    void aSmallBodyNeedsNoFolder() throws IOException {
        try (Spool spool = new Spool(parent)) {
            Content content = spool.read(new ByteArrayInputStream("123456789".getBytes(UTF_8)), 9);

            assertThat(content.crc()).isEqualTo("11051210869376104954");
            assertThat(parent).isEmptyDirectory();
        }
    }

    @Test
    void manySmallBodiesSpillToFiles() throws IOException {
        try (Spool spool = new Spool(parent)) {
            for (int i = 0; i < 200; i++) {
                spool.read(new ByteArrayInputStream(large, 0, 60_000), 60_000);
            }

            assertThat(files()).as("12 MB, less the 8 MiB on the heap").isEqualTo(60);
        }
    }

    @Test
    void aFileLastsAsLongAsAnObjectOrAReaderHoldsIt() throws IOException {
        try (Spool spool = new Spool(parent)) {
            Bucket bucket = new Bucket("demo", "cn-north-4", "me", Instant.EPOCH, Acl.canned(null, "me"));
            Attributes attributes = Attributes.read(Map.of(), Dialect.OBS, bucket);
            Content body = spool.read(new ByteArrayInputStream(large), large.length);
            Content halves = Content.join(List.of(body.slice(0, 70_001), body.slice(70_001, 129_999)));
            bucket.put(new Version("k", halves, attributes, Instant.EPOCH));
            ObsReply reader = new ObsReply(Dialect.OBS, 200).content(halves, 0, halves.size());
            body.release();

            bucket.put(new Version("k", Content.EMPTY, attributes, Instant.EPOCH));

            assertThat(halves.head(large.length)).isEqualTo(large);
            assertThat(halves.crc()).isEqualTo(body.crc());
            reader.close();
            assertThat(files()).isZero();
        }
    }

    @Test
    void aRefusedBodyLeavesNoFileAndClosingRemovesTheFolder() throws IOException {
        try (Spool spool = new Spool(parent)) {
            spool.read(new ByteArrayInputStream(large), large.length);

            assertThatThrownBy(() -> spool.read(new ByteArrayInputStream(large), large.length - 1))
                    .hasMessage("The limit is 199999 bytes");
            assertThat(files()).isEqualTo(1);
        }
        assertThat(parent).isEmptyDirectory();
    }

    @Test
    void aFolderThatCannotBeMadeIsNamed() {
        try (Spool spool = new Spool(parent.resolve("absent"))) {
            assertThatThrownBy(() -> spool.read(new ByteArrayInputStream(large), large.length))
                    .hasMessageContaining("cannot keep the object under " + parent.resolve("absent"));
        }
    }

    private long files() throws IOException {
        try (Stream<Path> all = Files.walk(parent)) {
            return all.filter(Files::isRegularFile).count();
        }
    }
}
