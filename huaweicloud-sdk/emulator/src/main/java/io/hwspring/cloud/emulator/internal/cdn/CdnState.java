package io.hwspring.cloud.emulator.internal.cdn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;

/** The account's accelerated domains and cache tasks. */
final class CdnState {
    static final String NO_DOMAIN = "CDN.0170";

    final Table domains = new Table("Domain", NO_DOMAIN);
    final Table tasks = new Table("Task", "CDN.0001");
    private long lastNumber = 1_000_000;

    static CdnState of(Call call) {
        return call.account().state(CdnState.class, account -> new CdnState());
    }

    /** The ids of tasks and of their URLs are numbers. */
    String nextId() {
        return String.valueOf(++lastNumber);
    }

    /** Whether the row is in the enterprise project that the call names, if it names one. */
    static boolean isVisible(Call call, Obj row) {
        String asked = call.query().str("enterprise_project_id", "all");
        return asked.equalsIgnoreCase("all") || row.is("enterprise_project_id", asked);
    }

    /** The cloud answers 400, not 404, for a domain that it does not know. */
    static Obj domain(Call call, String key, String value) {
        return of(call).domains
                .first(key, value)
                .filter(domain -> isVisible(call, domain))
                .orElseThrow(() -> ApiError.badRequest(NO_DOMAIN, "Domain " + value + " could not be found"));
    }

    static Obj domainInPath(Call call) {
        return domain(call, "id", call.path("cdn_domain_id"));
    }
}
