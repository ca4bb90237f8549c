package io.hwspring.cloud.peers.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** An OBS client, with checksums on in both directions. */
interface Storage extends AutoCloseable {

    String BUCKET = "benchmark";

    void put(String key, byte[] bytes) throws IOException;

    byte[] read(String key) throws IOException;

    void upload(String key, Path file);

    void download(String key, Path file);

    @Override
    void close() throws IOException;
}
