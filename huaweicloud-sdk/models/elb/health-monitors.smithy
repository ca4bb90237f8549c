$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#IntegerList
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clearable
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#wrapped

/// The checks that decide which of a pool's members get traffic.
@accessor(name: "healthMonitors")
resource HealthMonitors {}

/// Creates the health monitor of a pool, which can have only one.
@call(method: "POST", path: "/v3/{project_id}/elb/healthmonitors", envelope: "healthmonitor")
@returns(type: HealthMonitor, at: "healthmonitor")
operation HealthMonitorsCreate {
    input: CreateHealthMonitorRequest
}

/// Reads a health monitor.
@call(method: "GET", path: "/v3/{project_id}/elb/healthmonitors/{health_monitor_id}")
@returns(type: HealthMonitor, at: "healthmonitor")
operation HealthMonitorsGet {}

/// Lists the project's health monitors.
@call(method: "GET", path: "/v3/{project_id}/elb/healthmonitors")
@lists(of: HealthMonitor, at: "healthmonitors", style: "marker", max: 2000, next: "page_info/next_marker")
operation HealthMonitorsList {
    input: HealthMonitorFilter
}

/// Changes a health monitor, or turns it on or off.
@call(method: "PUT", path: "/v3/{project_id}/elb/healthmonitors/{health_monitor_id}", envelope: "healthmonitor")
@returns(type: HealthMonitor, at: "healthmonitor")
operation HealthMonitorsUpdate {
    input: UpdateHealthMonitorRequest
}

/// Deletes a health monitor. All of its pool's members then get traffic, healthy or not.
@call(method: "DELETE", path: "/v3/{project_id}/elb/healthmonitors/{health_monitor_id}")
operation HealthMonitorsDelete {}

@mixin
structure HealthMonitorProperties with [Enabled] {
    name: String
    type: HealthMonitorType

    /// The time between checks: 1 to 50.
    @jsonName("delay")
    intervalSeconds: Integer

    /// How long one check may take: 1 to 50, and best below the interval.
    @jsonName("timeout")
    timeoutSeconds: Integer

    /// The successes in a row that bring a member online: 1 to 10.
    @jsonName("max_retries")
    healthyThreshold: Integer

    /// The failures in a row that take a member offline: 1 to 10, and 3 by default.
    @jsonName("max_retries_down")
    unhealthyThreshold: Integer

    /// The port to check; each member's own by default.
    @jsonName("monitor_port")
    port: Integer

    /// The `Host` of an HTTP check; the load balancer's address by default.
    @jsonName("domain_name")
    host: String

    /// The path of an HTTP check; `/` by default.
    @jsonName("url_path")
    path: String

    /// `GET` by default.
    @jsonName("http_method")
    method: HealthCheckMethod

    /// The status codes that pass, such as `200` (the default), `200,202` or `200-204`.
    expectedCodes: String
}

/// The check that decides which of a pool's members get traffic. Only v3 gives its times.
structure HealthMonitor with [Owned, HealthMonitorProperties, Dated] {
    /// The one pool that it checks.
    @jsonName("pools")
    @wrapped("id")
    poolIds: StringList
}

@mixin
structure NewHealthMonitor with [HealthMonitorProperties] {
    @required
    poolId: String

    @required
    type: HealthMonitorType

    @required
    intervalSeconds: Integer

    @required
    timeoutSeconds: Integer

    @required
    healthyThreshold: Integer
}

/// A health monitor to create.
structure CreateHealthMonitorRequest with [NewHealthMonitor, InProject] {}

/// Changes to a health monitor.
structure UpdateHealthMonitorRequest with [HealthMonitorProperties] {
    @clearable
    port: Integer

    @clearable
    host: String
}

/// Narrows a list of health monitors. A list matches any of its values.
structure HealthMonitorFilter with [Selection, Enabled] {
    @jsonName("name")
    names: StringList

    @jsonName("type")
    types: HealthMonitorTypeList

    @jsonName("monitor_port")
    ports: IntegerList

    @jsonName("domain_name")
    hosts: StringList

    @jsonName("url_path")
    paths: StringList

    @jsonName("http_method")
    methods: HealthCheckMethodList

    expectedCodes: String

    @jsonName("delay")
    intervalSeconds: Integer

    @jsonName("timeout")
    timeoutSeconds: Integer

    @jsonName("max_retries")
    healthyThreshold: Integer

    @jsonName("max_retries_down")
    unhealthyThreshold: Integer
}

/// How members are checked. Shared load balancers know `TCP`, `UDP_CONNECT` and `HTTP`.
enum HealthMonitorType {
    TCP

    /// The only one for UDP and QUIC pools.
    UDP_CONNECT

    HTTP
    HTTPS
    TLS
    GRPC
}

/// The method of an HTTP health check.
enum HealthCheckMethod {
    GET
    HEAD
    POST
}

list HealthMonitorTypeList {
    member: HealthMonitorType
}

list HealthCheckMethodList {
    member: HealthCheckMethod
}
