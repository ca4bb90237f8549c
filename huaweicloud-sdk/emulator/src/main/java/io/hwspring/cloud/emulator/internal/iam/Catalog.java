package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the services are: the token's catalog, its two tables, and the API versions. */
final class Catalog {
    /** A base path holds {@code %s} where the project's id goes. */
    private record Entry(String type, String service, String basePath, boolean global) {
        String id() {
            return Ids.hex("service/" + type);
        }

        Obj endpoint(Call call, @Nullable String region, String projectId) {
            String url = call.request().origin() + "/" + service + basePath.replace("%s", projectId);
            return Obj.of("id", Ids.hex(type + "/" + (global ? "*" : region)), "interface", "public")
                    .set("region", region, "region_id", region, "url", url);
        }
    }

    private static final List<Entry> ENTRIES = List.of(
            new Entry("identity", "iam", "/v3", true),
            new Entry("iam", "iam", "/v3.0", true),
            new Entry("compute", "ecs", "/v2/%s", false),
            new Entry("ecs", "ecs", "/v1/%s", false),
            new Entry("ecsv1.1", "ecs", "/v1.1/%s", false),
            new Entry("ecsv2", "ecs", "/v2/%s", false),
            new Entry("volume", "evs", "/v2/%s", false),
            new Entry("volumev2", "evs", "/v2/%s", false),
            new Entry("volumev3", "evs", "/v3/%s", false),
            new Entry("evs", "evs", "/v2/%s", false),
            new Entry("evsv2.1", "evs", "/v2.1/%s", false),
            new Entry("image", "ims", "", false),
            new Entry("ims", "ims", "", false),
            new Entry("network", "vpc", "", false),
            new Entry("vpc", "vpc", "/v1/%s", false),
            new Entry("vpcv2.0", "vpc", "/v2.0/%s", false),
            new Entry("as", "as", "/autoscaling-api/v1/%s", false),
            new Entry("asv1", "as", "/autoscaling-api/v1/%s", false),
            new Entry("asv2", "as", "/autoscaling-api/v2/%s", false),
            new Entry("ces", "ces", "/V1.0/%s", false),
            new Entry("cesv1", "ces", "/V1.0/%s", false),
            new Entry("elbv1", "elb", "/v1.0/%s", false),
            new Entry("cts", "cts", "/v1.0/%s", false),
            new Entry("rdsv3", "rds", "/v3/%s", false),
            new Entry("cdn", "cdn", "/v1.0", true),
            new Entry("bssv1", "bss", "/v1.0", true),
            new Entry("bss-intlv1", "bss", "/v1.0", true),
            new Entry("tms", "tms", "/v1.0", true),
            new Entry("tmsv1", "tms", "/v1.0", true),
            new Entry("eps", "eps", "/v1.0", true),
            new Entry("epsv1", "eps", "/v1.0", true));

    private Catalog() {}

    static void register(Routes api) {
        api.get("/", call -> Obj.of("values", List.of(version(call))).in("versions"))
                .status(300)
                .anonymous();
        api.get("/v3", call -> version(call).in("version")).anonymous();
        Keystone.list(api, "/v3/services", "services", call -> services()).filters("type");
        api.get(
                "/v3/services/{service_id}",
                call -> Keystone.linked(call, "services", services().get(call.path("service_id")))
                        .in("service"));
        Keystone.list(api, "/v3/endpoints", "endpoints", Catalog::endpoints).filters("interface", "service_id");
        api.get(
                "/v3/endpoints/{endpoint_id}",
                call -> Keystone.linked(call, "endpoints", endpoints(call).get(call.path("endpoint_id")))
                        .in("endpoint"));
    }

    /** Without a project, only the global services. */
    static List<Obj> of(Call call, @Nullable Project project) {
        List<Obj> catalog = new ArrayList<>();
        for (Entry entry : ENTRIES) {
            Obj service = Obj.of("id", entry.id(), "name", entry.type(), "type", entry.type());
            if (entry.global()) {
                catalog.add(service.add("endpoints", entry.endpoint(call, "*", "")));
            } else if (project != null) {
                catalog.add(service.add("endpoints", entry.endpoint(call, project.region(), project.id())));
            }
        }
        return catalog;
    }

    private static Table services() {
        Table services = new Table("Service", IamState.NOT_FOUND);
        ENTRIES.forEach(entry ->
                services.add(Obj.of("id", entry.id(), "name", entry.type(), "type", entry.type(), "enabled", true)));
        return services;
    }

    private static Table endpoints(Call call) {
        Table endpoints = new Table("Endpoint", IamState.NOT_FOUND);
        for (Entry entry : ENTRIES) {
            for (String region : entry.global() ? List.of("") : Projects.regionIds(call)) {
                endpoints.add(entry.endpoint(call, region.isEmpty() ? null : region, "$(tenant_id)s")
                        .set("service_id", entry.id(), "enabled", true));
            }
        }
        return endpoints;
    }

    private static Obj version(Call call) {
        return Obj.of("id", "v3.6", "status", "stable", "updated", "2016-04-04T00:00:00Z")
                .add("links", Obj.of("rel", "self", "href", call.url("/v3/")))
                .add(
                        "media-types",
                        Obj.of("base", "application/json", "type", "application/vnd.openstack.identity-v3+json"));
    }
}
