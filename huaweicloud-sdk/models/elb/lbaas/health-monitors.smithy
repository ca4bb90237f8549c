$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The checks that decide which of a pool's members get traffic.
@accessor(name: "healthMonitors", parent: Lbaas)
@deprecated(message: "Use `v2().healthMonitors()`, or `healthMonitors()` for today's API.")
resource LbaasHealthMonitors {}

/// Creates the health monitor of a pool, which can have only one.
@call(method: "POST", path: "/v2.0/lbaas/healthmonitors", envelope: "healthmonitor")
@returns(type: HealthMonitor, at: "healthmonitor")
operation LbaasHealthMonitorsCreate {
    input: V2CreateHealthMonitorRequest
}

/// Reads a health monitor.
@call(method: "GET", path: "/v2.0/lbaas/healthmonitors/{health_monitor_id}")
@returns(type: HealthMonitor, at: "healthmonitor")
operation LbaasHealthMonitorsGet {}

/// Lists the health monitors of the project's shared load balancers.
@call(method: "GET", path: "/v2.0/lbaas/healthmonitors")
@lists(of: HealthMonitor, at: "healthmonitors", style: "marker", max: 2000, next: "healthmonitors_links")
operation LbaasHealthMonitorsList {
    input: V2HealthMonitorFilter
}

/// Changes a health monitor, or turns it on or off.
@call(method: "PUT", path: "/v2.0/lbaas/healthmonitors/{health_monitor_id}", envelope: "healthmonitor")
@returns(type: HealthMonitor, at: "healthmonitor")
operation LbaasHealthMonitorsUpdate {
    input: UpdateHealthMonitorRequest
}

/// Deletes a health monitor. All of its pool's members then get traffic, healthy or not.
@call(method: "DELETE", path: "/v2.0/lbaas/healthmonitors/{health_monitor_id}")
operation LbaasHealthMonitorsDelete {}
