package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** Checks a message, and works out its text for each protocol. */
final class PublishRoutes {
    static final int MAX_MESSAGE_BYTES = 256 * 1024;

    private static final int MAX_SUBJECT_BYTES = 512;

    private PublishRoutes() {}

    static void register(Routes api) {
        api.post(SmnApi.TOPIC + "/publish", PublishRoutes::publish).readOnly();
    }

    private static Obj publish(Call call) {
        String topicUrn = SmnState.topic(call).str("topic_urn");
        Obj in = call.body();
        String subject = in.str("subject", "");
        if (SmnApi.bytes(subject) > MAX_SUBJECT_BYTES) {
            throw ApiError.forbidden("SMN.0008", "'subject' must not have more than 512 bytes");
        }
        if (in.has("time_to_live")) {
            in.between("time_to_live", 1, 86_400);
        }
        Map<String, String> texts;
        if (in.has("message_structure")) {
            texts = structure(in.str("message_structure"));
        } else if (in.has("message_template_name")) {
            texts = filledTemplates(call);
        } else {
            texts = Map.of("default", in.str("message", ""));
        }
        if (texts.values().stream().anyMatch(text -> text.isEmpty() || SmnApi.bytes(text) > MAX_MESSAGE_BYTES)) {
            throw ApiError.forbidden("SMN.0009", "A message must have from 1 byte to 256 KB");
        }
        return SmnApi.reply(
                call,
                "message_id",
                Deliveries.notify(call.project(), topicUrn, subject, texts, FilterPolicies.attributes(in)));
    }

    private static Map<String, String> structure(String json) {
        Obj structure = Json.readObject(json)
                .filter(object -> object.has("default"))
                .orElseThrow(() ->
                        ApiError.badRequest("SMN.0021", "'message_structure' must hold a JSON object with 'default'"));
        return structure.keys().stream().collect(Collectors.toMap(protocol -> protocol, structure::str));
    }

    private static Map<String, String> filledTemplates(Call call) {
        String name = call.body().str("message_template_name");
        List<Obj> variants = SmnState.of(call).templates.where("message_template_name", name);
        if (variants.isEmpty()) {
            throw ApiError.notFound("SMN.0027", "Template " + name + " could not be found");
        } else if (variants.stream().noneMatch(variant -> variant.is("protocol", "default"))) {
            throw ApiError.notFound("SMN.0076", "Template " + name + " has no variant for the protocol default");
        }
        Obj values = call.body().objOrEmpty("tags");
        return variants.stream()
                .collect(Collectors.toMap(
                        variant -> variant.str("protocol"),
                        variant -> TemplateRoutes.PLACE
                                .matcher(variant.str("content"))
                                .replaceAll(place -> Matcher.quoteReplacement(values.str(place.group(1))))));
    }
}
