$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#IntegerList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clearable
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#wrapped

/// The ports on which load balancers take traffic.
@accessor(name: "listeners")
resource Listeners {}

/// Creates a listener on a load balancer.
@call(method: "POST", path: "/v3/{project_id}/elb/listeners", envelope: "listener")
@returns(type: Listener, at: "listener")
operation ListenersCreate {
    input: CreateListenerRequest
}

/// Reads a listener.
@call(method: "GET", path: "/v3/{project_id}/elb/listeners/{listener_id}")
@returns(type: Listener, at: "listener")
operation ListenersGet {}

/// Lists the project's listeners.
@call(method: "GET", path: "/v3/{project_id}/elb/listeners")
@lists(of: Listener, at: "listeners", style: "marker", max: 2000, next: "page_info/next_marker")
operation ListenersList {
    input: ListenerFilter
}

/// Changes a listener. Its protocol and port are fixed.
@call(method: "PUT", path: "/v3/{project_id}/elb/listeners/{listener_id}", envelope: "listener")
@returns(type: Listener, at: "listener")
operation ListenersUpdate {
    input: UpdateListenerRequest
}

/// Deletes a listener that has no default pool or policies left.
@call(method: "DELETE", path: "/v3/{project_id}/elb/listeners/{listener_id}")
operation ListenersDelete {}

/// Reads a listener's tags.
@call(method: "GET", path: "/v2.0/{project_id}/listeners/{listener_id}/tags")
@returns(type: Tags, at: "tags")
operation ListenersGetTags {}

/// Adds tags to a listener, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/listeners/{listener_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation ListenersAddTags {
    input: TagsToAdd
}

/// Removes tags from a listener.
@call(
    method: "POST"
    path: "/v2.0/{project_id}/listeners/{listener_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation ListenersRemoveTags {
    input: TagsToRemove
}

/// Lists the tag keys and values in use on the project's listeners.
@call(method: "GET", path: "/v2.0/{project_id}/listeners/tags")
@lists(of: TagValues, at: "tags")
operation ListenersListTags {}

@mixin
structure ListenerBasics with [Named, Enabled, Protected] {
    /// The pool that takes whatever no policy matches.
    defaultPoolId: String

    /// The server certificate, which a listener that ends TLS must have.
    @jsonName("default_tls_container_ref")
    certificateId: String

    /// The CA certificate that clients' own certificates must be signed by.
    @jsonName("client_ca_tls_container_ref")
    clientCaCertificateId: String

    /// Further server certificates, chosen by the host name that a client asks for.
    @jsonName("sni_container_refs")
    sniCertificateIds: StringList

    @jsonName("tls_ciphers_policy")
    tlsPolicy: TlsPolicy

    /// Offers HTTP/2 to the clients of an HTTPS listener.
    @jsonName("http2_enable")
    http2Enabled: Boolean

    @jsonName("insert_headers")
    forwardedHeaders: ForwardedHeaders
}

@mixin
structure ListenerProperties with [ListenerBasics] {
    /// A custom set of TLS versions and ciphers, which overrides `tlsPolicy`.
    securityPolicyId: String

    @jsonName("sni_match_algo")
    sniMatching: SniMatching

    @jsonName("ipgroup")
    accessControl: AccessControl

    /// How long a silent connection is kept: up to 4000, and by default 60 for HTTP and 300 for TCP.
    @jsonName("keepalive_timeout")
    idleTimeoutSeconds: Integer

    /// How long to wait for a client's HTTP request: 1 to 300, and 60 by default.
    @jsonName("client_timeout")
    clientTimeoutSeconds: Integer

    /// How long to wait for a member's HTTP reply before answering 504: 1 to 300, and 60 by default.
    @jsonName("member_timeout")
    memberTimeoutSeconds: Integer

    /// Tries another member when an HTTP request to one fails.
    @jsonName("enable_member_retry")
    memberRetryEnabled: Boolean

    /// Passes clients' addresses on to members. Only a shared TCP or UDP listener can have it off.
    @jsonName("transparent_client_ip_enable")
    transparentClientIpEnabled: Boolean

    /// Speaks the PROXY protocol to the members of a TLS listener.
    @jsonName("proxy_protocol_enable")
    proxyProtocolEnabled: Boolean

    /// Allows policy priorities, URL redirects, fixed responses and all rule types. Once on, it stays on.
    @jsonName("enhance_l7policy_enable")
    advancedForwardingEnabled: Boolean

    @jsonName("gzip_enable")
    gzipEnabled: Boolean

    /// Accepts TLS 1.3 data before the handshake ends, which an attacker can replay.
    @jsonName("ssl_early_data_enable")
    tlsEarlyDataEnabled: Boolean

    /// Lets IPv4 and IPv6 clients of a TCP or UDP listener reach members of either kind.
    @jsonName("nat64_enable")
    nat64Enabled: Boolean

    @jsonName("quic_config")
    quicUpgrade: QuicUpgrade

    /// Up to 1,000,000; 0 leaves only the load balancer's own limit.
    @jsonName("connection")
    maxConnections: Integer

    /// Up to 1,000,000; 0 leaves only the load balancer's own limit.
    @jsonName("cps")
    maxNewConnectionsPerSecond: Integer
}

