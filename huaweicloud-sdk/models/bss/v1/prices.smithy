$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#returns

/// What products would cost, through the retired API.
@accessor(name: "prices", parent: BssV1)
@deprecated(message: "Use `bss.prices().quotePrepaid`.")
resource V1Prices {}

/// Works out the price of pre-paid or pay-per-use products. Nothing is ordered.
@call(
    method: "POST"
    path: "/v1.0/{domain_id}/customer/product-mgr/query-rating"
    defaults: { tenantId: "{project_id}" }
    flags: ["repeatable"]
)
@returns(type: V1Quote, at: "ratingResult")
operation V1PricesQuote {
    input: V1QuoteRequest
}

/// The products to price.
@camelCase
structure V1QuoteRequest {
    @required
    @jsonName("productInfos")
    products: V1ProductSpecList

    @required
    @jsonName("regionId")
    regionId: String

    @jsonName("avaliableZoneId")
    availabilityZone: String

    /// The client's own project by default.
    @jsonName("tenantId")
    projectId: String

    @required
    chargingMode: V1ChargingMode

    periodType: PeriodType

    @jsonName("periodNum")
    periodCount: Integer

    @jsonName("subscriptionNum")
    quantity: Integer

    /// The pre-paid resource that the products are added to.
    @jsonName("relativeResourceId")
    relatedResourceId: String

    /// The unit of that resource's term.
    @jsonName("relativeResourcePeriodType")
    relatedPeriodType: PeriodType

    /// When that resource's term ends.
    @jsonName("periodEndDate")
    expiresAt: Timestamp

    /// The time whose prices apply.
    @jsonName("inquiryTime")
    quotedAt: Timestamp
}

/// A product to price.
@camelCase
structure V1ProductSpec {
    /// Any text that is unique in the request. The product's price carries it.
    @required
    id: String

    @required
    @jsonName("cloudServiceType")
    serviceTypeCode: String

    @required
    @jsonName("resourceType")
    resourceTypeCode: String

    @required
    @jsonName("resourceSpecCode")
    specCode: String

    /// Needed, with `sizeUnit`, for what is sold by size, such as disks and bandwidth.
    @jsonName("resourceSize")
    size: Integer

    @jsonName("resouceSizeMeasureId")
    sizeUnit: SizeUnit

    /// What use is measured by, such as `Duration`. Needed for a pay-per-use product.
    usageFactor: String

    @jsonName("usageValue")
    usage: BigDecimal

    /// The number of a unit in Huawei's table of measures.
    @jsonName("usageMeasureId")
    usageUnitId: Integer

    /// Further parameters, in a form that is not published.
    @jsonName("extendParams")
    parameters: String
}

list V1ProductSpecList {
    member: V1ProductSpec
}

@mixin
@camelCase
structure V1QuoteAmounts {
    /// The price before discounts.
    @jsonName("originalAmount")
    listAmount: BigDecimal

    discountAmount: BigDecimal

    /// The price after discounts.
    amount: BigDecimal

    @jsonName("measureId")
    amountUnit: AmountUnit

    /// Further parameters, in a form that is not published.
    @jsonName("extendParams")
    parameters: String
}

/// The price of some products.
@camelCase
structure V1Quote with [V1QuoteAmounts] {
    currency: String

    @jsonName("productRatingResult")
    products: V1ProductPriceList
}

/// The price of one product.
@camelCase
structure V1ProductPrice with [V1QuoteAmounts] {
    /// As in the request.
    id: String

    productId: String
}

list V1ProductPriceList {
    member: V1ProductPrice
}
