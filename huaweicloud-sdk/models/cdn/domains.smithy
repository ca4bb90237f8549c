$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#readFirst
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#spelt

/// Host names whose content the CDN serves.
@accessor(name: "domains")
// The domain does not exist.
@errorRules([
    { means: "absent", codes: ["CDN.0105"] }
])
resource Domains {}

/// Adds a domain, which is `CONFIGURING` at first. Traffic arrives once its DNS record points to its `cname`.
@call(method: "POST", path: "/v1.0/cdn/domains", envelope: "domain")
@returns(type: Domain, at: "domain")
operation DomainsCreate {
    input: CreateDomainRequest
}

/// Reads a domain by its host name.
@call(method: "GET", path: "/v1.0/cdn/configuration/domains/{domain_name}")
@returns(type: DomainDetail, at: "domain")
// It is not in the enterprise project of the call.
@errorRules([
    { means: "absent", codes: ["CDN.00010182"] }
])
operation DomainsGetByName {}

/// Lists the domains.
@call(method: "GET", path: "/v1.0/cdn/domains")
@lists(of: Domain, at: "domains", style: "page", cursor: "page_number", size: "page_size", max: 10000, total: "total")
operation DomainsList {
    input: DomainFilter
}

/// Starts to delete a domain, which must have been disabled.
@call(method: "DELETE", path: "/v1.0/cdn/domains/{cdn_domain_id}", flags: ["notRepeatable"])
@returns(type: Domain, at: "domain")
// For a domain that does not exist it answers CDN.0000, which also stands for an internal error.
@readFirst
operation DomainsDelete {}

/// Starts to serve a domain again. It is `CONFIGURING`, then `ONLINE`.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/enable", flags: ["notRepeatable"])
@returns(type: Domain, at: "domain")
operation DomainsEnable {}

/// Stops serving a domain. It is `CONFIGURING`, then `OFFLINE`.
@call(method: "PUT", path: "/v1.0/cdn/domains/{cdn_domain_id}/disable", flags: ["notRepeatable"])
@returns(type: Domain, at: "domain")
operation DomainsDisable {}

@mixin
structure DomainState {
    id: String

    /// The host name.
    @jsonName("domain_name")
    name: String

    @jsonName("domain_status")
    status: DomainStatus

    businessType: BusinessType
    serviceArea: ServiceArea

    /// Where the domain's DNS record must point.
    cname: String

    httpsStatus: HttpsStatus

    /// Whether Huawei has blocked it. This is not what `disable` does.
    @jsonName("disabled")
    @spelt([1, 0])
    banned: Boolean

    /// Whether Huawei has barred changes to it.
    @spelt([1, 0])
    locked: Boolean

    @jsonName("create_time")
    createdAt: EpochMillis

    @jsonName("modify_time")
    @alias(["update_time"])
    updatedAt: EpochMillis
}

/// A host name whose content the CDN serves.
structure Domain with [DomainState] {
    description: String

    @jsonName("user_domain_id")
    accountId: String

    @jsonName("sources")
    origins: OriginServerList

    /// Only older replies have it. Each of `origins` has its own.
    originType: OriginType

    @jsonName("domain_origin_host")
    originHost: OriginHost

    /// Whether files are fetched from the origin in parts.
    @jsonName("range_status")
    @spelt(["on", "off"])
    rangeRequestsEnabled: Boolean

    /// Whether the CDN follows the origin's redirects itself.
    @jsonName("follow_status")
    @spelt(["on", "off"])
    followRedirects: Boolean

    /// Whether fetching from the origin is suspended.
    @jsonName("origin_status")
    @spelt(["on", "off"])
    originPaused: Boolean

    @jsonName("auto_refresh_preheat")
    @spelt([1, 0])
    autoRefreshAndPreheat: Boolean

    bannedReason: String
    lockedReason: String
    enterpriseProjectId: String

    /// Given by `get`, `find` and a list that was asked to `includeTags`. Other replies leave them out.
    tags: Tags
}

