$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#wrapped

@mixin
structure HeaderChanges {
    @jsonName("insert_headers_config")
    insertHeaders: HeaderInsertions

    @jsonName("remove_headers_config")
    removeHeaders: HeaderRemovals
}

@mixin
structure UrlParts {
    /// `${host}` keeps the request's own, and is the default.
    host: String

    /// `${path}` keeps the request's own, and is the default. `$1` to `$9` stand for what a rule captured.
    path: String

    /// `${query}` keeps the request's own, and is the default.
    query: String
}

/// One of the pools among which a policy divides requests.
structure WeightedPool {
    @required
    poolId: String

    /// Its share: up to 100, and 1 by default. With 0 it gets no new requests.
    @asString
    weight: Integer
}

list WeightedPoolList {
    member: WeightedPool
}

/// Keeps a client with the same one of a policy's pools.
structure PoolStickiness {
    @jsonName("enable")
    enabled: Boolean

    /// 1 to 1440, the default.
    @jsonName("timeout")
    timeoutMinutes: Integer
}

/// What a policy does to a request on its way to a pool.
structure Forwarding with [HeaderChanges] {
    @jsonName("rewrite_url_enable")
    urlRewriteEnabled: Boolean

    /// In force only with `urlRewriteEnabled`.
    @jsonName("rewrite_url_config")
    urlRewrite: UrlRewrite

    @jsonName("traffic_limit_config")
    rateLimit: RateLimit

    @jsonName("cors_config")
    cors: Cors

    @jsonName("traffic_mirror_config")
    mirroring: Mirroring
}

/// The URL that members see in place of the one that the client asked for.
structure UrlRewrite with [UrlParts] {}

/// Where `REDIRECT_TO_URL` sends the client.
structure UrlRedirect with [UrlParts, HeaderChanges] {
    /// 301, 302, 303, 307 or 308. A new policy needs one.
    @asString
    statusCode: Integer

    protocol: RedirectProtocol

    /// A number, or `${port}`, which keeps the request's own and is the default.
    port: String
}

/// The scheme of a redirect.
@equalAcrossServices
enum RedirectProtocol {
    HTTP
    HTTPS

    /// That of the request. This is the default.
    UNCHANGED = "${protocol}"
}

/// The answer that `FIXED_RESPONSE` gives.
structure FixedResponse with [HeaderChanges] {
    /// In the 200s, 400s or 500s. A new policy needs one.
    @asString
    statusCode: Integer

    contentType: ResponseContentType

    @jsonName("message_body")
    body: String

    @jsonName("traffic_limit_config")
    rateLimit: RateLimit
}

/// The media type of a fixed response.
enum ResponseContentType {
    PLAIN_TEXT = "text/plain"
    CSS = "text/css"
    HTML = "text/html"
    JAVASCRIPT = "application/javascript"
    JSON = "application/json"
}

/// Headers to set.
structure HeaderInsertions {
    @required
    @jsonName("configs")
    headers: InsertedHeaderList
}

/// A header to set.
structure InsertedHeader {
    @required
    @jsonName("key")
    name: String

    @required
    valueType: HeaderValueType

    @required
    value: String
}

list InsertedHeaderList {
    member: InsertedHeader
}

/// What the `value` of an inserted header means.
enum HeaderValueType {
    /// The text itself.
    USER_DEFINED

    /// The name of another header to copy.
    REFERENCE_HEADER

    /// A fact about the connection, such as `CLIENT-IP`, `CLIENT-PORT` or `ELB-ID`.
    SYSTEM_DEFINED
}

/// Headers to remove.
structure HeaderRemovals {
    @required
    @jsonName("configs")
    @wrapped("key")
    names: StringList
}

/// How many requests a policy lets through. The rest are answered with 503.
structure RateLimit {
    /// Up to 100,000; 0 means no limit.
    @jsonName("qps")
    requestsPerSecond: Integer

    /// For one address, and below `requestsPerSecond`; 0 means no limit.
    @jsonName("per_source_ip_qps")
    requestsPerSecondPerClient: Integer

    /// How many requests may briefly go over the limit.
    burst: Integer
}

/// The cross-origin requests that browsers are told to allow.
structure Cors {
    @jsonName("allow_origin")
    allowedOrigins: StringList

    @jsonName("allow_methods")
    allowedMethods: StringList

    @jsonName("allow_headers")
    allowedHeaders: StringList

    @jsonName("expose_headers")
    exposedHeaders: StringList

    allowCredentials: Boolean

    /// How long a browser may keep a preflight's answer: -1 to 172,800.
    @jsonName("max_age")
    maxAgeSeconds: Long
}

/// Sends copies of requests to other pools.
structure Mirroring {
    @jsonName("target_ids")
    poolIds: StringList

    /// True by default.
    @jsonName("mirror_request_body_enable")
    includeBody: Boolean
}
