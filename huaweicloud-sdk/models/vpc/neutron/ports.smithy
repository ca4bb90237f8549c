$version: "2"

namespace io.hwspring.cloud.vpc

use io.hwspring.cloud.common#DocumentMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#untilReady

/// Ports through Neutron. They are the same ports as those of `vpc.ports()`.
@accessor(name: "ports", parent: Neutron)
resource NeutronPorts {}

/// Creates a port.
@call(method: "POST", path: "/v2.0/ports", envelope: "port")
@returns(type: Port, at: "port")
@untilReady
operation NeutronPortsCreate {
    input: NeutronCreatePortRequest
}

/// Reads a port.
@call(method: "GET", path: "/v2.0/ports/{port_id}")
@returns(type: Port, at: "port")
operation NeutronPortsGet {}

/// Lists the project's ports.
@call(method: "GET", path: "/v2.0/ports")
@lists(of: Port, at: "ports", style: "marker", max: 2000, next: "ports_links")
operation NeutronPortsList {
    input: NeutronPortFilter
}

/// Changes a port.
@call(method: "PUT", path: "/v2.0/ports/{port_id}", envelope: "port")
@returns(type: Port, at: "port")
operation NeutronPortsUpdate {
    input: NeutronUpdatePortRequest
}

/// Deletes a port that belongs to no device.
@call(method: "DELETE", path: "/v2.0/ports/{port_id}")
operation NeutronPortsDelete with [PortDeletion] {}

@mixin
structure PortBinding {
    /// `normal` for a software switch, `direct` for hardware passed through.
    @jsonName("binding:vnic_type")
    vnicType: String

    /// Settings for the host's network driver.
    @jsonName("binding:profile")
    @singular("bindingSetting")
    bindingProfile: DocumentMap
}

/// A port to create.
structure NeutronCreatePortRequest with [PortCreation, PortBinding] {}

/// Changes to a port. A list replaces the one that the port has.
structure NeutronUpdatePortRequest with [PortProperties, PortBinding] {
    /// Whether security groups apply to it.
    portSecurityEnabled: Boolean
}

/// Narrows a list of ports.
structure NeutronPortFilter with [NeutronSelection, PortSelection] {}
