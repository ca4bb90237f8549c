package io.hwspring.cloud.emulator.internal.kit;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Identifiers in the cloud's two forms. */
public final class Ids {
    private Ids() {}

    public static String uuid() {
        return UUID.randomUUID().toString();
    }

    /** The same UUID for the same name, for what is seeded. */
    public static String uuid(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** 32 hexadecimal digits. */
    public static String hex() {
        return uuid().replace("-", "");
    }

    public static String hex(String name) {
        return uuid(name).replace("-", "");
    }
}
