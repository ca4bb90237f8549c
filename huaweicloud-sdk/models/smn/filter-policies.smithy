$version: "2"

namespace io.hwspring.cloud.smn

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// Conditions on a message's attributes, which decide whether a subscription gets it. `Subscription` shows them.
@accessor(name: "filterPolicies")
resource FilterPolicies {}

/// Gives subscriptions their policies. The result names those for which that failed.
@call(method: "POST", path: "/v2/{project_id}/notifications/subscriptions/filter_polices")
@returns(type: FilterPolicyFailureList, at: "batch_result")
operation FilterPoliciesCreateAll {
    input: FilterPolicyArguments
}

/// Replaces subscriptions' policies. The result names those for which that failed.
@call(method: "PUT", path: "/v2/{project_id}/notifications/subscriptions/filter_polices")
@returns(type: FilterPolicyFailureList, at: "batch_result")
operation FilterPoliciesUpdateAll {
    input: FilterPolicyArguments
}

/// Deletes subscriptions' policies. The result names those for which that failed.
@call(method: "DELETE", path: "/v2/{project_id}/notifications/subscriptions/filter_polices")
@returns(type: FilterPolicyFailureList, at: "batch_result")
operation FilterPoliciesDeleteAll {
    input := {
        @argument
        subscriptionUrns: StringList
    }
}

/// The input of `createAll` and `updateAll`.
structure FilterPolicyArguments {
    @argument
    @jsonName("polices")
    subscriptions: SubscriptionPoliciesSpecList
}

/// The policies that one subscription is to have.
structure SubscriptionPoliciesSpec {
    @required
    subscriptionUrn: String

    @required
    @singular("filterPolicy")
    @jsonName("filter_polices")
    filterPolicies: FilterPolicyList
}

list SubscriptionPoliciesSpecList {
    member: SubscriptionPoliciesSpec
}

/// A condition on one attribute of a message.
structure FilterPolicy {
    /// The attribute's name.
    @required
    name: String

    /// 1 to 10 values, of which the attribute must have one.
    @required
    @jsonName("string_equals")
    values: StringList
}

list FilterPolicyList {
    member: FilterPolicy
}

/// Why one subscription's policies were not changed.
structure FilterPolicyFailure {
    subscriptionUrn: String
    code: String
    message: String
}

list FilterPolicyFailureList {
    member: FilterPolicyFailure
}