/// A domain, with its origins in the form that `configs()` takes.
structure DomainDetail with [DomainState] {
    @jsonName("sources")
    origins: OriginList
}

/// The state of a domain.
enum DomainStatus {
    ONLINE = "online"
    OFFLINE = "offline"
    CONFIGURING = "configuring"

    @failed
    CONFIGURE_FAILED = "configure_failed"

    /// Huawei is reviewing it.
    CHECKING = "checking"

    @failed
    CHECK_FAILED = "check_failed"

    DELETING = "deleting"
}

/// The kind of content that a domain is tuned for.
enum BusinessType {
    WEB = "web"
    DOWNLOAD = "download"
    VIDEO = "video"

    /// Static and dynamic content together.
    WHOLE_SITE = "wholeSite"
}

/// Where content is served.
enum ServiceArea {
    MAINLAND_CHINA = "mainland_china"
    OUTSIDE_MAINLAND_CHINA = "outside_mainland_china"
    GLOBAL = "global"

    /// For accounts on the European site.
    EUROPE = "europe"
}

/// Whether a domain serves HTTPS, and how it then reaches its origin.
intEnum HttpsStatus {
    DISABLED = 0

    /// The origin is reached as the client came. Lists may give this for any domain with HTTPS.
    ENABLED = 1

    ENABLED_WITH_HTTP_ORIGIN = 2
    ENABLED_WITH_HTTPS_ORIGIN = 3
}

@mixin
structure OriginPorts {
    /// 80 by default.
    httpPort: Integer

    /// 443 by default.
    httpsPort: Integer

    /// For an OBS bucket. Public by default.
    obsBucketType: BucketAccess
}

/// Where a domain's content comes from.
structure OriginServer with [OriginPorts] {
    @required
    @jsonName("origin_type")
    type: OriginType

    /// A public IP address or a host name.
    @required
    @jsonName("ip_or_domain")
    address: String

    /// False for a standby.
    @required
    @jsonName("active_standby")
    @spelt([1, 0])
    primary: Boolean

    /// Whether the bucket is read as a static website.
    @jsonName("enable_obs_web_hosting")
    @spelt([1, 0])
    obsWebHostingEnabled: Boolean

    /// Set by the cloud.
    @jsonName("domain_id")
    cdnDomainId: String
}

list OriginServerList {
    member: OriginServer
}

/// What an origin is.
enum OriginType {
    IP_ADDRESS = "ipaddr"
    DOMAIN = "domain"
    OBS_BUCKET = "obs_bucket"

    /// Another provider's object storage. Only `configs()` takes it.
    THIRD_PARTY_BUCKET = "third_bucket"
}

/// Who may read a bucket.
enum BucketAccess {
    PUBLIC = "public"
    PRIVATE = "private"
}

/// The `Host` header that the origin is sent.
structure OriginHost {
    @required
    @jsonName("origin_host_type")
    type: OriginHostType

    /// For the type `CUSTOM`.
    @jsonName("customize_domain")
    customName: String

    /// Set by the cloud.
    @jsonName("domain_id")
    cdnDomainId: String
}

/// Which name the origin is asked for.
enum OriginHostType {
    /// The accelerated domain's own.
    DOMAIN = "accelerate"

    CUSTOM = "customize"
}

/// A domain to add.
structure CreateDomainRequest {
    /// The host name, of up to 200 characters. It may begin with a wildcard label.
    @required
    @jsonName("domain_name")
    name: String

    @required
    businessType: BusinessType

    @required
    @jsonName("sources")
    origins: OriginServerList

    /// Today's cloud documents it as required.
    serviceArea: ServiceArea

    enterpriseProjectId: String
}

/// Narrows a list of domains.
structure DomainFilter {
    /// A part of the name, unless `exactMatch` is set.
    @jsonName("domain_name")
    name: String

    exactMatch: Boolean

    @jsonName("domain_status")
    status: DomainStatus

    businessType: BusinessType
    serviceArea: ServiceArea

    @jsonName("show_tags")
    includeTags: Boolean

    /// `all` for every one. The client's own by default.
    enterpriseProjectId: String
}
