$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// The checks of who a partner's customers are. Only a partner's account can make these calls.
@accessor(name: "realNames")
resource RealNames {}

/// Submits a person's papers.
@call(method: "POST", path: "/v2/customers/realname-auths/individual")
@returns(type: VerificationResult)
operation RealNamesVerifyIndividual {
    input: VerifyIndividualRequest
}

/// Submits a company's papers.
@call(method: "POST", path: "/v2/customers/realname-auths/enterprise", fixed: { identify_type: 1 })
@returns(type: VerificationResult)
operation RealNamesVerifyEnterprise {
    input: VerifyEnterpriseRequest
}

/// Submits a company's papers for a customer who was verified as a person.
@call(
    method: "PUT"
    path: "/v2/customers/realname-auths/enterprise"
    fixed: { identify_type: 1, change_type: 1 }
    flags: ["notRepeatable"]
)
@returns(type: VerificationResult)
operation RealNamesChangeToEnterprise {
    input: VerifyEnterpriseRequest
}

/// Reads how the review of a customer's papers stands.
@call(method: "GET", path: "/v2/customers/realname-auths/result")
@returns(type: Review)
operation RealNamesGetReview {
    input := {
        @argument
        customerId: String
    }
}

/// A person's papers.
structure VerifyIndividualRequest {
    @argument
    customerId: String

    /// The id that Huawei gave the partner's platform.
    @required
    @jsonName("xaccount_type")
    platformId: String

    @required
    @jsonName("identify_type")
    method: VerificationMethod

    @required
    name: String

    /// Needed with the method `DOCUMENT`.
    @jsonName("verified_type")
    documentType: PersonalDocumentType

    @required
    @jsonName("verified_number")
    documentNumber: Secret

    /// Scans in the partner's bucket, as paths below its `download` folder, in the sequence that Huawei sets for the
    /// type of document.
    @required
    @jsonName("verified_file_url")
    files: StringList

    changeType: PersonalChangeType

    /// For the method `BANK_CARD`. Only on the Chinese site.
    @jsonName("bank_card_info")
    bankCard: BankCardSpec
}

/// What proves who a person is.
intEnum VerificationMethod {
    DOCUMENT = 0
    BANK_CARD = 4
}

/// A kind of identity document.
intEnum PersonalDocumentType {
    PASSPORT = 3
    HONG_KONG_MACAO_TRAVEL_PERMIT = 5
    TAIWAN_TRAVEL_PERMIT = 6
    HONG_KONG_MACAO_RESIDENCE_PERMIT = 9
    TAIWAN_RESIDENCE_PERMIT = 10
}

/// Why a person's papers are submitted.
intEnum PersonalChangeType {
    FIRST_VERIFICATION = -1
}

/// A bank card, and the phone that the bank knows.
structure BankCardSpec {
    @jsonName("bank_account")
    cardNumber: Secret

    /// The phone number's prefix, such as `0086`.
    @jsonName("areacode")
    countryCode: String

    @jsonName("mobile")
    phone: String

    /// What `customers().sendVerificationCode` sent to the phone.
    verificationCode: Secret
}

/// A company's papers.
structure VerifyEnterpriseRequest {
    @argument
    customerId: String

    /// The id that Huawei gave the partner's platform.
    @required
    @jsonName("xaccount_type")
    platformId: String

    @required
    @jsonName("corp_name")
    name: String

    @jsonName("certificate_type")
    documentType: EnterpriseDocumentType

    @required
    @jsonName("verified_number")
    documentNumber: Secret

    /// Scans in the partner's bucket, as paths below its `download` folder: the company's document, then the front and
    /// back of the representative's.
    @required
    @jsonName("verified_file_url")
    files: StringList

    /// Where it is registered, in two letters.
    @jsonName("reg_country")
    country: String

    @jsonName("reg_address")
    address: String

    @jsonName("enterprise_person")
    representative: RepresentativeSpec
}

/// A kind of document that proves who an organization is.
intEnum EnterpriseDocumentType {
    BUSINESS_LICENSE = 0
    PUBLIC_INSTITUTION_CERTIFICATE = 1
    ASSOCIATION_CERTIFICATE = 2
    LAW_ENFORCEMENT_CERTIFICATE = 3
    ORGANIZATION_CODE_CERTIFICATE = 4
    OTHER = 99
}

/// The person who acts for a company.
structure RepresentativeSpec {
    @required
    @jsonName("legel_name")
    name: String

    @required
    @jsonName("legel_id_number")
    documentNumber: Secret

    /// `legalPerson` is the only one known.
    @jsonName("certifier_role")
    role: String
}

/// The outcome of submitting papers.
structure VerificationResult {
    /// Whether a person at Huawei must look at them first. `getReview` tells how that stands.
    @jsonName("is_review")
    needsReview: Boolean
}

/// How the review of a customer's papers stands.
structure Review {
    /// Absent if none were submitted.
    @jsonName("review_result")
    @alias(["reviewResult"])
    status: ReviewStatus

    /// Why they were rejected.
    @jsonName("opinion")
    reason: String
}

/// The state of a review.
intEnum ReviewStatus {
    IN_REVIEW = 0
    REJECTED = 1
    APPROVED = 2
}
