package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.vpc.Cidr;
import java.util.List;
import java.util.stream.Stream;

/** Who may reach a listener: IP groups in v3, whitelists before. */
final class AccessControlRoutes {

    private AccessControlRoutes() {}

    static void register(Routes api) {
        registerWhitelists(api, Family.V2);
        registerWhitelists(api, Family.LBAAS);
        Family.V3
                .crud(api, "ipgroups", "ipgroup", "ipgroups", state -> state.ipGroups)
                .required("ip_list:objs")
                .updatable("ip_list:objs")
                .editable("name", "description")
                .accepts("enterprise_project_id")
                .defaults("name", "", "description", "")
                .onCreate((call, group) -> checkEntries(group))
                .onUpdate((call, group, changes) -> checkEntries(changes))
                .guard(
                        (call, group) -> !users(call, group).isEmpty(),
                        ElbState.IN_USE,
                        "A listener still uses the IP group")
                .filters("name", "description", "enterprise_project_id")
                .filter("ip_list", (group, ip) -> group.objs("ip_list").stream().anyMatch(entry -> entry.is("ip", ip)))
                .view((call, group) ->
                        Family.V3.show(group, "", "admin_state_up").set("listeners", Family.ids(users(call, group))))
                .all();
    }

    private static void registerWhitelists(Routes api, Family family) {
        family.crud(api, "whitelists", "whitelist", "whitelists", state -> state.whitelists)
                .required("listener_id")
                .editable("enable_whitelist:bool", "whitelist")
                .defaults("enable_whitelist", true, "whitelist", "")
                .onCreate((call, list) -> {
                    checkAddresses(list);
                    String listenerId = family.referenced(ElbState.of(call).listeners, list.str("listener_id"))
                            .id();
                    if (ElbState.of(call).whitelists.any("listener_id", listenerId)) {
                        throw ApiError.conflict(ElbState.IN_USE, "Listener " + listenerId + " has a whitelist already");
                    }
                })
                .onUpdate((call, list, changes) -> checkAddresses(changes))
                .filters("listener_id", "enable_whitelist", "whitelist")
                .view((call, list) -> family.show(list, "listener_id enable_whitelist whitelist"))
                .all();
    }

    private static void checkAddresses(Obj list) {
        Stream.of(list.str("whitelist", "").split(",", -1))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .forEach(Cidr::ipVersion);
    }

    private static void checkEntries(Obj group) {
        if (group.has("ip_list")) {
            List<Obj> entries = group.objs("ip_list");
            entries.stream()
                    .flatMap(entry -> Stream.of(entry.str("ip").split("-", 2)))
                    .forEach(Cidr::ipVersion);
            group.set(
                    "ip_list",
                    entries.stream()
                            .map(entry -> Obj.of("ip", entry.str("ip"), "description", entry.str("description", "")))
                            .toList());
        }
    }

    private static List<Obj> users(Call call, Obj group) {
        return ElbState.of(call)
                .listeners
                .where(listener -> listener.objOrEmpty("ipgroup").is("ipgroup_id", group.id()));
    }
}
