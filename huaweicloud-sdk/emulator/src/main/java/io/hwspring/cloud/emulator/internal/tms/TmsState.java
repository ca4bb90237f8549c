package io.hwspring.cloud.emulator.internal.tms;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The account's predefined tags, each with a key, a value and an update time. */
final class TmsState {
    final List<Obj> predefined = new ArrayList<>();

    private TmsState() {}

    static TmsState of(Call call) {
        return call.account().state(TmsState.class, account -> new TmsState());
    }

    Optional<Obj> find(Obj tag) {
        return predefined.stream()
                .filter(row -> row.pick("key", "value").equals(tag))
                .findFirst();
    }
}
