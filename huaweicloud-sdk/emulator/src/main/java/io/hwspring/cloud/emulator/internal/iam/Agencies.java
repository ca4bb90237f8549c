package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Duration;

/** Agencies. Any account may be trusted, but as there is only one, only an agency that trusts it can be assumed. */
final class Agencies {
    private Agencies() {}

    static void register(Routes api) {
        api.crud("/v3.0/OS-AGENCY/agencies", "agency", "agencies", call -> Directory.of(call).agencies)
                .required("name", "domain_id")
                .editable("description", "trust_domain_id", "trust_domain_name", "duration:any")
                .defaults("description", "", "duration", "FOREVER")
                .onCreate((call, agency) -> {
                    IamState.requireOwnAccount(call, agency);
                    IamState.requireUnusedName(Directory.of(call).agencies, agency.str("name"), "");
                    if (!agency.has("trust_domain_name")) {
                        agency.require("trust_domain_id");
                    }
                    complete(call, agency.set("id", Ids.hex(), "create_time", call.now(Times.MICROS)));
                })
                .onUpdate((call, agency, changes) -> complete(call, changes))
                .onDelete((call, agency) -> IamState.of(call)
                        .grants
                        .removeIf(grant -> grant.holderId().equals(agency.id())))
                .view((call, agency) ->
                        call.request().method().equals("GET") ? agency : agency.without("trust_domain_name"))
                .filters("domain_id", "trust_domain_id", "name")
                .paging(Keystone.pages(500))
                .statuses(201, 204)
                .all();
    }

    static Obj agency(Call call) {
        return Directory.of(call).agencies.get(call.path("agency_id"));
    }

    private static void complete(Call call, Obj fields) {
        Account own = call.account();
        if (fields.has("trust_domain_name")) {
            String name = fields.str("trust_domain_name");
            fields.set("trust_domain_id", name.equals(own.name()) ? own.id() : Ids.hex("account/" + name));
        } else if (fields.has("trust_domain_id")) {
            fields.set("trust_domain_name", fields.is("trust_domain_id", own.id()) ? own.name() : "");
        }
        if (fields.is("duration", "FOREVER")) {
            fields.set("expire_time", null);
        } else if (fields.has("duration")) {
            // A request counts days, and a reply hours.
            int days = fields.is("duration", "ONEDAY") ? 1 : fields.between("duration", 1, 36_500);
            fields.set(
                    "duration",
                    String.valueOf(days * 24),
                    "expire_time",
                    Times.MICROS.format(call.now().plus(Duration.ofDays(days))));
        }
    }
}
