$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#spelt

/// Where a domain's content comes from, with all its settings.
structure Origin with [OriginPorts] {
    @required
    @jsonName("origin_type")
    type: OriginType

    /// A public IP address or a host name.
    @required
    @jsonName("origin_addr")
    address: String

    /// 70 for a primary origin, 30 for a standby.
    @required
    priority: Integer

    /// From 1 to 100.
    weight: Integer

    /// The `Host` header that it is sent. The domain's name by default.
    @jsonName("host_name")
    hostname: String

    /// Whether the bucket is read as a static website.
    @jsonName("obs_web_hosting_status")
    @spelt(["on", "off"])
    obsWebHostingEnabled: Boolean

    /// This and the other `bucket…` values are for a third party's bucket.
    bucketName: String

    bucketRegion: String
    bucketAccessKey: Secret
    bucketSecretKey: Secret
}

list OriginList {
    member: Origin
}

/// How the origin is reached.
enum OriginProtocol {
    HTTP = "http"
    HTTPS = "https"

    /// As the client came.
    FOLLOW = "follow"
}

/// Changes the path that the origin is asked for.
structure OriginUrlRewrite {
    /// From 1 to 100, and unique. The highest wins.
    @required
    priority: Integer

    /// `ALL`, `PATH_PREFIX`, `WILDCARD` or `FULL_PATH`.
    @required
    matchType: MatchType

    @jsonName("source_url")
    sourcePath: String

    /// Numbered references stand for what the wildcards matched.
    @required
    @jsonName("target_url")
    targetPath: String
}

list OriginUrlRewriteList {
    member: OriginUrlRewrite
}

/// Sends some requests to an origin of their own.
structure OriginRoute {
    /// From 1 to 100. The highest wins.
    @required
    priority: Integer

    /// `FILE_EXTENSION` or `PATH_PREFIX`.
    @required
    matchType: MatchType

    /// Up to 20 extensions with their dots, or paths.
    @required
    @jsonName("match_pattern")
    @joined(";")
    matchValues: StringList

    /// Just one.
    @required
    @jsonName("back_sources")
    origins: RouteOriginList
}

list OriginRouteList {
    member: OriginRoute
}

/// The origin of a route.
structure RouteOrigin with [OriginPorts] {
    @required
    @jsonName("sources_type")
    type: OriginType

    @required
    @jsonName("ip_or_domain")
    address: String
}

list RouteOriginList {
    member: RouteOrigin
}

/// The server name that is given to the origin in the TLS handshake.
structure OriginSni {
    @required
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean

    serverName: String
}
