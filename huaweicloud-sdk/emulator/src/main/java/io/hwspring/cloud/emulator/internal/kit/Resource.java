package io.hwspring.cloud.emulator.internal.kit;

import java.util.ArrayList;
import java.util.List;

/** A stored row of any service, as TMS and EPS see it. */
public record Resource(Project project, ResourceType type, String id, Obj row) {
    /** The resources of the named types. A type that the emulator lacks is refused. */
    public static List<Resource> of(World world, List<Project> projects, List<String> typeNames) {
        List<String> known =
                world.resourceTypes().stream().map(ResourceType::name).toList();
        for (String name : typeNames) {
            if (!known.contains(name)) {
                throw ApiError.badRequest("The emulator does not implement the resource type '" + name
                        + "'. It implements: " + String.join(", ", known));
            }
        }
        return in(world, projects).stream()
                .filter(resource -> typeNames.contains(resource.type().name()))
                .toList();
    }

    public static List<Resource> in(World world, List<Project> projects) {
        List<Resource> resources = new ArrayList<>();
        for (Project project : projects) {
            for (ResourceType type : world.resourceTypes()) {
                Table table = type.table().apply(project);
                table.forEach(row -> resources.add(new Resource(project, type, row.str(table.idKey()), row)));
            }
        }
        return resources;
    }

    public String name() {
        return row.at(type.nameKey()) instanceof String name ? name : "";
    }

    public String enterpriseProjectId() {
        return row.str("enterprise_project_id", "0");
    }

    public Obj view() {
        return Obj.of("project_id", project.id(), "project_name", project.name(), "resource_type", type.name())
                .set("resource_id", id, "resource_name", name(), "resource_detail", null);
    }
}
