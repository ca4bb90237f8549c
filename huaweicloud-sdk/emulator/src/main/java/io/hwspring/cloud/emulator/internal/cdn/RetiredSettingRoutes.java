package io.hwspring.cloud.emulator.internal.cdn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The routes of 2020 with one setting each, translated to and from {@link DomainSettings}. */
final class RetiredSettingRoutes {
    // The old API numbers what the new one names; the index is the number.
    private static final List<String> FILTER_TYPES = List.of("off", "black", "white");
    private static final List<String> MATCH_TYPES =
            List.of("all", "file_extension", "catalog", "full_path", "", "home_page");
    private static final List<String> TTL_UNITS = List.of("", "s", "m", "h", "d");
    private static final String[] HEADERS = {
        "Content-Disposition",
        "Content-Language",
        "Access-Control-Allow-Origin",
        "Access-Control-Allow-Methods",
        "Access-Control-Max-Age",
        "Access-Control-Expose-Headers"
    };

    private RetiredSettingRoutes() {}

    static void register(Routes api) {
        put(
                api,
                "origin",
                (domain, in) -> Obj.of(
                        "sources", DomainSettings.sourcesFromV1(in.obj("origin").objs("sources"))),
                domain -> Obj.of("sources", DomainSettings.sourcesAsV1(domain, "http_port", "https_port"))
                        .in("origin"));
        put(
                api,
                "range-switch",
                (domain, in) -> Obj.of("origin_range_status", in.oneOf("range_status", "on", "off")),
                domain -> Obj.of(
                                "domain_id",
                                domain.id(),
                                "range_status",
                                DomainSettings.of(domain).get("origin_range_status"))
                        .in("origin_range"));
        put(
                api,
                "follow302-switch",
                (domain, in) -> Obj.of("origin_follow302_status", in.oneOf("follow302_status", "on", "off")),
                domain -> Obj.of(
                                "domain_id",
                                domain.id(),
                                "follow_status",
                                DomainSettings.of(domain).get("origin_follow302_status"))
                        .in("follow_status"));
        put(
                api,
                "ip-acl",
                (domain, in) -> Obj.of(
                                "type",
                                name(FILTER_TYPES, in, "type"),
                                "value",
                                String.join(",", in.strings("ip_list")))
                        .in("ip_filter"),
                domain -> Obj.of("code", "200", "result", "success"));
        get(api, "ip-acl", RetiredSettingRoutes::showIpFilter);
        both(
                api,
                "originhost",
                RetiredSettingRoutes::originHost,
                domain -> DomainSettings.originHost(domain).in("origin_host"));
        both(api, "referer", (domain, in) -> referer(in.obj("referer")), RetiredSettingRoutes::showReferer);
        both(api, "cache", (domain, in) -> cache(in.obj("cache_config")), RetiredSettingRoutes::showCache);
        both(api, "https-info", (domain, in) -> https(in.obj("https")), RetiredSettingRoutes::showHttps);
        both(
                api,
                "response-header",
                (domain, in) -> headers(in.obj("headers").take(HEADERS)),
                RetiredSettingRoutes::showHeaders);
    }

    private static void both(Routes api, String setting, BiFunction<Obj, Obj, Obj> translate, Function<Obj, Obj> show) {
        get(api, setting, show);
        put(api, setting, translate, show);
    }

    private static void get(Routes api, String setting, Function<Obj, Obj> show) {
        api.get(DomainRoutes.DOMAIN + "/" + setting, CdnApi.errorsInside200(c -> show.apply(CdnState.domainInPath(c))))
                .query(DomainRoutes.SCOPE);
    }

    private static void put(Routes api, String setting, BiFunction<Obj, Obj, Obj> translate, Function<Obj, Obj> show) {
        api.put(DomainRoutes.DOMAIN + "/" + setting, CdnApi.errorsInside200(c -> {
                    Obj domain = CdnState.domainInPath(c);
                    DomainSettings.apply(c, domain, translate.apply(domain, c.body()));
                    return show.apply(domain);
                }))
                .query(DomainRoutes.SCOPE);
    }

    private static Obj originHost(Obj domain, Obj body) {
        Obj in = body.obj("origin_host");
        String host = in.oneOf("origin_host_type", "accelerate", "customize").equals("customize")
                ? in.str("customize_domain")
                : domain.str("domain_name");
        return Obj.of(
                "sources",
                DomainSettings.of(domain).objs("sources").stream()
                        .map(source -> source.copy().set("host_name", host))
                        .toList());
    }

    private static Obj showIpFilter(Obj domain) {
        Obj filter = DomainSettings.of(domain).obj("ip_filter");
        return Obj.of(
                "type",
                FILTER_TYPES.indexOf(filter.str("type")),
                "ip_list",
                Stream.of(filter.str("value", "").split(","))
                        .filter(ip -> !ip.isEmpty())
                        .toList());
    }

    private static Obj referer(Obj in) {
        return Obj.of(
                        "type",
                        name(FILTER_TYPES, in, "referer_type"),
                        "value",
                        in.str("referer_list", "").replace(';', ','),
                        "include_empty",
                        in.bool("include_empty", false))
                .in("referer");
    }

