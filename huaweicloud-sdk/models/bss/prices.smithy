$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// What products would cost.
@accessor(name: "prices")
resource Prices {}

/// Works out the price of pre-paid products. Nothing is ordered.
@call(
    method: "POST"
    path: "/v2/bills/ratings/period-resources/subscribe-rate"
    defaults: { project_id: "{project_id}" }
    flags: ["repeatable"]
)
@returns(type: Quote)
operation PricesQuotePrepaid {
    input: PrepaidQuoteRequest
}

/// The products to price.
structure PrepaidQuoteRequest {
    @required
    @jsonName("product_infos")
    products: ProductSpecList

    /// The client's own project by default.
    projectId: String
}

/// A product to price.
structure ProductSpec {
    /// Any text that is unique in the request. The product's price carries it.
    @required
    id: String

    /// Such as `hws.service.type.ec2`.
    @required
    @jsonName("cloud_service_type")
    serviceTypeCode: String

    /// Such as `hws.resource.type.vm`.
    @required
    @jsonName("resource_type")
    resourceTypeCode: String

    /// Such as `s6.small.1.linux`: a server's flavor ends in `.linux` or `.win`.
    @required
    @jsonName("resource_spec")
    specCode: String

    @required
    @jsonName("region")
    regionId: String

    @jsonName("available_zone")
    availabilityZone: String

    /// Needed, with `sizeUnit`, for what is sold by size, such as disks and bandwidth.
    @jsonName("resource_size")
    size: Integer

    @jsonName("size_measure_id")
    sizeUnit: SizeUnit

    /// `HOUR`, `DAY`, `MONTH` or `YEAR`.
    @required
    periodType: PeriodType

    @required
    @jsonName("period_num")
    periodCount: Integer

    @required
    @jsonName("subscription_num")
    quantity: Integer

    /// Only on the Chinese site.
    @jsonName("fee_installment_mode")
    installmentMode: InstallmentMode
}

list ProductSpecList {
    member: ProductSpec
}

/// How much of a price is paid in advance.
enum InstallmentMode {
    HALF_UPFRONT = "HALF_PAY"
    NO_UPFRONT = "ZERO_PAY"
    NO_INSTALLMENTS = "NA"
}

/// The price of some products, without a discount and with each that the account could use.
structure Quote {
    @jsonName("official_website_rating_result")
    listPrice: ListPrice

    @jsonName("optional_discount_rating_results")
    offers: OfferList

    /// Such as `CNY` or `USD`.
    currency: String
}

@mixin
structure ListAmounts {
    /// The price before discounts.
    @jsonName("official_website_amount")
    listAmount: BigDecimal

    @jsonName("measure_id")
    amountUnit: AmountUnit

    /// Only the Chinese site has installments.
    @jsonName("installment_official_website_amount")
    installmentListAmount: BigDecimal

    installmentPeriodType: PeriodType
}

@mixin
structure DiscountedAmounts with [ListAmounts] {
    /// The price after the discount.
    amount: BigDecimal

    discountAmount: BigDecimal
    installmentAmount: BigDecimal

    @jsonName("installment_official_discount_amount")
    installmentDiscountAmount: BigDecimal
}

/// The price of all the products, without a discount.
structure ListPrice with [ListAmounts] {
    @jsonName("product_rating_results")
    products: ProductListPriceList
}

/// The price of one product, without a discount.
structure ProductListPrice with [ListAmounts] {
    /// As in the request.
    id: String

    productId: String
}

list ProductListPriceList {
    member: ProductListPrice
}

/// The price of all the products, with one discount.
structure Offer with [DiscountedAmounts] {
    discountId: String
    discountName: String
    discountType: DiscountType

    /// Whether it is the best of the commercial and partner discounts. Promotions are not compared.
    @jsonName("best_offer")
    best: Boolean

    @jsonName("product_rating_results")
    products: ProductOfferList
}

list OfferList {
    member: Offer
}

/// The price of one product, with a discount.
structure ProductOffer with [DiscountedAmounts] {
    /// As in the request.
    id: String

    productId: String
}

list ProductOfferList {
    member: ProductOffer
}
