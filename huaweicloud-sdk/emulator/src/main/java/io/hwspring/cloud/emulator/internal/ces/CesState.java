package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A project's metrics and alarm rules. Rules are stored in the shape of v2. */
public final class CesState {
    public final Table alarms = new Table("Alarm rule", "ces.0016", "alarm_id");

    /** Told of a rule each time that new data meets its condition. */
    public final List<Consumer<Obj>> alarmRaised = new ArrayList<>();

    final Table history = new Table("Alarm record", "ces.0016", "record_id");
    final Map<String, Series> series = new LinkedHashMap<>();

    final Project project;

    private CesState(Project project) {
        this.project = project;
    }

    public static CesState of(Project project) {
        return project.state(CesState.class, CesState::new);
    }

    static CesState of(Call call) {
        return of(call.project());
    }
}
