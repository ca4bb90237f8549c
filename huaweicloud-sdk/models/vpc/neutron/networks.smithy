$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#untilReady

/// Layer 2 networks. Each `Subnet` of a VPC is one, under the same id.
@accessor(name: "networks", parent: Neutron)
resource NeutronNetworks {}

/// Creates a network, which has no addresses until it gets a subnet.
@call(method: "POST", path: "/v2.0/networks", envelope: "network")
@returns(type: NeutronNetwork, at: "network")
@untilReady
operation NeutronNetworksCreate {
    input: NeutronCreateNetworkRequest
}

/// Reads a network.
@call(method: "GET", path: "/v2.0/networks/{network_id}")
@returns(type: NeutronNetwork, at: "network")
operation NeutronNetworksGet {}

/// Lists the project's networks, and the external one that floating IPs come from.
@call(method: "GET", path: "/v2.0/networks")
@lists(of: NeutronNetwork, at: "networks", style: "marker", max: 2000, next: "networks_links")
operation NeutronNetworksList {
    input: NeutronNetworkFilter
}

/// Changes a network.
@call(method: "PUT", path: "/v2.0/networks/{network_id}", envelope: "network")
@returns(type: NeutronNetwork, at: "network")
operation NeutronNetworksUpdate {
    input: NeutronUpdateNetworkRequest
}

/// Deletes a network whose ports are gone.
@call(method: "DELETE", path: "/v2.0/networks/{network_id}")
operation NeutronNetworksDelete with [SubnetDeletion] {}

@mixin
structure NetworkProperties {
    name: String

    /// The cloud takes only true.
    @jsonName("admin_state_up")
    enabled: Boolean

    /// Whether other projects can use it.
    shared: Boolean

    /// Whether security groups apply to its new ports. True by default.
    portSecurityEnabled: Boolean
}

/// A layer 2 network.
structure NeutronNetwork with [NetworkProperties, Owned] {
    id: String
    status: NeutronStatus

    /// The ids of its Neutron subnets.
    @jsonName("subnets")
    subnetIds: StringList

    /// Whether floating IPs come from it.
    @jsonName("router:external")
    external: Boolean

    @jsonName("provider:network_type")
    type: NeutronNetworkType

    @jsonName("provider:physical_network")
    physicalNetwork: String

    /// Its VLAN or tunnel number.
    @jsonName("provider:segmentation_id")
    segmentationId: String

    availabilityZones: StringList

    /// The zones that were asked for.
    availabilityZoneHints: StringList

    /// The private domain of its ports' names.
    dnsDomain: String

    /// The largest packet, in bytes.
    mtu: Integer
}

/// The state of a network, a router or a floating IP.
enum NeutronStatus {
    @pending
    BUILD

    ACTIVE
    DOWN

    @pending
    PENDING_CREATE

    @pending
    PENDING_UPDATE

    PENDING_DELETE

    @failed
    ERROR
}

/// How a network is kept apart from the others.
enum NeutronNetworkType {
    VXLAN = "vxlan"
    GENEVE = "geneve"
    VLAN = "vlan"
    GRE = "gre"
    FLAT = "flat"
    LOCAL = "local"
}

/// A network to create.
structure NeutronCreateNetworkRequest with [NetworkProperties] {
    /// Only `GENEVE` can be asked for.
    @jsonName("provider:network_type")
    type: NeutronNetworkType
}

/// Changes to a network.
structure NeutronUpdateNetworkRequest with [NetworkProperties] {}

/// Narrows a list of networks.
structure NeutronNetworkFilter with [NeutronSelection] {
    name: String
    status: NeutronStatus

    @jsonName("admin_state_up")
    enabled: Boolean

    shared: Boolean

    /// True finds the network that floating IPs come from.
    @jsonName("router:external")
    external: Boolean

    @jsonName("provider:network_type")
    type: NeutronNetworkType
}
