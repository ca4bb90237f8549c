package io.hwspring.cloud.emulator.internal.bss;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A month's bill, made of the orders that were paid in it. What is paid by use costs nothing here. */
final class BillRoutes {
    private static final ZoneOffset BILLING_ZONE = ZoneOffset.ofHours(8);
    private static final String AMOUNT = "consume_amount";
    private static final int PRE_PAID = 1;
    private static final int EXPENSE = 1;
    private static final int REFUND = 2;

    private BillRoutes() {}

    static void register(Routes api) {
        api.list("/v2/bills/customer-bills/monthly-sum", "bill_sums", BillRoutes::sums)
                .query("bill_cycle", "service_type_code", "enterprise_project_id")
                .paging(Paging.offset(10, 1000).total("total_count"))
                .finish((call, reply) -> {
                    BigDecimal total = sums(call).stream()
                            .map(sum -> sum.decimal(AMOUNT))
                            .reduce(BigDecimal.ZERO, BigDecimal::add);
                    reply.set(
                            AMOUNT,
                            total,
                            "cash_amount",
                            total,
                            "currency",
                            Ledger.CURRENCY,
                            "measure_id",
                            OrderRoutes.MEASURE);
                });
    }

    /** One row for each service's expenses, and one for its refunds. All are in the default enterprise project. */
    private static List<Obj> sums(Call call) {
        Ledger ledger = Ledger.of(call);
        Obj query = call.query();
        YearMonth month = month(query.str("bill_cycle"));
        Map<Obj, BigDecimal> amounts = new LinkedHashMap<>();
        for (Order order : call.account().orders()) {
            Instant paid = order.paid();
            String service = Ledger.serviceType(order);
            if (paid != null
                    && YearMonth.from(paid.atOffset(BILLING_ZONE)).equals(month)
                    && query.str("service_type_code", service).equals(service)) {
                Obj row = Obj.of("bill_cycle", month.toString(), "service_type_code", service)
                        .set("service_type_name", order.service().toUpperCase(Locale.ROOT))
                        .set("bill_type", ledger.type(order) == Ledger.UNSUBSCRIPTION ? REFUND : EXPENSE)
                        .set("charging_mode", PRE_PAID, "measure_id", OrderRoutes.MEASURE);
                amounts.merge(row, ledger.price(order), BigDecimal::add);
            }
        }
        return amounts.entrySet().stream()
                .map(sum -> sum.getKey().copy().set(AMOUNT, sum.getValue(), "cash_amount", sum.getValue()))
                .filter(row -> Listing.isInEnterpriseProject(row, query.str("enterprise_project_id", "0")))
                .toList();
    }

    private static YearMonth month(String text) {
        try {
            return YearMonth.parse(text);
        } catch (DateTimeParseException e) {
            throw ApiError.badRequest("'bill_cycle' must be a month such as 2024-05");
        }
    }
}
