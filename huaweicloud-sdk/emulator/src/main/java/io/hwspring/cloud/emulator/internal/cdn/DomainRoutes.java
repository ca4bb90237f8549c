package io.hwspring.cloud.emulator.internal.cdn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.List;
import java.util.Locale;

/** The life cycle of a domain, and today's routes for its settings. */
final class DomainRoutes {
    static final int QUOTA = 100;
    static final String DOMAIN = "/v1.0/cdn/domains/{cdn_domain_id}";
    static final String SCOPE = "enterprise_project_id";
    private static final String CONFIGS = "/v1.1/cdn/configuration/domains/{domain_name}/configs";

    private DomainRoutes() {}

    static void register(Routes api) {
        api.post("/v1.0/cdn/domains", DomainRoutes::create).query(SCOPE);
        api.list("/v1.0/cdn/domains", "domains", DomainRoutes::matching)
                .query(SCOPE, "domain_name", "exact_match", "show_tags")
                .filters("business_type", "domain_status", "service_area")
                .paging(TaskRoutes.PAGING)
                .view((c, domain) -> view(domain)
                        .remove("user_domain_id")
                        .setIfPresent("tags", c.query().bool("show_tags", false) ? Tags.list(domain) : null));
        api.get(DOMAIN + "/detail", CdnApi.errorsInside200(c -> withPorts(CdnState.domainInPath(c))))
                .query(SCOPE);
        api.put(DOMAIN + "/enable", c -> move(c, "online")).query(SCOPE).action("enableDomain");
        api.put(DOMAIN + "/disable", c -> move(c, "offline")).query(SCOPE).action("disableDomain");
        api.delete(DOMAIN, c -> {
                    Obj domain = CdnState.domainInPath(c);
                    if (!domain.is("domain_status", "offline")) {
                        throw ApiError.badRequest(
                                "Domain " + domain.str("domain_name") + " must be disabled before it is deleted");
                    }
                    c.later(() -> CdnState.of(c).domains.remove(domain.id()));
                    return withPorts(DomainSettings.changed(c, domain).set("domain_status", "deleting"));
                })
                .query(SCOPE);
        api.get("/v1.0/cdn/configuration/domains/{domain_name}", c -> {
                    Obj domain = named(c);
                    List<Obj> sources = DomainSettings.of(domain).objs("sources").stream()
                            .map(source ->
                                    source.without("weight", "bucket_access_key", "bucket_region", "bucket_name"))
                            .toList();
                    return domain.without("user_domain_id", SCOPE)
                            .rename("modify_time", "update_time")
                            .set("sources", sources, "https_status", DomainSettings.httpsStatus(domain))
                            .in("domain");
                })
                .query(SCOPE);
        api.get(CONFIGS, c -> DomainSettings.of(named(c)).in("configs")).query(SCOPE);
        api.command("PUT", CONFIGS, 204, c -> DomainSettings.apply(c, named(c), c.body("configs")))
                .query(SCOPE);
    }

    private static Obj create(Call call) {
        Table domains = CdnState.of(call).domains;
        Obj in = call.body("domain").require("business_type");
        String name = in.str("domain_name").toLowerCase(Locale.ROOT);
        if (name.length() > 200 || !name.matches("(\\*\\.)?([a-z0-9-]+\\.)+[a-z][a-z0-9-]+")) {
            throw ApiError.badRequest("'domain_name' must be a host name, such as www.example.com");
        }
        if (domains.any("domain_name", name)) {
            throw ApiError.badRequest("CDN.0101", "Domain " + name + " already exists");
        }
        if (domains.size() >= QUOTA) {
            throw ApiError.badRequest("The quota of " + QUOTA + " domains is used up");
        }
        String id = Ids.hex();
        Obj domain = Obj.of(
                        "id",
                        id,
                        "domain_name",
                        name,
                        "user_domain_id",
                        call.account().id(),
                        "domain_status",
                        "configuring")
                .set(
                        "cname",
                        name.replace("*.", "") + "." + id.substring(0, 8) + ".cdn.invalid",
                        "disabled",
                        0,
                        "locked",
                        0)
                .set(
                        "create_time",
                        call.now().toEpochMilli(),
                        SCOPE,
                        in.str(SCOPE, call.query().str(SCOPE, "0")));
        domain.hidden().set("configs", DomainSettings.initial());
        DomainSettings.apply(
                call,
                domain,
                in.pick("business_type")
                        .set(
                                "service_area",
                                in.str("service_area", "mainland_china"),
                                "sources",
                                DomainSettings.sourcesFromV1(in.objs("sources"))));
        domains.add(domain);
        call.later(() -> domain.set("domain_status", "online"));
        return view(domain).remove(SCOPE).in("domain");
    }

    private static Obj move(Call call, String target) {
        Obj domain = CdnState.domainInPath(call);
        if (!domain.is("domain_status", target.equals("online") ? "offline" : "online")) {
            throw ApiError.badRequest("Domain " + domain.str("domain_name") + " is " + domain.str("domain_status"));
        }
        call.later(() -> domain.set("domain_status", target));
        return withPorts(DomainSettings.changed(call, domain).set("domain_status", "configuring"));
    }

    private static List<Obj> matching(Call call) {
        String name = call.query().str("domain_name", "").toLowerCase(Locale.ROOT);
        boolean exact = !name.isEmpty() && call.query().bool("exact_match", false);
        return CdnState.of(call)
                .domains
                .where(domain -> CdnState.isVisible(call, domain)
                        && (exact
                                ? domain.is("domain_name", name)
                                : domain.str("domain_name").contains(name)));
    }

    private static Obj named(Call call) {
        return CdnState.domain(call, "domain_name", call.path("domain_name").toLowerCase(Locale.ROOT));
    }

    private static Obj view(Obj domain) {
        Obj settings = DomainSettings.of(domain);
        return domain.copy()
                .set(
                        "sources",
                        DomainSettings.sourcesAsV1(domain),
                        "domain_origin_host",
                        DomainSettings.originHost(domain))
                .set("https_status", DomainSettings.httpsStatus(domain))
                .set(
                        "range_status",
                        settings.get("origin_range_status"),
                        "follow_status",
                        settings.get("origin_follow302_status"));
    }

    private static Obj withPorts(Obj domain) {
        return view(domain)
                .set("sources", DomainSettings.sourcesAsV1(domain, "http_port", "https_port"))
                .in("domain");
    }
}
