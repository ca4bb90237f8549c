package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Texts with places that a message fills. */
final class TemplateRoutes {
    static final Pattern PLACE = Pattern.compile("\\{(\\w{1,21})}");

    private static final String TEMPLATES = SmnApi.NOTIFICATIONS + "/message_template";
    private static final String TEMPLATE = TEMPLATES + "/{message_template_id}";
    private static final String NAME = "message_template_name";
    private static final int QUOTA = 100;

    private TemplateRoutes() {}

    static void register(Routes api) {
        api.post(TEMPLATES, TemplateRoutes::create).status(201);
        api.list(TEMPLATES, "message_templates", call -> SmnState.of(call).templates)
                .filters(NAME, "protocol")
                .view((call, template) -> template.without("content"))
                .paging(SmnApi.paging("message_template_count"));
        api.get(TEMPLATE, call -> SmnApi.reply(call).merge(inPath(call)));
        api.put(TEMPLATE, call -> {
            inPath(call).merge(content(call));
            return SmnApi.reply(call);
        });
        api.delete(TEMPLATE, call -> {
            SmnState.of(call).templates.remove(inPath(call).str("message_template_id"));
            return SmnApi.reply(call);
        });
    }

    private static Obj create(Call call) {
        Obj in = call.body();
        String name = in.str(NAME);
        if (!name.matches("[a-zA-Z0-9][a-zA-Z0-9_-]{0,63}")) {
            throw ApiError.badRequest("'" + NAME + "' must have 1 to 64 letters, digits, '-' and '_'");
        }
        String protocol = in.oneOf(
                "protocol",
                Stream.concat(Stream.of("default"), SmnState.PROTOCOLS.stream()).toArray(String[]::new));
        Table templates = SmnState.of(call).templates;
        if (templates.where(NAME, name).stream().anyMatch(other -> other.is("protocol", protocol))) {
            throw ApiError.badRequest("SMN.0025", "The template " + name + " already exists for " + protocol);
        } else if (templates.size() >= QUOTA) {
            throw ApiError.forbidden("SMN.0044", "The quota of " + QUOTA + " templates is used up");
        }
        String id = Ids.hex();
        templates.add(Obj.of("message_template_id", id, NAME, name, "protocol", protocol)
                .set("create_time", call.now(Times.SECONDS_Z))
                .merge(content(call)));
        call.changed("message_template", id, name);
        return SmnApi.reply(call, "message_template_id", id);
    }

    private static Obj content(Call call) {
        String content = SmnApi.text(call.body().require("content"), "content", PublishRoutes.MAX_MESSAGE_BYTES);
        List<String> places = PLACE.matcher(content)
                .results()
                .map(place -> place.group(1))
                .distinct()
                .toList();
        return Obj.of("content", content, "tag_names", places, "update_time", call.now(Times.SECONDS_Z));
    }

    private static Obj inPath(Call call) {
        return SmnState.of(call).templates.get(call.path("message_template_id"));
    }
}
