package io.hwspring.cloud.sample;

import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.obs.ObsClient;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The files in one bucket. A key is a query parameter, because a path could not hold every key. */
@RestController
@RequestMapping("/api/files")
class FileController {

    record FileRow(String key, long size, @Nullable Instant updatedAt) {}

    /** The bucket is empty if none is configured. */
    record Listing(String bucket, List<FileRow> files, boolean more) {}

    record Link(URI url) {}

    private static final int SHOWN = 100;

    private final ObsClient obs;
    private final String bucket;

    FileController(ObsClient obs, @Value("${sample.bucket}") String bucket) {
        this.obs = obs;
        this.bucket = bucket;
    }

    @GetMapping
    Listing list() {
        if (bucket.isEmpty()) {
            return new Listing(bucket, List.of(), false);
        }
        List<FileRow> files = obs.objects().list(bucket).pageSize(SHOWN + 1).stream()
                .limit(SHOWN + 1)
                .map(object -> new FileRow(object.key(), object.size(), object.updatedAt()))
                .toList();
        return new Listing(bucket, files.subList(0, Math.min(SHOWN, files.size())), files.size() > SHOWN);
    }

    /** The body passes through in parts, so a file of any size needs neither much memory nor a temporary file. */
    @PutMapping(consumes = MediaType.APPLICATION_OCTET_STREAM_VALUE)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void upload(@RequestParam String key, InputStream body) {
        MediaType type = MediaTypeFactory.getMediaType(key).orElse(MediaType.APPLICATION_OCTET_STREAM);
        obs.objects().put(bucket(), key, Upload.of(body), o -> o.contentType(type.toString()));
    }

    /** The browser fetches the bytes from OBS itself, and needs no credentials for it. */
    @GetMapping("/link")
    Link link(@RequestParam String key) {
        String name = key.substring(key.lastIndexOf('/') + 1);
        return new Link(obs.presigned()
                .get(bucket(), key, Duration.ofMinutes(5), o -> o.downloadName(name.isEmpty() ? "download" : name))
                .uri());
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@RequestParam String key) {
        obs.objects().delete(bucket(), key);
    }

    private String bucket() {
        if (bucket.isEmpty()) {
            throw new ResponseStatusException(HttpStatus.CONFLICT, "Set SAMPLE_BUCKET to one of your buckets.");
        }
        return bucket;
    }
}
