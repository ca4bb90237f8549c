package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.Property;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Paths as people write them in settings: in quotes, with spaces around them, or from {@code ~}. */
final class SettingPaths {

    private SettingPaths() {}

    static @Nullable Path parse(@Nullable String value, Property source) {
        String text = source.text(value);
        try {
            return text == null ? null : Path.of(text);
        } catch (InvalidPathException e) {
            throw source.refuse("is not a path (" + e.getReason() + ")", "Give the file's path.");
        }
    }

    static @Nullable Path clean(@Nullable Path path, Property source, ProcessEnvironment process) {
        String text = path == null ? null : source.text(path.toString());
        if (path == null || text == null) {
            return null;
        }
        Path home = process.home();
        boolean underHome = text.startsWith("~/") || text.startsWith("~\\");
        return home != null && underHome
                ? home.resolve(text.substring(2))
                : path.getFileSystem().getPath(text);
    }
}
