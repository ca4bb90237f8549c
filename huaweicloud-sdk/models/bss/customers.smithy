$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#findBy
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#wrapped

/// A partner's customers. Only a partner's account can make these calls.
@accessor(name: "customers")
resource Customers {}

/// Opens an account for a customer and associates it with the partner.
@call(method: "POST", path: "/v2/partners/sub-customers")
@returns(type: CustomerRef)
operation CustomersCreate {
    input: CreateCustomerRequest
}

/// Reads a customer.
@call(method: "POST", path: "/v2/partners/sub-customers/query", flags: ["repeatable"])
@returns(type: Customer, at: "customer_infos/[]")
operation CustomersGet {
    input := {
        @argument
        customerId: String
    }
}

/// Lists the partner's customers.
@call(method: "POST", path: "/v2/partners/sub-customers/query")
@lists(of: Customer, at: "customer_infos", style: "offset", max: 100, total: "count", sentAs: "body")
operation CustomersList {
    input: CustomerFilter
}

/// Tells whether an account name, an email address or a phone number can still be registered.
@call(method: "POST", path: "/v2/partners/sub-customers/users/check-identity", flags: ["repeatable"])
@returns(type: AvailabilityResult)
operation CustomersCheckAvailability {
    input := {
        @argument
        @jsonName("search_type")
        type: IdentityType

        /// a phone number is written as in `0086-13800000000`
        @argument
        @jsonName("search_value")
        value: String
    }
}

/// Sends a customer the code that `create` needs: by text message on the Chinese site, by email on the others.
@call(method: "POST", path: "/v2/bases/verificationcode/send")
operation CustomersSendVerificationCode {
    input: SendVerificationCodeRequest
}

/// Stops customers from buying. The call can succeed for some alone: read the result's `failures`. Only on the
/// international and European sites.
@call(method: "POST", path: "/v2/partners/sub-customers/freeze")
@returns(type: FreezeResult)
operation CustomersFreeze {
    input: FreezeCustomersRequest
}

/// Lets frozen customers buy again. The call can succeed for some alone: read the result's `failures`. Only on the
/// international and European sites.
@call(method: "POST", path: "/v2/partners/sub-customers/unfreeze")
@returns(type: FreezeResult)
operation CustomersUnfreeze {
    input: UnfreezeCustomersRequest
}

/// Lists what customers have and owe. Only on the Chinese site.
@call(method: "POST", path: "/v2/accounts/customer-accounts/balances/batch-query")
@lists(of: CustomerBalance, at: "customer_balances")
operation CustomersListBalances {
    input: CustomerBalanceFilter
}

/// Lists a customer's pay-per-use resources.
@call(method: "POST", path: "/v2/partners/sub-customers/on-demand-resources/query")
@lists(of: PayPerUseResource, at: "resources", style: "offset", max: 100, total: "total_count", sentAs: "body")
operation CustomersListPayPerUseResources {
    input: PayPerUseResourceFilter
}

/// An account that is associated with a partner.
structure Customer {
    @jsonName("customer_id")
    @alias(["customerId"])
    id: String

    @findBy
    @alias(["domainName"])
    @jsonName("account_name")
    domainName: String

    /// The name of the person or company, as it was verified.
    @jsonName("customer")
    @alias(["name"])
    legalName: String

    @jsonName("customer_type")
    @alias(["customerType"])
    type: CustomerType

    /// From `V0` to `V5`.
    @jsonName("customer_level")
    level: String

    label: String
    email: String

    @jsonName("telephone")
    phone: String

    /// The phone number's prefix, such as `0086`.
    @alias(["countryCode"])
    countryCode: String

    @jsonName("verified_status")
    @alias(["verifiedStatus"])
    verificationStatus: VerificationStatus

    @jsonName("is_frozen")
    @alias(["isFrozen"])
    freezeStatus: FreezeStatus

    /// The account names of the partner's staff who look after it.
    @wrapped("account_name")
    accountManagers: StringList

    /// Its id on the partner's own platform.
    @jsonName("xaccount_id")
    externalId: String

    /// The id that Huawei gave that platform.
    @jsonName("xaccount_type")
    platformId: String

    @alias(["cooperationType"])
    associationType: AssociationType

    @jsonName("associated_on")
    @alias(["cooperationTime"])
    associatedAt: Timestamp
}

/// Whether a customer is a person or a company.
intEnum CustomerType {
    UNSET = -1
    INDIVIDUAL = 0
    ENTERPRISE = 1
}

/// How far the check of a customer's real name has come.
intEnum VerificationStatus {
    UNVERIFIED = -1
    IN_REVIEW = 0
    REJECTED = 1
    VERIFIED = 2
}

/// What of a customer's is frozen.
intEnum FreezeStatus {
    NOT_FROZEN = 0
    ACCOUNT = 1
    ACCOUNT_AND_RESOURCES = 2
}

/// Who bills a partner's customer.
enum AssociationType {
    /// Huawei does.
    REFERRAL = "1"

    /// The partner does.
    RESALE = "2"
}

/// A new customer's account.
structure CustomerRef {
    @jsonName("domain_id")
    @alias(["domainId"])
    id: String

    @jsonName("domain_name")
    @alias(["domainName"])
    domainName: String
}

