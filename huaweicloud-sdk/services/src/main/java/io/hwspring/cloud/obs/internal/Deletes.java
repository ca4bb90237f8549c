package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.internal.client.Batches;
import io.hwspring.cloud.obs.model.DeleteFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Deletes any number of objects, a thousand to a request. */
public final class Deletes {

    private static final int LARGEST_BATCH = 1000;

    /** One object, or one version of it. */
    public record Target(String key, @Nullable String versionId) {}

    private Deletes() {}

    /** Gives those that the cloud refused. */
    public static List<DeleteFailure> all(ObsContext obs, String name, String bucket, List<Target> targets) {
        Names.bucket(bucket);
        Map<Boolean, List<Target>> fitXml =
                targets.stream().collect(Collectors.partitioningBy(target -> fitsXml(target.key())));
        List<DeleteFailure> failures = new ArrayList<>();
        for (List<Target> batch : Batches.of(fitXml.getOrDefault(true, List.of()), LARGEST_BATCH)) {
            List<?> elements = batch.stream()
                    .map(target -> XmlText.elements("Key", target.key(), "VersionId", target.versionId()))
                    .toList();
            failures.addAll(obs.call(name, "POST", bucket)
                    .subResource("delete")
                    .xml(XmlText.of("Delete", XmlText.elements("Quiet", true, "Object", elements)))
                    .read("DeleteResult", Deletes::failures));
        }
        // Not percent-encoded in a batch: a server that overlooked the encoding would delete other keys.
        for (Target target : fitXml.getOrDefault(false, List.of())) {
            try {
                obs.call(name, "DELETE", bucket, target.key())
                        .version(target.versionId())
                        .send();
            } catch (ForbiddenException e) {
                failures.add(failure(target.key(), target.versionId(), e.errorCode(), e.errorMessage()));
            }
        }
        return failures;
    }

    /** A server that trimmed an element's text would delete another key. */
    private static boolean fitsXml(String key) {
        return XmlText.canHold(key) && key.equals(key.strip());
    }

    private static List<DeleteFailure> failures(Xml reply) {
        return reply.all("Error").stream()
                .map(error ->
                        failure(error.text("Key"), error.text("VersionId"), error.text("Code"), error.text("Message")))
                .toList();
    }

    private static DeleteFailure failure(
            @Nullable String key, @Nullable String versionId, @Nullable String code, @Nullable String message) {
        return DeleteFailure.builder()
                .key(key)
                .versionId(versionId)
                .errorCode(code)
                .errorMessage(message)
                .build();
    }
}
