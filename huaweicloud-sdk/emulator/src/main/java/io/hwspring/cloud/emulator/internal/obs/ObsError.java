package io.hwspring.cloud.emulator.internal.obs;

import java.util.LinkedHashMap;
import java.util.Map;

/** A refusal, with the extra elements and headers that OBS gives some of them. */
final class ObsError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;
    final String code;
    final transient Map<String, String> details = new LinkedHashMap<>();
    /** By name without the dialect's prefix. */
    final transient Map<String, String> headers = new LinkedHashMap<>();

    ObsError(int status, String code, String message) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
    }

    static ObsError invalid(String message) {
        return new ObsError(400, "InvalidArgument", message);
    }

    static ObsError malformed(String message) {
        return new ObsError(400, "MalformedXML", message);
    }

    static ObsError denied(String message) {
        return new ObsError(403, "AccessDenied", message);
    }

    static ObsError tooLarge(long limit) {
        return new ObsError(400, "EntityTooLarge", "The limit is " + limit + " bytes");
    }

    static ObsError notImplemented(String what) {
        return new ObsError(501, "NotImplemented", "The emulator does not implement " + what);
    }

    ObsError detail(String name, String value) {
        details.put(name, value);
        return this;
    }

    ObsError header(String name, String value) {
        headers.put(name, value);
        return this;
    }
}