/// An account to open.
structure CreateCustomerRequest with [Reseller] {
    /// The customer's id on the partner's own platform.
    @required
    @jsonName("xaccount_id")
    externalId: String

    /// The id that Huawei gave that platform.
    @required
    @jsonName("xaccount_type")
    platformId: String

    /// From 5 to 32 characters.
    domainName: String

    /// Without one, the customer can sign in only through the partner's platform.
    password: Secret

    /// Only on the Chinese site.
    @jsonName("mobile_phone")
    phone: String

    /// Only on the international and European sites.
    email: String

    /// Two letters, as in ISO 3166. Only on the international and European sites, which need it.
    @jsonName("domain_area")
    country: String

    /// What `sendVerificationCode` sent to the phone or the email address.
    verificationCode: Secret

    /// False by default.
    @asString
    @jsonName("is_close_market_ms")
    marketingDisabled: Boolean

    /// `RESALE` by default. Only on the Chinese site.
    @jsonName("cooperation_type")
    associationType: AssociationType

    /// Asks for the outcome of the association too. Its fields are not published, so they arrive in `extras()`.
    includeAssociationResult: Boolean
}

/// Narrows a list of customers.
structure CustomerFilter with [Reseller] {
    @mayBeAbsent
    @jsonName("customer_id")
    id: String

    @jsonName("account_name")
    domainName: String

    /// A part of it is enough.
    @jsonName("customer")
    legalName: String

    /// A part of it is enough.
    label: String

    associationType: AssociationType

    @jsonName("associated_on_begin")
    associatedFrom: Timestamp

    @jsonName("associated_on_end")
    associatedTo: Timestamp
}

/// Something that an account is known by.
enum IdentityType {
    ACCOUNT_NAME = "name"
    EMAIL = "email"
    PHONE = "mobile"
}

/// Whether a name, an address or a number can be registered.
structure AvailabilityResult {
    @jsonName("check_result")
    status: Availability

    /// For a phone number: how many more accounts can have it.
    @jsonName("mobile_remain_available_num")
    remainingAccounts: Integer
}

/// Whether a name, an address or a number is free.
enum Availability {
    AVAILABLE = "available"
    TAKEN = "used_by_user"
}

/// Where a verification code goes.
structure SendVerificationCodeRequest {
    @required
    @jsonName("receiver_type")
    channel: VerificationChannel

    /// Only on the Chinese site, which needs it.
    @jsonName("mobile_phone")
    phone: String

    /// Only on the international and European sites, which need it.
    email: String

    /// How long the code is valid: 60 at most, and 10 by default.
    @jsonName("timeout")
    timeoutMinutes: Integer

    /// `zh-cn` or `en-us`.
    @jsonName("lang")
    language: String

    /// Only on the Chinese site.
    @jsonName("scene")
    purpose: VerificationPurpose

    /// Only on the Chinese site.
    customerId: String
}

/// How a verification code travels.
intEnum VerificationChannel {
    SMS = 1
    EMAIL = 2
}

/// What a verification code is for.
intEnum VerificationPurpose {
    BANK_CARD = 18
    REGISTRATION = 29
}

@mixin
structure Freezing with [Reseller] {
    @argument
    @singular("customerId")
    customerIds: StringList

    @required
    reason: String
}

/// What is frozen, and why.
structure FreezeCustomersRequest with [Freezing] {
    @jsonName("freeze_type")
    scope: FreezeScope
}

/// What is unfrozen, and why.
structure UnfreezeCustomersRequest with [Freezing] {
    @jsonName("unfreeze_type")
    scope: FreezeScope
}

/// What a freeze applies to.
enum FreezeScope {
    ACCOUNT
    ACCOUNT_AND_RESOURCES = "ACCOUNT_AND_RESOURCE"
}

/// The outcome of freezing or unfreezing customers.
structure FreezeResult {
    /// The customers that were refused; empty if none was.
    @jsonName("error_details")
    failures: CustomerFailureList
}

/// Why one customer of several was refused.
structure CustomerFailure {
    @jsonName("id")
    customerId: String

    errorCode: String

    @jsonName("error_msg")
    message: String
}

list CustomerFailureList {
    member: CustomerFailure
}

/// Whose balances are listed.
structure CustomerBalanceFilter with [Reseller] {
    @argument
    @wrapped("customer_id")
    @singular("customerId")
    @jsonName("customer_infos")
    customerIds: StringList
}

/// What a customer has and owes.
structure CustomerBalance {
    customerId: String
    amount: BigDecimal
    debtAmount: BigDecimal

    @jsonName("measure_id")
    amountUnit: AmountUnit

    currency: String
}

/// A resource that is billed by use.
structure PayPerUseResource with [ProductKind] {
    resourceId: String
    resourceName: String
    status: PayPerUseStatus
    customerId: String

    @jsonName("region_code")
    regionId: String

    @jsonName("availability_zone_code")
    availabilityZone: String

    /// Such as `s6.small.1.linux`.
    @jsonName("resource_spec_code")
    specCode: String

    @jsonName("product_spec_desc")
    specDescription: String

    /// JSON such as `{"specSize":40.0}`.
    @jsonName("resource_info")
    capacity: JsonText

    @jsonName("effective_time")
    effectiveAt: Timestamp

    @jsonName("expire_time")
    expiresAt: Timestamp
}

/// The state of a pay-per-use resource.
intEnum PayPerUseStatus {
    ACTIVE = 1
    GRACE_PERIOD = 2
    FROZEN = 3
    CHANGING = 4
    CLOSING = 5
    CLOSED = 6
}

/// Narrows a list of pay-per-use resources.
structure PayPerUseResourceFilter with [Reseller] {
    @argument
    customerId: String

    /// 50 at most.
    resourceIds: StringList

    status: PayPerUseStatus

    @jsonName("region_code")
    regionId: String

    serviceTypeCode: String

    @jsonName("effective_time_begin")
    effectiveFrom: Timestamp

    @jsonName("effective_time_end")
    effectiveTo: Timestamp
}