/// A port on which a load balancer takes traffic.
structure Listener with [Owned, ListenerProperties, Dated] {
    /// The one load balancer that it belongs to.
    @jsonName("loadbalancers")
    @wrapped("id")
    loadBalancerIds: StringList

    protocol: Protocol

    /// 0 if it listens on `portRanges`.
    @jsonName("protocol_port")
    port: Integer

    portRanges: PortRangeList

    /// Reserved by the cloud, and -1. The limit in force is `maxConnections`.
    connectionLimit: Integer

    enterpriseProjectId: String
    tags: Tags
}

/// A listener to create.
structure CreateListenerRequest with [ListenerProperties, InProject] {
    @required
    @jsonName("loadbalancer_id")
    loadBalancerId: String

    @required
    protocol: Protocol

    /// 1 to 65535, unless there are `portRanges`.
    @jsonName("protocol_port")
    port: Integer

    /// In place of `port`, for TCP, UDP and TLS: up to 10 that do not overlap.
    portRanges: PortRangeList

    tags: Tags
}

/// Changes to a listener.
structure UpdateListenerRequest with [ListenerProperties] {
    @clearable
    defaultPoolId: String

    @clearable
    clientCaCertificateId: String

    @clearable
    accessControl: AccessControl
}

/// Narrows a list of listeners. A list matches any of its values.
structure ListenerFilter with [NamedSelection, Enabled] {
    @jsonName("loadbalancer_id")
    loadBalancerIds: StringList

    @jsonName("protocol")
    protocols: ProtocolList

    @jsonName("protocol_port")
    ports: IntegerList

    @jsonName("default_pool_id")
    defaultPoolIds: StringList

    @jsonName("default_tls_container_ref")
    certificateIds: StringList

    @jsonName("client_ca_tls_container_ref")
    clientCaCertificateIds: StringList

    @jsonName("tls_ciphers_policy")
    tlsPolicies: TlsPolicyList

    @jsonName("protection_status")
    protectionStatuses: ProtectionStatusList

    @jsonName("member_address")
    memberAddresses: StringList

    /// ECS servers that it forwards to.
    @jsonName("member_device_id")
    memberServerIds: StringList

    /// Matches the `instanceId` of its members.
    @jsonName("member_instance_id")
    memberInstanceIds: StringList

    connectionLimit: Integer

    @jsonName("keepalive_timeout")
    idleTimeoutSeconds: Integer

    @jsonName("client_timeout")
    clientTimeoutSeconds: Integer

    @jsonName("member_timeout")
    memberTimeoutSeconds: Integer

    @jsonName("http2_enable")
    http2Enabled: Boolean

    @jsonName("enable_member_retry")
    memberRetryEnabled: Boolean

    @jsonName("transparent_client_ip_enable")
    transparentClientIpEnabled: Boolean

    @jsonName("proxy_protocol_enable")
    proxyProtocolEnabled: Boolean

    @jsonName("enhance_l7policy_enable")
    advancedForwardingEnabled: Boolean

    @jsonName("ssl_early_data_enable")
    tlsEarlyDataEnabled: Boolean

    @jsonName("nat64_enable")
    nat64Enabled: Boolean

    /// Also lists the listeners of deleted load balancers that can still be restored.
    includeRecycleBin: Boolean
}

/// Ports to listen on, both ends included.
structure PortRange {
    startPort: Integer
    endPort: Integer
}

list PortRangeList {
    member: PortRange
}

/// Which clients may reach a listener.
structure AccessControl {
    @jsonName("ipgroup_id")
    ipGroupId: String

    /// `ALLOW` by default.
    type: AccessControlType

    @jsonName("enable_ipgroup")
    enabled: Boolean
}

/// What a listener does with the addresses of its IP group.
enum AccessControlType {
    /// Only they may connect.
    ALLOW = "white"

    /// All others may connect.
    DENY = "black"
}

/// How an HTTPS listener invites its clients to move to QUIC.
structure QuicUpgrade {
    /// The QUIC listener to move to.
    @jsonName("quic_listener_id")
    listenerId: String

    @jsonName("enable_quic_upgrade")
    enabled: Boolean
}

/// How a wildcard certificate is matched to a host name.
enum SniMatching {
    /// The star stands for one label. This is the default.
    WILDCARD = "wildcard"

    LONGEST_SUFFIX = "longest_suffix"
}

/// A built-in set of TLS versions and ciphers, named for the oldest version that it takes. FS is forward secrecy.
enum TlsPolicy {
    TLS_1_0 = "tls-1-0"
    TLS_1_0_INHERIT = "tls-1-0-inherit"
    TLS_1_0_WITH_1_3 = "tls-1-0-with-1-3"
    TLS_1_1 = "tls-1-1"
    TLS_1_2 = "tls-1-2"
    TLS_1_2_STRICT = "tls-1-2-strict"
    TLS_1_2_STRICT_NO_CBC = "tls-1-2-strict-no-cbc"
    TLS_1_2_FS = "tls-1-2-fs"
    TLS_1_2_FS_WITH_1_3 = "tls-1-2-fs-with-1-3"
    HYBRID_1_0 = "hybrid-policy-1-0"
}

list TlsPolicyList {
    member: TlsPolicy
}
