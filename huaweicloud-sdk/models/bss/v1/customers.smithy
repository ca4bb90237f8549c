$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// A partner's customers, through the retired API.
@accessor(name: "customers", parent: BssV1)
@deprecated(message: "Use `bss.customers()`.")
resource V1Customers {}

/// Opens an account for a customer and associates it with the partner.
@call(method: "POST", path: "/v1.0/{domain_id}/partner/customer-mgr/customer")
@returns(type: CustomerRef)
operation V1CustomersCreate {
    input: V1CreateCustomerRequest
}

/// Lists the partner's customers.
@call(method: "POST", path: "/v1.0/{domain_id}/partner/customer-mgr/query")
@lists(of: Customer, at: "customerInfoList", style: "page", cursor: "offset", max: 100, total: "count", sentAs: "body")
operation V1CustomersList {
    input: V1CustomerFilter
}

/// Tells whether an account name, an email address or a phone number can still be registered.
@call(method: "POST", path: "/v1.0/{domain_id}/partner/customer-mgr/check-user", flags: ["repeatable"])
@returns(type: V1AvailabilityResult)
operation V1CustomersCheckAvailability {
    input := {
        @argument
        @jsonName("searchType")
        type: IdentityType

        @argument
        @jsonName("searchKey")
        value: String
    }
}

/// Sends a customer the code that `create` needs.
@call(method: "POST", path: "/v1.0/{domain_id}/partner/common-mgr/verificationcode")
operation V1CustomersSendVerificationCode {
    input: V1SendVerificationCodeRequest
}

/// Stops customers from buying. The call can succeed for some alone: read the result's `failures`. Only on the
/// international site.
@call(method: "POST", path: "/v1.0/{domain_id}/partner/customer-mgr/frozens")
@returns(type: V1FreezeResult)
operation V1CustomersFreeze {
    input: V1FreezeArguments
}

/// Lets frozen customers buy again. The call can succeed for some alone: read the result's `failures`. Only on the
/// international site.
@call(method: "POST", path: "/v1.0/{domain_id}/partner/customer-mgr/unfrozens")
@returns(type: V1FreezeResult)
operation V1CustomersUnfreeze {
    input: V1FreezeArguments
}

/// Lists a customer's pay-per-use resources.
@call(method: "POST", path: "/v1.0/{domain_id}/partner/customer-mgr/customer-resource/query-resources")
@lists(
    of: V1PayPerUseResource
    at: "customerResources"
    style: "page"
    cursor: "pageNo"
    size: "pageSize"
    max: 100
    total: "totalCount"
    sentAs: "body"
)
operation V1CustomersListPayPerUseResources {
    input: V1PayPerUseResourceFilter
}

/// An account to open.
@camelCase
structure V1CreateCustomerRequest {
    /// The customer's id on the partner's own platform.
    @required
    @jsonName("xAccountId")
    externalId: String

    /// The id that Huawei gave that platform.
    @required
    @jsonName("xAccountType")
    platformId: String

    @jsonName("domainName")
    domainName: String

    password: Secret

    /// Only on the Chinese site.
    @jsonName("mobilePhone")
    phone: String

    /// The phone number's prefix, such as `0086`. Only on the Chinese site.
    countryCode: String

    /// Only on the international site.
    email: String

    /// Two letters, as in ISO 3166. Only on the international site.
    @jsonName("domainArea")
    country: String

    /// What `sendVerificationCode` sent to the phone or the email address.
    verificationCode: Secret

    @asString
    @jsonName("isCloseMarketMs")
    marketingDisabled: Boolean

    @jsonName("cooperationType")
    associationType: AssociationType
}

/// Narrows a list of customers.
@camelCase
structure V1CustomerFilter {
    /// Only on the Chinese site.
    @mayBeAbsent
    @jsonName("customerId")
    id: String

    @jsonName("domainName")
    domainName: String

    @jsonName("name")
    legalName: String

    label: String

    @jsonName("cooperationType")
    associationType: AssociationType

    @jsonName("cooperationTimeStart")
    associatedFrom: Timestamp

    @jsonName("cooperationTimeEnd")
    associatedTo: Timestamp
}

/// Whether a name, an address or a number can be registered.
structure V1AvailabilityResult {
    /// The service's code for the answer. Its meanings are unconfirmed.
    @jsonName("status")
    statusCode: String

    /// Whether it has had all the verification codes allowed (15 an hour, 60 a day), in the service's own words.
    @jsonName("uplimit")
    codeLimit: String
}

/// Where a verification code goes.
@camelCase
structure V1SendVerificationCodeRequest {
    @required
    @jsonName("receiverType")
    channel: VerificationChannel

    /// Only on the Chinese site.
    @jsonName("mobilePhone")
    phone: String

    /// The phone number's prefix, such as `0086`. Only on the Chinese site.
    countryCode: String

    /// Only on the international site.
    email: String

    /// How long the code is valid.
    @jsonName("timeout")
    timeoutMinutes: Integer

    /// `zh-cn` or `en-us`.
    @jsonName("lang")
    language: String

    /// Only on the Chinese site.
    @asString
    @jsonName("scene")
    purpose: VerificationPurpose

    /// Only on the Chinese site.
    customerId: String
}

@camelCase
structure V1FreezeArguments {
    @argument
    @singular("customerId")
    customerIds: StringList

    @argument
    reason: String
}

/// The outcome of freezing or unfreezing customers.
structure V1FreezeResult {
    @jsonName("successNum")
    successCount: Integer

    @jsonName("failNum")
    failureCount: Integer

    /// The customers that were refused; empty if none was.
    @jsonName("failDetail")
    failures: CustomerFailureList
}

@mixin
@camelCase
structure V1PayPerUseFields {
    /// An id inside BSS.
    @jsonName("customerResourceId")
    recordId: String

    resourceName: String

    @jsonName("regionCode")
    regionId: String

    @jsonName("cloudServiceTypeCode")
    serviceTypeCode: String

    resourceTypeCode: String
}

/// A resource that is billed by use.
@camelCase
structure V1PayPerUseResource with [V1PayPerUseFields] {
    resourceId: String
    status: PayPerUseStatus
    customerId: String

    @jsonName("azCode")
    availabilityZone: String

    @jsonName("resourceSpecCode")
    specCode: String

    /// JSON such as `{"specSize":40.0}`.
    @jsonName("resourceInfo")
    capacity: JsonText

    /// Whether it can become pre-paid, in the service's own words.
    @jsonName("chargingModeChangeFlag")
    convertibility: String

    @jsonName("lastDeductType")
    lastDeductionType: String

    @jsonName("startTime")
    effectiveAt: Timestamp

    @jsonName("endTime")
    expiresAt: Timestamp
}

/// Narrows a list of pay-per-use resources.
@camelCase
structure V1PayPerUseResourceFilter with [V1PayPerUseFields] {
    @argument
    customerId: String

    resourceIds: StringList

    @jsonName("startTimeBegin")
    effectiveFrom: Timestamp

    @jsonName("startTimeEnd")
    effectiveTo: Timestamp
}
