$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt

/// The retired calls for a domain's settings, one for each. They take its id.
@accessor(name: "domains", parent: CdnV1, without: ["waitUntil"])
@deprecated(message: "Use `cdn.configs()`, and `cdn.domains()` to read a domain.")
// The domain does not exist.
@errorRules([
    { means: "absent", codes: ["CDN.0105"] }
])
resource V1Domains {}

/// Reads a domain.
@call(method: "GET", path: "/v1.0/cdn/domains/{cdn_domain_id}/detail")
@returns(type: Domain, at: "domain")
operation V1DomainsGet {}

/// Replaces a domain's origins.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/origin", envelope: "origin")
@returns(type: OriginServerList, at: "origin/sources")
operation V1DomainsSetOrigins {
    input := {
        @argument
        @jsonName("sources")
        origins: OriginServerList
    }
}

/// Reads the `Host` header that the origin is sent.
@call(method: "GET", path: "/v1.0/cdn/domains/{cdn_domain_id}/originhost")
@returns(type: OriginHost, at: "origin_host")
operation V1DomainsGetOriginHost {}

/// Sets the `Host` header that the origin is sent.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/originhost", envelope: "origin_host")
@returns(type: OriginHost, at: "origin_host")
operation V1DomainsSetOriginHost {
    input: OriginHost
}

/// Sets whether files are fetched from the origin in parts.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/range-switch")
operation V1DomainsSetRangeRequests {
    input := {
        @argument
        @jsonName("range_status")
        @spelt(["on", "off"])
        enabled: Boolean
    }
}

/// Sets whether the CDN follows the origin's redirects itself.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/follow302-switch")
operation V1DomainsSetFollowRedirects {
    input := {
        @argument
        @jsonName("follow302_status")
        @spelt(["on", "off"])
        enabled: Boolean
    }
}

/// Reads how a domain's files are cached.
@call(method: "GET", path: "/v1.0/cdn/domains/{cdn_domain_id}/cache")
@returns(type: V1CacheConfig, at: "cache_config")
operation V1DomainsGetCache {}

/// Sets how a domain's files are cached.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/cache", envelope: "cache_config")
@returns(type: V1CacheConfig, at: "cache_config")
operation V1DomainsSetCache {
    input: V1CacheConfig
}

/// Reads how a domain serves HTTPS.
@call(method: "GET", path: "/v1.0/cdn/domains/{cdn_domain_id}/https-info")
@returns(type: V1HttpsConfig, at: "https")
operation V1DomainsGetHttps {}

/// Sets how a domain serves HTTPS.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/https-info", envelope: "https")
@returns(type: V1HttpsConfig, at: "https")
operation V1DomainsSetHttps {
    input: V1HttpsConfig
}

/// Reads which addresses are admitted.
@call(method: "GET", path: "/v1.0/cdn/domains/{cdn_domain_id}/ip-acl")
@returns(type: V1IpAccess)
operation V1DomainsGetIpAccess {}

/// Sets which addresses are admitted.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/ip-acl")
@returns(type: V1IpAccessResult)
operation V1DomainsSetIpAccess {
    input: V1IpAccess
}

/// Reads which referrers are admitted.
@call(method: "GET", path: "/v1.0/cdn/domains/{cdn_domain_id}/referer")
@returns(type: V1RefererAccess, at: "referer")
operation V1DomainsGetRefererAccess {}

/// Sets which referrers are admitted.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/referer", envelope: "referer")
@returns(type: V1RefererAccess, at: "referer")
operation V1DomainsSetRefererAccess {
    input: V1RefererAccess
}

/// Reads the headers that are added to responses.
@call(method: "GET", path: "/v1.0/cdn/domains/{cdn_domain_id}/response-header")
@returns(type: V1ResponseHeaders, at: "headers")
operation V1DomainsGetResponseHeaders {}

/// Sets the headers that are added to responses.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/response-header", envelope: "headers")
@returns(type: V1ResponseHeaders, at: "headers")
operation V1DomainsSetResponseHeaders {
    input: V1ResponseHeaders
}

