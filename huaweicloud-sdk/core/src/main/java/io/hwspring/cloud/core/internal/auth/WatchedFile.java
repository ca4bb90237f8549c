package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.settings.Property;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.apache.commons.logging.LogFactory;

/** A credentials file that is read again when it changes, as a mounted secret does. */
final class WatchedFile {

    private final Path path;
    private final Property source;
    private volatile Version version;

    private record Version(List<Object> marks, CredentialsFile content) {}

    WatchedFile(Path path, Property source) {
        this.path = path;
        this.source = source;
        this.version = new Version(marks(path), CredentialsFile.read(path, source));
    }

    Path path() {
        return path;
    }

    CredentialsFile content() {
        Version known = version;
        List<Object> marks = marks(path);
        if (marks.equals(known.marks)) {
            return known.content;
        }
        CredentialsFile content = known.content;
        try {
            content = CredentialsFile.read(path, source);
        } catch (ConfigurationException e) {
            LogFactory.getLog(WatchedFile.class).warn("The last credentials stay in use. " + e.getMessage());
        }
        version = new Version(marks, content);
        return content;
    }

    private static List<Object> marks(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return List.of(file.lastModifiedTime(), file.size());
        } catch (IOException e) {
            return List.of();
        }
    }
}
