$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#returns

/// The checks of who a partner's customers are, through the retired API.
@accessor(name: "realNames", parent: BssV1)
@deprecated(message: "Use `bss.realNames()`.")
resource V1RealNames {}

/// Submits a person's papers.
@call(method: "POST", path: "/v1.0/{domain_id}/partner/customer-mgr/realname-auth/individual")
@returns(type: V1VerificationResult)
operation V1RealNamesVerifyIndividual {
    input: V1VerifyIndividualRequest
}

/// Submits a company's papers.
@call(
    method: "POST"
    path: "/v1.0/{domain_id}/partner/customer-mgr/realname-auth/enterprise"
    fixed: { identifyType: 1 }
)
@returns(type: V1VerificationResult)
operation V1RealNamesVerifyEnterprise {
    input: V1VerifyEnterpriseRequest
}

/// Submits a company's papers for a customer who was verified as a person.
@call(
    method: "PUT"
    path: "/v1.0/{domain_id}/partner/customer-mgr/realname-auth/enterprise"
    fixed: { identifyType: 1, changeType: 1 }
    flags: ["notRepeatable"]
)
@returns(type: V1VerificationResult)
operation V1RealNamesChangeToEnterprise {
    input: V1VerifyEnterpriseRequest
}

/// Reads how the review of a customer's papers stands.
@call(method: "GET", path: "/v1.0/{domain_id}/partner/customer-mgr/realname-auth/result")
@returns(type: Review)
operation V1RealNamesGetReview {
    input := {
        @argument
        @jsonName("customerId")
        customerId: String
    }
}

@mixin
@camelCase
structure V1Papers {
    @argument
    customerId: String

    /// The id that Huawei gave the partner's platform.
    @required
    @jsonName("xaccountType")
    platformId: String

    @required
    @jsonName("verifiedNumber")
    documentNumber: Secret

    /// Scans in the partner's bucket, as paths below its `download` folder.
    @required
    @jsonName("verifiedFileURL")
    files: StringList
}

/// A person's papers.
@camelCase
structure V1VerifyIndividualRequest with [V1Papers] {
    @required
    @jsonName("identifyType")
    method: VerificationMethod

    @required
    name: String

    @jsonName("verifiedType")
    documentType: PersonalDocumentType

    changeType: PersonalChangeType

    /// For the method `BANK_CARD`. Only on the Chinese site.
    @jsonName("bankCardInfo")
    bankCard: V1BankCardSpec
}

/// A bank card, and the phone that the bank knows.
@camelCase
structure V1BankCardSpec {
    @jsonName("bankAccount")
    cardNumber: Secret

    /// The phone number's prefix, such as `0086`.
    @jsonName("areacode")
    countryCode: String

    @jsonName("mobile")
    phone: String

    verificationCode: Secret
}

/// A company's papers.
@camelCase
structure V1VerifyEnterpriseRequest with [V1Papers] {
    @required
    @jsonName("corpName")
    name: String

    @jsonName("certificateType")
    documentType: EnterpriseDocumentType

    /// Where it is registered, in two letters.
    @jsonName("regCountry")
    country: String

    @jsonName("regAddress")
    address: String

    @jsonName("enterprisePerson")
    representative: V1RepresentativeSpec
}

/// The person who acts for a company.
structure V1RepresentativeSpec {
    @required
    @jsonName("legelName")
    name: String

    @required
    @jsonName("legelIdNumber")
    documentNumber: Secret

    /// `legalPerson` is the only one known.
    @jsonName("certifierRole")
    role: String
}

/// The outcome of submitting papers.
structure V1VerificationResult {
    /// Whether a person at Huawei must look at them first. `getReview` tells how that stands.
    @jsonName("isReview")
    needsReview: Boolean

    @jsonName("failCheckItems")
    @alias(["errorItems"])
    failedChecks: StringList
}