/// How a domain's files are cached.
structure V1CacheConfig {
    rules: V1CacheRuleList

    @jsonName("ignore_url_parameter")
    ignoreUrlParameters: Boolean

    /// Only older replies have it.
    ignoreCacheControl: Boolean

    /// Whether the origin decides how long a file is cached.
    followOrigin: Boolean

    @jsonName("compress")
    compression: V1Compression
}

/// How long the CDN keeps some files.
structure V1CacheRule {
    @mayBeAbsent
    id: String

    @jsonName("rule_type")
    matchType: V1MatchType

    @jsonName("content")
    @joined(";")
    matchValues: StringList

    /// In `ttlUnit`.
    ttl: Integer

    @jsonName("ttl_type")
    ttlUnit: V1TtlUnit

    /// From 1 to 100. The highest wins.
    priority: Integer
}

list V1CacheRuleList {
    member: V1CacheRule
}

/// Which files a cache rule covers.
intEnum V1MatchType {
    ALL = 0
    FILE_EXTENSION = 1
    DIRECTORY = 2
    FULL_PATH = 3
    HOME_PAGE = 5
}

/// The unit of a time to live.
intEnum V1TtlUnit {
    SECONDS = 1
    MINUTES = 2
    HOURS = 3
    DAYS = 4
}

/// Compresses files on their way to clients.
structure V1Compression {
    @jsonName("compress_switch")
    @spelt([1, 0])
    enabled: Boolean

    /// Set by the cloud.
    @jsonName("compress_rules")
    rules: V1CompressionRuleList
}

/// Which files are compressed, and how.
structure V1CompressionRule {
    @jsonName("compress_type")
    algorithm: CompressionAlgorithm

    @jsonName("compress_file_type")
    extensions: String
}

list V1CompressionRuleList {
    member: V1CompressionRule
}

/// How a domain serves HTTPS.
structure V1HttpsConfig {
    @jsonName("https_status")
    status: HttpsStatus

    @jsonName("cert_name")
    certificateName: String

    @jsonName("certificate_type")
    certificateSource: CertificateSource

    /// In PEM.
    certificate: String

    /// In PEM.
    privateKey: Secret

    @jsonName("http2")
    @spelt([1, 0])
    http2Enabled: Boolean

    @jsonName("force_redirect_https")
    @spelt([1, 0])
    redirectToHttps: Boolean

    @jsonName("force_redirect_config")
    forceRedirect: V1ForceRedirect

    /// Set by the cloud.
    @jsonName("expiration_time")
    expiresAt: EpochMillis
}

/// Redirects every request to one protocol.
structure V1ForceRedirect {
    @jsonName("switch")
    @spelt([1, 0])
    enabled: Boolean

    @jsonName("redirect_type")
    protocol: RedirectProtocol
}

/// What a list of clients means.
intEnum V1AccessMode {
    OFF = 0
    DENY_LISTED = 1
    ALLOW_LISTED = 2
}

/// Admits clients by their address.
structure V1IpAccess {
    @required
    @jsonName("type")
    mode: V1AccessMode

    @jsonName("ip_list")
    @singular("address")
    addresses: StringList
}

/// The cloud's answer to a change of the admitted addresses. Its values are unconfirmed.
structure V1IpAccessResult {
    code: String
    result: String
    data: JsonText
}

/// Admits clients by their `Referer` header.
structure V1RefererAccess {
    @required
    @jsonName("referer_type")
    mode: V1AccessMode

    @jsonName("referer_list")
    @joined(";")
    hosts: StringList

    /// Whether a request without the header counts as listed.
    includeEmpty: Boolean
}

/// The headers that are added to responses.
structure V1ResponseHeaders {
    @jsonName("Content-Disposition")
    contentDisposition: String

    @jsonName("Content-Language")
    contentLanguage: String

    @jsonName("Access-Control-Allow-Origin")
    accessControlAllowOrigin: String

    @jsonName("Access-Control-Allow-Methods")
    accessControlAllowMethods: String

    @jsonName("Access-Control-Max-Age")
    accessControlMaxAge: String

    @jsonName("Access-Control-Expose-Headers")
    accessControlExposeHeaders: String
}
