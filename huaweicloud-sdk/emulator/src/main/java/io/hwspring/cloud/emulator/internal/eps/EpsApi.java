package io.hwspring.cloud.emulator.internal.eps;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Lag;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Resource;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Enterprise projects, and the resources in them. */
public final class EpsApi {
    private static final String PATH = "/v1.0/enterprise-projects";
    private static final Lag MIGRATION = new Lag(2);
    private static final String ITEM = PATH + "/{enterprise_project_id}";
    private static final int QUOTA = 100;
    private static final Paging PAGING = Paging.offset(1000, 1000).total("total_count");

    private EpsApi() {}

    public static void register(Routes api) {
        api.crud(PATH, "", "enterprise_projects", EpsState::projects)
                .idName("enterprise_project_id")
                .required("name")
                .updatable("name")
                .editable("description", "type=prod|poc")
                .defaults("description", "", "type", "prod", "status", EpsState.ENABLED, "delete_flag", false)
                .timestamps(Times.SECONDS_Z, "created_at", "updated_at")
                .onCreate((call, project) -> {
                    checkName(call, project, project);
                    if (used(call) >= QUOTA) {
                        throw ApiError.badRequest("An account may have " + QUOTA + " enterprise projects");
                    }
                })
                .onUpdate((call, project, changes) -> checkName(call, changeable(call), changes))
                .view((call, project) -> project.in("enterprise_project"))
                .statuses(201, 204)
                .create()
                .get()
                .update();
        api.list(PATH, "enterprise_projects", EpsApi::sorted)
                .filters("id", "status", "type")
                .contains("name")
                .query("sort_key", "sort_dir")
                .paging(PAGING);
        api.get(
                PATH + "/quotas",
                call -> new Obj()
                        .add("resources", Obj.of("type", "enterprise_project", "used", used(call), "quota", QUOTA))
                        .in("quotas"));
        api.command("POST", ITEM + "/action", 204, call -> setStatus(call, EpsState.ENABLED))
                .when("action=enable");
        api.command("POST", ITEM + "/action", 204, call -> setStatus(call, EpsState.DISABLED))
                .when("action=disable");
        api.command("POST", ITEM + "/resources-migrate", 204, EpsApi::migrate).action("migrateResource");
        api.post(ITEM + "/resources/filter", EpsApi::resources).readOnly();
    }

    private static Obj project(Call call) {
        return EpsState.projects(call).get(call.path("enterprise_project_id"));
    }

    private static Obj changeable(Call call) {
        if (project(call).id().equals(EpsState.DEFAULT_ID)) {
            throw ApiError.badRequest("The default enterprise project cannot be changed");
        }
        return project(call);
    }

    private static int used(Call call) {
        return EpsState.projects(call).size() - 1;
    }

    private static void checkName(Call call, Obj project, Obj changes) {
        String name = changes.str("name");
        if (name.isBlank()) {
            throw ApiError.badRequest("'name' must not be blank");
        }
        if (EpsState.projects(call).where("name", name).stream()
                .anyMatch(other -> !other.id().equals(project.id()))) {
            throw ApiError.conflict("EPS.0010", "The name " + name + " is in use");
        }
    }

    private static List<Obj> sorted(Call call) {
        Obj query = Obj.of("sort_key", "created_at", "sort_dir", "desc").merge(call.query());
        String key = query.oneOf("sort_key", "created_at", "updated_at");
        List<Obj> rows = EpsState.projects(call).all();
        rows.sort(Comparator.comparing(row -> row.str(key)));
        if (query.oneOf("sort_dir", "asc", "desc").equals("desc")) {
            Collections.reverse(rows);
        }
        return rows;
    }

    private static void setStatus(Call call, int status) {
        Obj project = changeable(call).set("status", status, "updated_at", call.now(Times.SECONDS_Z));
        call.changed("enterprise_project", project.id(), project.str("name"));
    }

    private static void migrate(Call call) {
        Obj target = project(call);
        Obj body = call.body();
        if (target.is("status", EpsState.DISABLED)) {
            throw ApiError.badRequest("Enterprise project " + target.id() + " is disabled");
        }
        if (body.bool("associated", false)) {
            throw ApiError.notImplemented("moving associated resources: move each on its own");
        }
        String id = body.str("resource_id");
        Resource resource =
                Resource.of(call.world(), call.account().projects(), List.of(body.str("resource_type"))).stream()
                        .filter(found -> found.id().equals(id)
                                && (!body.has("project_id")
                                        || body.is("project_id", found.project().id())))
                        .findFirst()
                        .orElseThrow(() -> ApiError.notFound("EPS.0005", "Resource " + id + " could not be found"));
        MIGRATION.then(call.world(), () -> resource.row().set("enterprise_project_id", target.id()));
        call.changed(resource.type().name(), id, resource.name());
    }

    private static Obj resources(Call call) {
        String id = project(call).id();
        Obj body = call.body().require("resource_types");
        List<String> projectIds = body.strings("projects");
        List<String> nameParts = body.objs("matches").stream()
                .map(match ->
                        match.take("key=resource_name", "value").require("key").str("value"))
                .toList();
        List<Obj> rows = Resource.of(call.world(), call.account().projects(), body.strings("resource_types")).stream()
                .filter(resource -> resource.enterpriseProjectId().equals(id))
                .filter(resource -> projectIds.isEmpty()
                        || projectIds.contains(resource.project().id()))
                .filter(resource -> nameParts.stream().allMatch(resource.name()::contains))
                .map(resource -> resource.view().set("enterprise_project_id", id))
                .toList();
        return PAGING.inBody().reply(call, "resources", rows).set("errors", List.of());
    }
}
