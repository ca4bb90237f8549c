package io.hwspring.cloud.emulator.internal.cdn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.List;
import java.util.stream.Stream;

/** A domain's settings. They are stored once, in the shape of the v1.1 {@code configs}. */
final class DomainSettings {
    static final String BUSINESS_TYPE = "business_type=web|download|video|wholeSite";
    static final String SERVICE_AREA = "service_area=mainland_china|outside_mainland_china|global";

    private static final String[] FIELDS = {
        BUSINESS_TYPE,
        SERVICE_AREA,
        "remark",
        "origin_protocol=follow|http|https",
        "origin_follow302_status=on|off",
        "origin_range_status=on|off",
        "slice_etag_status=on|off",
        "ipv6_accelerate:int",
        "origin_receive_timeout:int",
        "sources:objs",
        "cache_rules:objs",
        "origin_request_header:objs",
        "http_response_header:objs",
        "error_code_cache:objs",
        "origin_request_url_rewrite:objs",
        "flexible_origin:objs",
        "request_limit_rules:objs",
        "error_code_redirect_rules:objs",
        "request_url_rewrite:objs",
        "browser_cache_rules:objs",
        "access_area_filter:objs",
        "flow_limit_strategy:objs",
        "url_auth:obj",
        "https:obj",
        "ip_filter:obj",
        "referer:obj",
        "force_redirect:obj",
        "compress:obj",
        "cache_url_parameter_filter:obj",
        "user_agent_filter:obj",
        "remote_auth:obj",
        "websocket:obj",
        "video_seek:obj",
        "ip_frequency_limit:obj",
        "hsts:obj",
        "quic:obj",
        "sni:obj",
        "client_cert:obj",
        "https_tls_version:obj"
    };

    private DomainSettings() {}

    static Obj of(Obj domain) {
        return domain.hidden().obj("configs");
    }

    static Obj initial() {
        return Json.obj("{'origin_protocol':'http','origin_follow302_status':'off','origin_range_status':'off',"
                + "'https':{'https_status':'off'},'ip_filter':{'type':'off'},'referer':{'type':'off'},"
                + "'force_redirect':{'status':'off'},'compress':{'status':'off'},"
                + "'cache_url_parameter_filter':{'type':'full_url'},'cache_rules':[],'http_response_header':[]}");
    }

    /** Each setting that is given replaces the old one whole. */
    static void apply(Call call, Obj domain, Obj given) {
        Obj changes = given.take(FIELDS);
        if (changes.has("sources")) {
            changes.set("sources", sources(domain, changes.objs("sources")));
        }
        if (changes.has("https")) {
            changes.set("https", https(domain, changes.obj("https")));
        }
        for (String filter : List.of("ip_filter", "referer")) {
            if (changes.has(filter)) {
                changes.obj(filter).require("type").take("type=off|black|white", "value");
            }
        }
        changes.objs("http_response_header")
                .forEach(header -> header.require("name").take("name", "value"));
        changes.objs("cache_rules")
                .forEach(rule -> rule.require("ttl_unit").take("ttl_unit=s|m|h|d", "ttl:int", "match_type"));
        changes.objOrEmpty("url_auth").remove("match_rule");
        of(domain).merge(changes);
        domain.merge(changes.pick("business_type", "service_area"));
        changed(call, domain);
    }

    static Obj changed(Call call, Obj domain) {
        call.changed("domain", domain.id(), domain.str("domain_name"));
        return domain.set("modify_time", call.now().toEpochMilli());
    }

    private static List<Obj> sources(Obj domain, List<Obj> given) {
        if (given.isEmpty()) {
            throw ApiError.badRequest("'sources' must hold at least one origin");
        }
        return given.stream()
                .map(source -> Obj.of(
                                "priority",
                                70,
                                "http_port",
                                80,
                                "https_port",
                                443,
                                "host_name",
                                domain.get("domain_name"))
                        .merge(source.require("origin_type", "origin_addr")
                                .take(
                                        "origin_type=ipaddr|domain|obs_bucket|third_bucket",
                                        "origin_addr",
                                        "priority:int",
                                        "weight:int",
                                        "obs_web_hosting_status=on|off",
                                        "http_port:int",
                                        "https_port:int",
                                        "host_name",
                                        "obs_bucket_type",
                                        "bucket_access_key",
                                        "bucket_region",
                                        "bucket_name")))
                .toList();
    }

    /** Private keys are not kept, so no reply can show one. */
    private static Obj https(Obj domain, Obj given) {
        Obj https = given.without("private_key", "enc_private_key");
        https.objs("certificates").forEach(certificate -> certificate.remove("private_key", "enc_private_key"));
        if (https.oneOf("https_status", "on", "off").equals("off")) {
            return https.pick("https_status");
        }
        if (given.has("certificate_value")) {
            given.require("private_key");
        }
        Obj merged = of(domain).obj("https").copy().merge(https);
        if (Stream.of("certificate_value", "scm_certificate_id", "certificates").noneMatch(merged::has)) {
            throw ApiError.badRequest("HTTPS needs a certificate");
        }
        return merged;
    }

    /** Reads origins in the shape of v1.0, where 70 and 30 are spelt as active (1) and standby (0). */
    static List<Obj> sourcesFromV1(List<Obj> given) {
        return given.stream()
                .map(source -> source.pick("origin_type", "obs_bucket_type", "http_port", "https_port")
                        .set(
                                "origin_addr",
                                source.str("ip_or_domain"),
                                "priority",
                                source.integer("active_standby", 1) == 1 ? 70 : 30)
                        .set("obs_web_hosting_status", source.integer("enable_obs_web_hosting", 0) == 1 ? "on" : "off"))
                .toList();
    }

    static List<Obj> sourcesAsV1(Obj domain, String... alsoShown) {
        return of(domain).objs("sources").stream()
                .map(source -> source.pick(alsoShown)
                        .set(
                                "domain_id",
                                domain.id(),
                                "ip_or_domain",
                                source.get("origin_addr"),
                                "origin_type",
                                source.get("origin_type"))
                        .set("active_standby", source.integer("priority") >= 70 ? 1 : 0)
                        .set("enable_obs_web_hosting", source.is("obs_web_hosting_status", "on") ? 1 : 0))
                .toList();
    }

    static Obj originHost(Obj domain) {
        String host = of(domain).objs("sources").get(0).str("host_name");
        return Obj.of(
                "domain_id",
                domain.id(),
                "origin_host_type",
                domain.is("domain_name", host) ? "accelerate" : "customize",
                "customize_domain",
                host);
    }

    static int httpsStatus(Obj domain) {
        return of(domain).obj("https").is("https_status", "on") ? 1 : 0;
    }
}
