$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clearable
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#wrapped

/// The ports on which shared load balancers take traffic.
@accessor(name: "listeners", parent: V2)
resource V2Listeners {}

/// Creates a listener on a load balancer.
@call(method: "POST", path: "/v2/{project_id}/elb/listeners", envelope: "listener")
@returns(type: V2Listener, at: "listener")
operation V2ListenersCreate {
    input: V2CreateListenerRequest
}

/// Reads a listener.
@call(method: "GET", path: "/v2/{project_id}/elb/listeners/{listener_id}")
@returns(type: V2Listener, at: "listener")
operation V2ListenersGet {}

/// Lists the listeners of the project's shared load balancers.
@call(method: "GET", path: "/v2/{project_id}/elb/listeners")
@lists(of: V2Listener, at: "listeners", style: "marker", max: 2000, mayBeIgnored: true)
operation V2ListenersList {
    input: V2ListenerFilter
}

/// Changes a listener. Its protocol and port are fixed.
@call(method: "PUT", path: "/v2/{project_id}/elb/listeners/{listener_id}", envelope: "listener")
@returns(type: V2Listener, at: "listener")
operation V2ListenersUpdate {
    input: V2UpdateListenerRequest
}

/// Deletes a listener that has no default pool or policies left.
@call(method: "DELETE", path: "/v2/{project_id}/elb/listeners/{listener_id}")
operation V2ListenersDelete {}

@mixin
structure V2ListenerProperties with [ListenerBasics] {
    /// Reserved by the cloud; -1 means no limit.
    connectionLimit: Integer
}

/// A port on which a shared load balancer takes traffic.
structure V2Listener with [Owned, V2ListenerProperties, Dated] {
    /// The one load balancer that it belongs to.
    @jsonName("loadbalancers")
    @wrapped("id")
    loadBalancerIds: StringList

    protocol: Protocol

    @jsonName("protocol_port")
    port: Integer

    @tagForm("=")
    tags: Tags
}

/// A listener to create on a shared load balancer.
structure V2CreateListenerRequest with [V2ListenerProperties, V2InProject] {
    @required
    @jsonName("loadbalancer_id")
    loadBalancerId: String

    /// `TCP`, `UDP`, `HTTP` or `TERMINATED_HTTPS`.
    @required
    protocol: Protocol

    @required
    @jsonName("protocol_port")
    port: Integer
}

/// Changes to a listener of a shared load balancer.
structure V2UpdateListenerRequest with [V2ListenerProperties] {
    @clearable
    defaultPoolId: String

    @clearable
    clientCaCertificateId: String
}

/// Narrows a list of shared load balancers' listeners.
structure V2ListenerFilter with [Named, Enabled, V2EnterpriseProjectScope] {
    id: String

    @jsonName("loadbalancer_id")
    loadBalancerId: String

    protocol: Protocol

    @jsonName("protocol_port")
    port: Integer

    defaultPoolId: String

    @jsonName("default_tls_container_ref")
    certificateId: String

    @jsonName("client_ca_tls_container_ref")
    clientCaCertificateId: String

    /// A certificate that it uses in any role.
    @jsonName("tls_container_id")
    anyCertificateId: String

    @jsonName("tls_ciphers_policy")
    tlsPolicy: TlsPolicy

    @jsonName("http2_enable")
    http2Enabled: Boolean

    connectionLimit: Integer
}
