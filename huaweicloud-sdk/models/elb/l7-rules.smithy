$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Forwarding rules: the tests that a request must pass for a policy to apply.
@accessor(name: "l7Rules")
resource L7Rules {}

/// Adds a rule to a policy, which can have only one each for the host name, path, method and source address.
@call(method: "POST", path: "/v3/{project_id}/elb/l7policies/{policy_id}/rules", envelope: "rule")
@returns(type: L7Rule, at: "rule")
operation L7RulesCreate {
    input: CreateL7RuleRequest
}

/// Reads a forwarding rule.
@call(method: "GET", path: "/v3/{project_id}/elb/l7policies/{policy_id}/rules/{rule_id}")
@returns(type: L7Rule, at: "rule")
operation L7RulesGet {}

/// Lists a policy's rules.
@call(method: "GET", path: "/v3/{project_id}/elb/l7policies/{policy_id}/rules")
@lists(of: L7Rule, at: "rules", style: "marker", max: 2000, next: "page_info/next_marker")
operation L7RulesList {
    input: L7RuleFilter
}

/// Lists the rules of all the project's policies.
@call(method: "GET", path: "/v3/{project_id}/elb/l7policies/rules")
@lists(of: L7Rule, at: "rules", style: "marker", max: 2000, next: "page_info/next_marker")
operation L7RulesListAll {
    input: AllL7RulesFilter
}

/// Changes a forwarding rule. Its type is fixed.
@call(method: "PUT", path: "/v3/{project_id}/elb/l7policies/{policy_id}/rules/{rule_id}", envelope: "rule")
@returns(type: L7Rule, at: "rule")
operation L7RulesUpdate {
    input: UpdateL7RuleRequest
}

/// Deletes a forwarding rule.
@call(method: "DELETE", path: "/v3/{project_id}/elb/l7policies/{policy_id}/rules/{rule_id}")
operation L7RulesDelete {}

@mixin
structure L7RuleBasics with [AlwaysEnabled] {
    compareType: CompareType

    /// The host name or path to match. It is ignored if there are conditions.
    value: String

    /// Reserved by the cloud.
    key: String

    /// Reserved by the cloud, and false.
    @jsonName("invert")
    inverted: Boolean
}

@mixin
structure L7RuleProperties with [L7RuleBasics] {
    /// Alternatives, all with the same key. They need v3 and the listener's `advancedForwardingEnabled`.
    conditions: L7ConditionList
}

@mixin
structure NewL7Rule with [L7RuleBasics] {
    @required
    type: L7RuleType

    @required
    compareType: CompareType

    @required
    value: String
}

/// A test that a request must pass for a forwarding policy to apply. Only v3 gives its times.
structure L7Rule with [Owned, L7RuleProperties, Dated] {
    type: L7RuleType
    provisioningStatus: ProvisioningStatus
}

/// A rule to create together with its policy.
structure L7RuleSpec with [NewL7Rule] {
    /// Alternatives, all with the same key. They need v3 and the listener's `advancedForwardingEnabled`.
    conditions: L7ConditionList
}

/// A forwarding rule to create.
structure CreateL7RuleRequest with [NewL7Rule, InProject] {
    /// Alternatives, all with the same key. They need the listener's `advancedForwardingEnabled`.
    conditions: L7ConditionList
}

/// Changes to a forwarding rule.
structure UpdateL7RuleRequest with [L7RuleProperties] {}

@mixin
structure L7RuleSelection with [Selection, Enabled] {
    @jsonName("type")
    types: L7RuleTypeList

    @jsonName("compare_type")
    compareTypes: CompareTypeList

    @jsonName("key")
    keys: StringList

    @jsonName("value")
    values: StringList

    @jsonName("invert")
    inverted: Boolean

    @jsonName("provisioning_status")
    provisioningStatuses: ProvisioningStatusList
}

/// Narrows a list of one policy's rules. A list matches any of its values.
structure L7RuleFilter with [L7RuleSelection] {}

/// Narrows a list of the rules of all policies. A list matches any of its values.
structure AllL7RulesFilter with [L7RuleSelection] {
    @jsonName("l7policy_id")
    policyIds: StringList
}

/// One value that a rule matches.
structure L7Condition {
    /// The name of the header, query parameter or cookie; empty for other rule types.
    key: String

    @required
    value: String
}

/// The part of a request that a rule looks at. All but the host name and path need advanced forwarding.
enum L7RuleType {
    HOST_NAME
    PATH
    METHOD
    HEADER
    QUERY_STRING
    COOKIE
    SOURCE_IP
}

/// How a rule compares.
enum CompareType {
    EQUAL_TO

    /// For paths only.
    STARTS_WITH

    /// For paths only.
    REGEX
}

list L7RuleList {
    member: L7Rule
}

list L7RuleSpecList {
    member: L7RuleSpec
}

list L7ConditionList {
    member: L7Condition
}

list L7RuleTypeList {
    member: L7RuleType
}

list CompareTypeList {
    member: CompareType
}
