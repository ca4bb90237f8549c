$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The checks that decide which of a pool's members get traffic.
@accessor(name: "healthMonitors", parent: V2)
resource V2HealthMonitors {}

/// Creates the health monitor of a pool, which can have only one.
@call(method: "POST", path: "/v2/{project_id}/elb/healthmonitors", envelope: "healthmonitor")
@returns(type: HealthMonitor, at: "healthmonitor")
operation V2HealthMonitorsCreate {
    input: V2CreateHealthMonitorRequest
}

/// Reads a health monitor.
@call(method: "GET", path: "/v2/{project_id}/elb/healthmonitors/{health_monitor_id}")
@returns(type: HealthMonitor, at: "healthmonitor")
operation V2HealthMonitorsGet {}

/// Lists the health monitors of the project's shared load balancers.
@call(method: "GET", path: "/v2/{project_id}/elb/healthmonitors")
@lists(of: HealthMonitor, at: "healthmonitors", style: "marker", max: 2000)
operation V2HealthMonitorsList {
    input: V2HealthMonitorFilter
}

/// Changes a health monitor, or turns it on or off.
@call(method: "PUT", path: "/v2/{project_id}/elb/healthmonitors/{health_monitor_id}", envelope: "healthmonitor")
@returns(type: HealthMonitor, at: "healthmonitor")
operation V2HealthMonitorsUpdate {
    input: UpdateHealthMonitorRequest
}

/// Deletes a health monitor. All of its pool's members then get traffic, healthy or not.
@call(method: "DELETE", path: "/v2/{project_id}/elb/healthmonitors/{health_monitor_id}")
operation V2HealthMonitorsDelete {}

/// A health monitor to create for a shared load balancer's pool.
structure V2CreateHealthMonitorRequest with [NewHealthMonitor, V2InProject] {}

/// Narrows a list of shared load balancers' health monitors.
structure V2HealthMonitorFilter with [Enabled] {
    id: String
    name: String
    type: HealthMonitorType

    @jsonName("monitor_port")
    port: Integer

    @jsonName("domain_name")
    host: String

    @jsonName("url_path")
    path: String

    @jsonName("http_method")
    method: HealthCheckMethod

    expectedCodes: String

    @jsonName("delay")
    intervalSeconds: Integer

    @jsonName("timeout")
    timeoutSeconds: Integer

    @jsonName("max_retries")
    healthyThreshold: Integer
}
