$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// How much the project may create.
@accessor(name: "quotas")
resource Quotas {}

/// Reads the project's limits.
@call(method: "GET", path: "/v3/{project_id}/elb/quotas")
@returns(type: Quota, at: "quota")
operation QuotasGet {}

/// How many of each thing a project may have; -1 means no limit.
structure Quota {
    projectId: String

    @jsonName("loadbalancer")
    loadBalancers: Integer

    @jsonName("listener")
    listeners: Integer

    @jsonName("pool")
    pools: Integer

    @jsonName("member")
    members: Integer

    @jsonName("healthmonitor")
    healthMonitors: Integer

    @jsonName("l7policy")
    l7Policies: Integer

    @jsonName("certificate")
    certificates: Integer

    @jsonName("ipgroup")
    ipGroups: Integer

    @jsonName("security_policy")
    securityPolicies: Integer

    @jsonName("listeners_per_loadbalancer")
    listenersPerLoadBalancer: Integer

    listenersPerPool: Integer

    @jsonName("ipgroup_bindings")
    listenersPerIpGroup: Integer

    membersPerPool: Integer

    @jsonName("l7policies_per_listener")
    l7PoliciesPerListener: Integer

    @jsonName("pools_per_l7policy")
    poolsPerL7Policy: Integer

    @jsonName("condition_per_policy")
    conditionsPerL7Policy: Integer

    @jsonName("ipgroups_per_listener")
    ipGroupsPerListener: Integer

    /// Counted over all of the listener's IP groups.
    @jsonName("ipgroup_max_length")
    ipGroupEntriesPerListener: Integer

    /// For load balancers that are free of charge.
    @jsonName("free_instance_members_per_pool")
    freeMembersPerPool: Integer

    /// For load balancers that are free of charge.
    @jsonName("free_instance_listeners_per_loadbalancer")
    freeListenersPerLoadBalancer: Integer
}
