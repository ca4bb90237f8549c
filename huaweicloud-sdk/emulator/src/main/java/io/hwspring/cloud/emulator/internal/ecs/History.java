package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.Collections;
import java.util.List;

/** What has been done to a server: Nova's instance actions, and the log of changes. */
final class History {

    private History() {}

    static void register(Routes api) {
        String path = NovaServers.SERVER + "/os-instance-actions";
        api.list(path, "instanceActions", History::newestFirst)
                .paging(Paging.marker(1000, 1000).idKey("request_id"));
        api.get(
                path + "/{request_id}",
                call -> newestFirst(call).stream()
                        .filter(action -> action.is("request_id", call.path("request_id")))
                        .findFirst()
                        .orElseThrow(
                                () -> ApiError.notFound("Action " + call.path("request_id") + " could not be found"))
                        .in("instanceAction"));
    }

    static void record(Call call, Obj server, String action) {
        server.hidden()
                .add(
                        "actions",
                        Obj.of("action", action, "instance_uuid", server.id(), "message", null)
                                .set("request_id", "req-" + call.requestId(), "start_time", call.now(Times.MICROS))
                                .set("user_id", call.caller().userId(), "project_id", call.projectId()));
        call.changed("server", server.id(), server.str("name"));
    }

    private static List<Obj> newestFirst(Call call) {
        List<Obj> actions = EcsState.server(call).hidden().objs("actions");
        Collections.reverse(actions);
        return actions;
    }
}
