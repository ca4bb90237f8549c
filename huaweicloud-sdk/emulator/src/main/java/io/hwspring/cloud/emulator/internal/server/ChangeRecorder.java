package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Caller;
import io.hwspring.cloud.emulator.internal.kit.Change;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Route;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes a successful call to the account's log of changes. */
final class ChangeRecorder {
    private ChangeRecorder() {}

    static void record(Call call, Router.Match match, int status) {
        Caller caller = call.caller();
        Project project = caller.project();
        for (Call.Touched resource : call.touched().isEmpty() ? List.of(fromPath(call, match)) : call.touched()) {
            call.account()
                    .record(new Change(
                            Ids.uuid(),
                            call.now(),
                            caller.userId(),
                            caller.userName(),
                            call.request().sourceIp(),
                            call.request().service(),
                            project == null ? null : project.id(),
                            action(match.route(), resource),
                            resource.type(),
                            resource.id(),
                            resource.name(),
                            status));
        }
    }

    /** The path's last resource id with the collection before it, or else the last collection. */
    private static Call.Touched fromPath(Call call, Router.Match match) {
        String collection = "";
        Call.Touched found = null;
        for (int i = 0; i < match.segments().size(); i++) {
            String segment = match.segments().get(i);
            if (!Router.isPlaceholder(segment)) {
                collection = segment.equals("action") ? collection : segment.replaceFirst("s$", "");
            } else if (segment.endsWith("id}") && !segment.equals("{project_id}") && !segment.equals("{domain_id}")) {
                found = new Call.Touched(collection, call.request().segments().get(i), "");
            }
        }
        return found != null ? found : new Call.Touched(collection, "", "");
    }

    private static String action(Route route, Call.Touched resource) {
        String given = route.actionName();
        if (given != null) {
            return given;
        }
        String verb = switch (route.method()) {
            case "POST" -> "create";
            case "DELETE" -> "delete";
            default -> "update";
        };
        if (!route.variant().isEmpty()) {
            verb = route.variant().replaceFirst("^(action=|os-)", "");
        }
        return Pattern.compile("[^A-Za-z0-9]+(.?)")
                .matcher(verb + "_" + resource.type())
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    }
}
