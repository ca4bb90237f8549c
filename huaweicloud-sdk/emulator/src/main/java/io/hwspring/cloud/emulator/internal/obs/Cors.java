package io.hwspring.cloud.emulator.internal.obs;

import java.util.List;
import java.util.Locale;

/** Applies a bucket's CORS rules to a browser's requests. */
final class Cors {
    private Cors() {}

    static ObsReply preflight(ObsRequest request, Bucket bucket) {
        String method = request.header("Access-Control-Request-Method");
        if (method == null || request.header("Origin") == null) {
            throw new ObsError(400, "BadRequest", "OPTIONS needs Origin and Access-Control-Request-Method");
        }
        String asked = request.header("Access-Control-Request-Headers");
        List<String> headers = asked == null || asked.isBlank()
                ? List.of()
                : List.of(asked.trim().split("\\s*,\\s*"));
        ObsReply reply = ObsReply.of(request, 200);
        if (!allow(request, bucket, method, headers, reply)) {
            throw new ObsError(403, "AccessForbidden", "No CORS rule of the bucket allows this request");
        }
        return reply.header("Access-Control-Allow-Headers", asked);
    }

    /** Adds the headers of the first rule that fits, if one does. */
    static boolean allow(ObsRequest request, Bucket bucket, String method, List<String> headers, ObsReply reply) {
        String origin = request.header("Origin");
        Xml cors = bucket.settings.get("cors");
        if (origin == null || cors == null) {
            return false;
        }
        for (Xml rule : cors.all("CORSRule")) {
            if (rule.texts("AllowedMethod").contains(method)
                    && fits(rule.texts("AllowedOrigin"), origin)
                    && headers.stream().allMatch(header -> fits(rule.texts("AllowedHeader"), header))) {
                List<String> exposed = rule.texts("ExposeHeader");
                reply.header("Access-Control-Allow-Origin", origin)
                        .header("Access-Control-Allow-Methods", String.join(",", rule.texts("AllowedMethod")))
                        .header("Access-Control-Expose-Headers", exposed.isEmpty() ? null : String.join(",", exposed))
                        .header("Access-Control-Max-Age", rule.text("MaxAgeSeconds"))
                        .header("Vary", "Origin");
                return true;
            }
        }
        return false;
    }

    /** A pattern may hold one asterisk. */
    private static boolean fits(List<String> patterns, String value) {
        String text = value.toLowerCase(Locale.ROOT);
        return patterns.stream()
                .map(pattern -> pattern.toLowerCase(Locale.ROOT).split("\\*", 2))
                .anyMatch(ends -> ends.length == 1
                        ? text.equals(ends[0])
                        : text.startsWith(ends[0])
                                && text.substring(ends[0].length()).endsWith(ends[1]));
    }
}