    private static Obj showReferer(Obj domain) {
        Obj referer = DomainSettings.of(domain).obj("referer");
        return Obj.of(
                        "referer_type",
                        FILTER_TYPES.indexOf(referer.str("type")),
                        "referer_list",
                        referer.str("value", "").replace(',', ';'),
                        "include_empty",
                        referer.bool("include_empty", false))
                .in("referer");
    }

    private static Obj cache(Obj in) {
        Obj changes = new Obj();
        if (in.has("rules")) {
            changes.set(
                    "cache_rules",
                    in.objs("rules").stream()
                            .map(rule -> rule.take("ttl:int", "priority:int")
                                    .set(
                                            "match_type",
                                            name(MATCH_TYPES, rule, "rule_type"),
                                            "match_value",
                                            rule.str("content", "").replace(';', ','))
                                    .set(
                                            "ttl_unit",
                                            name(TTL_UNITS, rule, "ttl_type"),
                                            "follow_origin",
                                            onOff(in.bool("follow_origin", false))))
                            .toList());
        }
        if (in.has("ignore_url_parameter")) {
            changes.set(
                    "cache_url_parameter_filter",
                    Obj.of("type", in.bool("ignore_url_parameter") ? "ignore_url_params" : "full_url"));
        }
        if (in.has("compress")) {
            changes.set("compress", Obj.of("status", onOff(in.obj("compress").integer("compress_switch") == 1)));
        }
        return changes;
    }

    private static Obj showCache(Obj domain) {
        Obj settings = DomainSettings.of(domain);
        List<Obj> rules = settings.objs("cache_rules");
        return Obj.of(
                        "ignore_url_parameter",
                        settings.obj("cache_url_parameter_filter").is("type", "ignore_url_params"))
                .set("follow_origin", rules.stream().anyMatch(rule -> rule.is("follow_origin", "on")))
                .set("compress", Obj.of("compress_switch", bit(settings.obj("compress"), "status")))
                .set(
                        "rules",
                        rules.stream()
                                .map(rule -> rule.pick("ttl", "priority")
                                        .set(
                                                "rule_type",
                                                MATCH_TYPES.indexOf(rule.str("match_type", "all")),
                                                "content",
                                                rule.str("match_value", "").replace(',', ';'))
                                        .set("ttl_type", TTL_UNITS.indexOf(rule.str("ttl_unit"))))
                                .toList())
                .in("cache_config");
    }

    /** A status of 1 fetches from the origin by HTTPS, 2 by the client's protocol and 3 by HTTP. */
    private static Obj https(Obj in) {
        int status = in.between("https_status", 0, 3);
        Obj https = in.take("cert_name", "certificate", "private_key")
                .rename("cert_name", "certificate_name")
                .rename("certificate", "certificate_value")
                .set("https_status", onOff(status > 0), "http2_status", onOff(in.integer("http2", 0) == 1));
        Obj redirect = in.objOrEmpty("force_redirect_config");
        boolean redirected = redirect.integer("switch", in.integer("force_redirect_https", 0)) == 1;
        return Obj.of(
                        "https",
                        https,
                        "origin_protocol",
                        List.of("http", "https", "follow", "http").get(status))
                .set(
                        "force_redirect",
                        Obj.of("status", onOff(redirected), "type", redirect.str("redirect_type", "https")));
    }

    private static Obj showHttps(Obj domain) {
        Obj settings = DomainSettings.of(domain);
        Obj https = settings.obj("https");
        Obj redirect = settings.obj("force_redirect");
        int status = bit(https, "https_status")
                * List.of("", "https", "follow", "http").indexOf(settings.str("origin_protocol"));
        return https.pick("certificate_name", "certificate_value")
                .rename("certificate_name", "cert_name")
                .rename("certificate_value", "certificate")
                .set("https_status", status, "http2", bit(https, "http2_status"))
                .set("force_redirect_https", redirect.is("type", "https") ? bit(redirect, "status") : 0)
                .set(
                        "force_redirect_config",
                        Obj.of("switch", bit(redirect, "status"), "redirect_type", redirect.str("type", "https")))
                .in("https");
    }

    private static Obj headers(Obj in) {
        return Obj.of(
                "http_response_header",
                in.keys().stream()
                        .map(name -> Obj.of("name", name, "value", in.get(name), "action", "set"))
                        .toList());
    }

    private static Obj showHeaders(Obj domain) {
        Obj headers = new Obj();
        DomainSettings.of(domain).objs("http_response_header").stream()
                .filter(header -> header.is("action", "set"))
                .forEach(header -> headers.set(header.str("name"), header.get("value")));
        return headers.pick(HEADERS).in("headers");
    }

    private static String name(List<String> names, Obj in, String key) {
        String name = names.get(in.between(key, 0, names.size() - 1));
        if (name.isEmpty()) {
            throw ApiError.badRequest("'" + key + "' cannot be " + in.integer(key));
        }
        return name;
    }

    private static String onOff(boolean on) {
        return on ? "on" : "off";
    }

    private static int bit(Obj setting, String key) {
        return setting.is(key, "on") ? 1 : 0;
    }
}
