package io.hwspring.cloud.peers.benchmark;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import com.obs.services.ObsClient;
import com.obs.services.internal.utils.CRC64;
import com.obs.services.model.DownloadFileRequest;
import com.obs.services.model.ObjectMetadata;
import com.obs.services.model.ObsObject;
import com.obs.services.model.PutObjectRequest;
import com.obs.services.model.UploadFileRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import org.slf4j.LoggerFactory;
import org.springframework.util.DigestUtils;

/** Huawei's OBS SDK with its default settings, but with checksums on and its log off. */
final class HuaweiStorage implements Storage {

    private final ObsClient obs;
    private final boolean inParts;

    HuaweiStorage(int port, boolean inParts) {
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.OFF);
        this.obs = new ObsClient(Account.ACCESS_KEY, Account.SECRET_KEY, Account.endpoint(port));
        this.inParts = inParts;
    }

    void createBucket() {
        obs.createBucket(BUCKET);
    }

    // Its switch for checksums serves only files, so bytes are summed here.
    @Override
    public void put(String key, byte[] bytes) {
        ObjectMetadata metadata = new ObjectMetadata();
        metadata.setContentLength((long) bytes.length);
        metadata.setContentMd5(Base64.getEncoder().encodeToString(DigestUtils.md5Digest(bytes)));
        obs.putObject(BUCKET, key, new ByteArrayInputStream(bytes), metadata);
    }

    @Override
    public byte[] read(String key) throws IOException {
        ObsObject object = obs.getObject(BUCKET, key);
        try (InputStream in = object.getObjectContent()) {
            byte[] bytes = in.readAllBytes();
            if (!new CRC64(bytes, bytes.length)
                    .toString()
                    .equals(object.getMetadata().getCrc64())) {
                throw new IOException("The checksum of " + key + " differs");
            }
            return bytes;
        }
    }

    @Override
    public void upload(String key, Path file) {
        if (inParts) {
            UploadFileRequest request = new UploadFileRequest(BUCKET, key, file.toString());
            request.setNeedCalculateCRC64(true);
            obs.uploadFile(request);
        } else {
            PutObjectRequest request = new PutObjectRequest(BUCKET, key, file.toFile());
            request.setNeedCalculateCRC64(true);
            obs.putObject(request);
        }
    }

    @Override
    public void download(String key, Path file) {
        DownloadFileRequest request = new DownloadFileRequest(BUCKET, key, file.toString());
        request.setNeedCalculateCRC64(true);
        obs.downloadFile(request);
    }

    @Override
    public void close() throws IOException {
        obs.close();
    }
}
