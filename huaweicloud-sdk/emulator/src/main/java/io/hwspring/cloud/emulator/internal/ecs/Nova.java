package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What all of Nova's routes share. */
final class Nova {

    static final String ROOT = "/v2.1|v2/{project_id}";

    private static final Pattern VERSION = Pattern.compile("(?:compute )?2\\.(\\d{1,3})");
    private static final int LATEST = 60;

    private Nova() {}

    /** The minor number of the microversion in force. Only {@code /v2.1} has any other than 2.1. */
    static int microversion(Call call) {
        String asked = Optional.ofNullable(call.header("OpenStack-API-Version"))
                .orElseGet(() -> Objects.requireNonNullElse(call.header("X-OpenStack-Nova-API-Version"), "2.1"));
        if (!isVersioned(call)) {
            return 1;
        }
        if (asked.endsWith("latest")) {
            return LATEST;
        }
        Matcher version = VERSION.matcher(asked);
        if (!version.matches() || Integer.parseInt(version.group(1)) > LATEST) {
            throw new ApiError(406, null, "The microversion must be from 2.1 to 2." + LATEST);
        }
        return Integer.parseInt(version.group(1));
    }

    /** Outside its range of microversions, an operation does not exist. */
    static void requireMicroversion(Call call, int min, int max) {
        int version = microversion(call);
        if (isVersioned(call) && (version < min || version > max)) {
            throw ApiError.notFound("This operation needs a microversion from 2." + min + " to 2."
                    + Math.min(max, LATEST) + " in X-OpenStack-Nova-API-Version");
        }
    }

    static List<Obj> links(Call call, String collection, String id) {
        return List.of(
                Obj.of("rel", "self", "href", call.url("/v2.1/" + call.projectId() + "/" + collection + "/" + id)));
    }

    private static boolean isVersioned(Call call) {
        return call.request().path().startsWith("/v2.1/");
    }
}
