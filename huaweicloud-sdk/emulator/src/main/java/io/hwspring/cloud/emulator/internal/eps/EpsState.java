package io.hwspring.cloud.emulator.internal.eps;

import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;

/** The account's enterprise projects, the default one among them. */
final class EpsState {
    static final String DEFAULT_ID = "0";
    static final int ENABLED = 1;
    static final int DISABLED = 2;

    final Table projects = new Table("Enterprise project", "EPS.0005");

    private EpsState(Account account) {
        String now = Times.SECONDS_Z.format(account.now());
        projects.add(Obj.of("id", DEFAULT_ID, "name", "default", "description", "", "status", ENABLED, "type", "prod")
                .set("delete_flag", false, "created_at", now, "updated_at", now));
    }

    static Table projects(Call call) {
        return call.account().state(EpsState.class, EpsState::new).projects;
    }
}
