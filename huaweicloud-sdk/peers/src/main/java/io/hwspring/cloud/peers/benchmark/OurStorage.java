package io.hwspring.cloud.peers.benchmark;

import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.obs.ObsClient;
import java.io.InputStream;
import java.nio.file.Path;
import org.springframework.context.ConfigurableApplicationContext;

/** The bean of a Boot application, with its metrics and its default settings. */
final class OurStorage implements Storage {

    private final ConfigurableApplicationContext context;
    private final ObsClient obs;

    OurStorage(int port) {
        context = Application.start(port);
        obs = context.getBean(ObsClient.class);
    }

    @Override
    public void put(String key, byte[] bytes) {
        obs.objects().put(BUCKET, key, bytes);
    }

    @Override
    public byte[] read(String key) {
        return obs.objects().readBytes(BUCKET, key);
    }

    @Override
    public void upload(String key, Path file) {
        obs.objects().put(BUCKET, key, Upload.of(file));
    }

    @Override
    public void download(String key, Path file) {
        obs.objects().download(BUCKET, key, file);
    }

    void upload(String key, InputStream ofUnknownLength) {
        obs.objects().put(BUCKET, key, Upload.of(ofUnknownLength));
    }

    InputStream open(String key) {
        return obs.objects().open(BUCKET, key);
    }

    @Override
    public void close() {
        context.close();
    }
}
