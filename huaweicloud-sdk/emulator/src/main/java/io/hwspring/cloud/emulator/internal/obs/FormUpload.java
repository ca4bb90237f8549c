package io.hwspring.cloud.emulator.internal.obs;

import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A browser's POST of a file. Its signature is in the form. */
final class FormUpload {
    private FormUpload() {}

    /** Call it without the buckets' monitor: it reads the whole file. */
    static ObsReply post(ObsRequest request, Buckets buckets, Signatures signatures, Instant now) throws IOException {
        buckets.get(request);
        Form form = Form.read(request);
        Map<String, String> fields = form.fields();
        Dialect dialect = fields.containsKey("awsaccesskeyid") ? Dialect.S3 : Dialect.OBS;
        fields.computeIfPresent("key", (name, key) -> key.replace("${filename}", form.fileName()));
        String key = Version.checkedKey(fields.getOrDefault("key", ""));
        boolean signed = checkSignature(form, dialect, request.address.bucket(), signatures, now);
        Map<String, String> headers = new HashMap<>();
        fields.forEach((name, value) -> {
            if (Attributes.STORED.contains(name) || name.startsWith("x-obs-") || name.startsWith("x-amz-")) {
                headers.put(name, WireText.toHeader(value));
            }
        });
        String redirect = WireText.toHeader(fields.getOrDefault("success_action_redirect", ""));
        synchronized (buckets) {
            Bucket bucket = buckets.get(request);
            if (!signed && !bucket.acl.letsEveryone("WRITE")) {
                throw ObsError.denied("The form has no signature");
            }
            Version version = bucket.put(new Version(key, form.file(), Attributes.read(headers, dialect, bucket), now));
            ObsReply reply;
            if (redirect.isEmpty()) {
                reply = created(request, dialect, fields.getOrDefault("success_action_status", ""), version);
            } else {
                String query = "bucket=" + bucket.name + "&key=" + WireText.encode(key) + "&etag="
                        + WireText.encode(version.etag);
                reply = new ObsReply(dialect, 303)
                        .header("Location", redirect + (redirect.contains("?") ? "&" : "?") + query);
            }
            return ObjectWrites.written(reply, dialect, bucket, version);
        }
    }

    /** False for a form with no signature. A bad one is refused. */
    private static boolean checkSignature(
            Form form, Dialect dialect, String bucket, Signatures signatures, Instant now) {
        Map<String, String> fields = form.fields();
        String token = fields.get("token");
        List<String> parts = token != null
                ? List.of(token.split(":", 3))
                : Stream.of(dialect.keyParameter.toLowerCase(Locale.ROOT), "signature", "policy")
                        .filter(fields::containsKey)
                        .map(name -> fields.getOrDefault(name, ""))
                        .toList();
        if (parts.isEmpty()) {
            return false;
        }
        if (parts.size() != 3) {
            throw ObsError.invalid("A form needs " + dialect.keyParameter + ", signature and policy, or their token");
        }
        signatures.check(
                parts.get(0), fields.get(dialect.prefix + "security-token"), parts.get(1), List.of(parts.get(2)));
        FormPolicy.check(parts.get(2), form, bucket, now);
        return true;
    }

    private static ObsReply created(ObsRequest request, Dialect dialect, String status, Version version) {
        String location = request.incoming().origin()
                + request.incoming().rawPath().replaceFirst("/?$", "/")
                + WireText.encode(version.key).replace("+", "%20");
        ObsReply reply = new ObsReply(dialect, status.matches("20[01]") ? Integer.parseInt(status) : 204);
        if (reply.status() == 201) {
            reply.xml(new Xml("PostResponse")
                    .add("Location", location)
                    .add("Bucket", request.address.bucket())
                    .add("Key", version.key)
                    .add("ETag", version.etag));
        }
        return reply.header("Location", location);
    }
}
