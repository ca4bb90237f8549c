package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.Optional;

/** The account, its regions and their projects. */
final class Projects {
    private static final String PROJECT = "/{target_project_id}";

    private Projects() {}

    static void register(Routes api) {
        Keystone.list(
                api,
                "/v3/auth/domains",
                "domains",
                call -> List.of(Obj.of(
                        "id", call.account().id(), "name", call.account().name(), "enabled", true, "description", "")));
        Keystone.list(
                api,
                "/v3/auth/projects",
                "projects",
                call -> reachableBy(call, call.caller().userId()));
        Keystone.list(
                api,
                "/v3/users/{user_id}/projects",
                "projects",
                call -> reachableBy(
                        call, Directory.of(call).users.get(call.path("user_id")).id()));
        Keystone.list(api, "/v3/projects", "projects", call -> {
                    call.queryValues("name").forEach(name -> named(call, name));
                    return call.account().projects().stream().map(Projects::row).toList();
                })
                .filters("domain_id", "name", "parent_id", "enabled", "is_domain")
                .paging(Keystone.pages(5000));
        api.post("/v3/projects", Projects::create).status(201);
        api.get("/v3/projects" + PROJECT, call -> reply(call, target(call)));
        api.patch("/v3/projects" + PROJECT, Projects::update);
        api.get(
                "/v3-ext/projects" + PROJECT,
                call -> row(target(call))
                        .set("status", target(call).isSuspended() ? "suspended" : "normal")
                        .in("project"));
        api.command(
                "PUT",
                "/v3-ext/projects" + PROJECT,
                204,
                call -> target(call)
                        .suspend(call.body("project")
                                .oneOf("status", "suspended", "normal")
                                .equals("suspended")));
        Keystone.list(
                api,
                "/v3/regions",
                "regions",
                call -> regionIds(call).stream().map(Projects::region).toList());
        api.get("/v3/regions/{region_id}", call -> {
            String id = call.path("region_id");
            if (named(call, id).filter(project -> project.region().equals(id)).isEmpty()) {
                throw ApiError.notFound(IamState.NOT_FOUND, "Region " + id + " could not be found");
            }
            return Keystone.linked(call, "regions", region(id)).in("region");
        });
    }

    /** A name in the form of the cloud's region ids, which end in a number, gets its project on demand. */
    static Optional<Project> named(Call call, String name) {
        return Account.isRegionId(name) && name.matches(".+-\\d+")
                ? Optional.of(call.account().regionProject(name))
                : call.account().projectNamed(name);
    }

    static List<String> regionIds(Call call) {
        return call.account().projects().stream()
                .map(Project::region)
                .distinct()
                .toList();
    }

    static Project target(Call call) {
        String id = call.path("target_project_id");
        return call.account()
                .project(id)
                .orElseThrow(() -> ApiError.notFound(IamState.NOT_FOUND, "Project " + id + " could not be found"));
    }

    private static List<Obj> reachableBy(Call call, String userId) {
        return call.account().projects().stream()
                .filter(project ->
                        !IamState.of(call).rolesOf(userId, project.id()).isEmpty())
                .map(Projects::row)
                .toList();
    }

    private static Obj create(Call call) {
        Obj given = call.body("project");
        IamState.requireOwnAccount(call, given);
        Project parent = call.account()
                .project(given.str("parent_id"))
                .filter(project -> project.name().equals(project.region()))
                .orElseThrow(() -> ApiError.badRequest("'parent_id' must be the id of a region's project"));
        String description = given.str("description", "");
        Project project = call.account()
                .addProject(Ids.hex(), checkedName(call, given.str("name"), parent.region()), parent.region());
        project.describe(description);
        call.changed("project", project.id(), project.name());
        return reply(call, project);
    }

    private static Obj update(Call call) {
        Project project = target(call);
        Obj given = call.body("project");
        String description = given.str("description", project.description());
        if (given.has("name") && !given.is("name", project.name())) {
            if (project.name().equals(project.region())) {
                throw ApiError.badRequest("A region's own project cannot be renamed");
            }
            project.rename(checkedName(call, given.str("name"), project.region()));
        }
        project.describe(description);
        return reply(call, project);
    }

    private static String checkedName(Call call, String name, String region) {
        if (!name.startsWith(region + "_")) {
            throw ApiError.badRequest("A sub-project's name must begin with " + region + "_");
        }
        if (call.account().projectNamed(name).isPresent()) {
            throw ApiError.conflict(IamState.DUPLICATE, "The name " + name + " is in use");
        }
        return name;
    }

    private static Obj reply(Call call, Project project) {
        return Keystone.linked(call, "projects", row(project)).in("project");
    }

    private static Obj row(Project project) {
        Account account = project.account();
        String parent = project.name().equals(project.region())
                ? account.id()
                : account.regionProject(project.region()).id();
        return Obj.of("id", project.id(), "name", project.name(), "description", project.description())
                .set("domain_id", account.id(), "parent_id", parent, "is_domain", false, "enabled", true);
    }

    private static Obj region(String id) {
        return Obj.of(
                "id",
                id,
                "type",
                "public",
                "description",
                "",
                "parent_region_id",
                null,
                "locales",
                Obj.of("en-us", id, "zh-cn", id));
    }
}
