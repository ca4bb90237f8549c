package io.hwspring.cloud.obs;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.internal.service.Absence;
import io.hwspring.cloud.obs.internal.Names;
import io.hwspring.cloud.obs.internal.ObsContext;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.AbstractResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.WritableResource;

/** An object, or a folder if its key is empty or ends in a slash. It keeps nothing: each question is a request. */
final class ObsResource extends AbstractResource implements WritableResource {

    private final ObsContext obs;
    private final String bucket;
    private final String key;

    ObsResource(ObsContext obs, String bucket, String key) {
        this.obs = obs;
        this.bucket = Names.bucket(bucket);
        this.key = Objects.requireNonNull(key, "key");
    }

    private StoredObjects objects() {
        return new StoredObjects(obs);
    }

    private boolean isFolder() {
        return key.isEmpty() || key.endsWith("/");
    }

    /** A refusal or a broken connection is thrown, not taken for absence. */
    @Override
    public boolean exists() {
        if (key.isEmpty()) {
            return new Buckets(obs).find(bucket).isPresent();
        }
        return Names.isKey(key) && Absence.orEmpty(this::hasContent).orElse(false);
    }

    private boolean hasContent() {
        return isFolder()
                ? objects()
                        .list(bucket, filter -> filter.prefix(key))
                        .pageSize(1)
                        .iterator()
                        .hasNext()
                : objects().find(bucket, key).isPresent();
    }

    @Override
    public boolean isReadable() {
        return !isFolder() && exists();
    }

    @Override
    public boolean isWritable() {
        return !isFolder() && Names.isKey(key);
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return asFile(() -> objects().open(bucket, key));
    }

    @Override
    public UploadStream getOutputStream() throws IOException {
        return asFile(() -> objects().openOutput(bucket, key));
    }

    @Override
    public long contentLength() throws IOException {
        return asFile(() -> objects().get(bucket, key).size());
    }

    @Override
    public long lastModified() throws IOException {
        Instant time = asFile(() -> objects().get(bucket, key)).updatedAt();
        return time == null ? 0 : time.toEpochMilli();
    }

    private <T> T asFile(Supplier<T> call) throws IOException {
        if (!isWritable()) {
            throw new FileNotFoundException(getDescription() + " is a folder, or has no valid key");
        }
        try {
            return call.get();
        } catch (NotFoundException e) {
            throw (IOException) new FileNotFoundException(e.getMessage()).initCause(e);
        } catch (HuaweiCloudException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** As in a URL, relative to this one's folder. Only the dots of the relative path are resolved. */
    @Override
    public Resource createRelative(String relativePath) throws IOException {
        String path = key.substring(0, key.lastIndexOf('/') + 1);
        String[] segments = (relativePath.startsWith("/") ? relativePath.substring(1) : relativePath).split("/", -1);
        for (int i = 0; i < segments.length; i++) {
            if (segments[i].equals("..")) {
                if (path.isEmpty()) {
                    throw new FileNotFoundException("The relative path leads out of the bucket " + bucket);
                }
                path = path.substring(0, path.lastIndexOf('/', path.length() - 2) + 1);
            } else if (!segments[i].equals(".")) {
                path += i < segments.length - 1 ? segments[i] + '/' : segments[i];
            }
        }
        return new ObsResource(obs, bucket, path);
    }

    @Override
    public @Nullable String getFilename() {
        return isFolder() ? null : key.substring(key.lastIndexOf('/') + 1);
    }

    @Override
    public URI getURI() {
        return URI.create("obs://" + bucket + '/' + Names.encode(key));
    }

    /** It can be opened. Spring MVC also compares URLs, to keep a request inside a static location. */
    @Override
    public URL getURL() throws IOException {
        return new URL("obs", bucket, -1, '/' + Names.encode(key), new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL url) {
                String path = URLDecoder.decode(url.getPath().replace("+", "%2B"), StandardCharsets.UTF_8);
                return new Connection(url, new ObsResource(obs, url.getHost(), path.replaceFirst("^/", "")));
            }

            /** A bucket is no host, and must not be looked up to compare or hash a URL. */
            @Override
            protected @Nullable InetAddress getHostAddress(URL url) {
                return null;
            }
        });
    }

    @Override
    public String getDescription() {
        return "OBS resource [obs://" + bucket + '/' + key + ']';
    }

    private static final class Connection extends URLConnection {

        private final ObsResource resource;

        Connection(URL url, ObsResource resource) {
            super(url);
            this.resource = resource;
        }

        @Override
        public void connect() {
            connected = true;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return resource.getInputStream();
        }
    }
}
