$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#wrapped

/// The settings of domains. These calls take a domain's host name, not its id.
@accessor(name: "configs")
// The domain does not exist.
@errorRules([
    { means: "absent", codes: ["CDN.0105"] }
])
resource Configs {}

/// Reads all the settings of a domain.
@call(method: "GET", path: "/v1.1/cdn/configuration/domains/{domain_name}/configs")
@returns(type: DomainConfig, at: "configs")
operation ConfigsGet {
    input: GetConfigOptions
}

/// Changes the settings that are given. A list replaces the whole of the present one.
@call(method: "PUT", path: "/v1.1/cdn/configuration/domains/{domain_name}/configs", envelope: "configs")
operation ConfigsUpdate {
    input: UpdateConfigRequest
}

@mixin
structure DomainSettings {
    /// `WHOLE_SITE` cannot be changed to another.
    businessType: BusinessType

    /// A move into or out of mainland China must pass through `GLOBAL`.
    serviceArea: ServiceArea

    /// Up to 200 characters.
    @jsonName("remark")
    description: String

    @jsonName("sources")
    origins: OriginList

    originProtocol: OriginProtocol

    /// Changes to the headers that the origin is sent.
    @jsonName("origin_request_header")
    originRequestHeaders: HeaderRuleList

    /// Up to 20.
    @jsonName("origin_request_url_rewrite")
    originUrlRewrites: OriginUrlRewriteList

    /// Up to 20.
    @jsonName("flexible_origin")
    originRoutes: OriginRouteList

    /// From 5 to 60.
    @jsonName("origin_receive_timeout")
    originTimeoutSeconds: Integer

    @jsonName("sni")
    originSni: OriginSni

    /// Whether the CDN follows the origin's redirects itself.
    @jsonName("origin_follow302_status")
    @spelt(["on", "off"])
    followRedirects: Boolean

    /// Whether files are fetched from the origin in parts, which it must support.
    @jsonName("origin_range_status")
    @spelt(["on", "off"])
    rangeRequestsEnabled: Boolean

    /// Whether the parts of a file must have the same ETag.
    @jsonName("slice_etag_status")
    @spelt(["on", "off"])
    etagCheckEnabled: Boolean

    cacheRules: CacheRuleList

    @jsonName("cache_url_parameter_filter")
    cacheKeyParameters: CacheKeyParameters

    @jsonName("error_code_cache")
    errorCacheRules: ErrorCacheRuleList

    browserCacheRules: BrowserCacheRuleList
    https: HttpsConfig

    @jsonName("https_tls_version")
    tls: TlsConfig

    forceRedirect: ForceRedirect
    hsts: Hsts

    @jsonName("client_cert")
    clientCertificate: ClientCertificateCheck

    @jsonName("quic")
    @spelt(["on", "off"])
    @wrapped("status")
    quicEnabled: Boolean

    @jsonName("ipv6_accelerate")
    @spelt([1, 0])
    ipv6Enabled: Boolean

    @jsonName("ip_filter")
    ipAccess: IpAccess

    @jsonName("referer")
    refererAccess: RefererAccess

    @jsonName("user_agent_filter")
    userAgentAccess: UserAgentAccess

    @jsonName("access_area_filter")
    areaAccessRules: AreaAccessRuleList

    @jsonName("url_auth")
    urlSigning: UrlSigning

    remoteAuth: RemoteAuth

    @jsonName("ip_frequency_limit")
    ipRateLimit: IpRateLimit

    @jsonName("request_limit_rules")
    speedLimits: SpeedLimitList

    @jsonName("flow_limit_strategy")
    usageCaps: UsageCapList

    /// Changes to the headers that clients are sent.
    @jsonName("http_response_header")
    responseHeaders: HeaderRuleList

    @jsonName("compress")
    compression: Compression

    @jsonName("request_url_rewrite")
    urlRewrites: UrlRewriteList

    @jsonName("error_code_redirect_rules")
    errorPages: ErrorPageList

    @jsonName("websocket")
    webSocket: WebSocketConfig

    videoSeek: VideoSeek
}

/// All the settings of a domain.
structure DomainConfig with [DomainSettings] {}

/// Changes to a domain's settings.
structure UpdateConfigRequest with [DomainSettings] {}

/// What to read beside the usual settings.
structure GetConfigOptions {
    @jsonName("show_special_configs")
    reveal: HiddenSetting
}

/// A setting that is read only on request.
enum HiddenSetting {
    URL_SIGNING_KEYS = "auth_key"
}

/// Sets or removes an HTTP header.
structure HeaderRule {
    @required
    name: String

    @required
    action: HeaderAction

    value: String
}

list HeaderRuleList {
    member: HeaderRule
}

/// What happens to a header.
enum HeaderAction {
    SET = "set"
    DELETE = "delete"
}

/// Which requests a rule covers. Each kind of rule names the ones that it takes.
enum MatchType {
    ALL = "all"
    FILE_EXTENSION = "file_extension"
    DIRECTORY = "catalog"
    PATH_PREFIX = "file_path"
    FULL_PATH = "full_path"
    HOME_PAGE = "home_page"
    WILDCARD = "wildcard"
    REGEX = "regex"
}

/// Which requests a rule covers, and its rank.
structure RuleCondition {
    @required
    matchType: MatchType

    /// Several directories or extensions are separated by commas.
    matchValue: String

    /// From 1 to 100, and unique. The highest wins.
    @required
    priority: Integer
}
