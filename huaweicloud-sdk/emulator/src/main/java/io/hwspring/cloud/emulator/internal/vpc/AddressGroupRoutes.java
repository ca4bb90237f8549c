package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.List;
import java.util.stream.Stream;

/** Named sets of addresses, for security group rules to refer to. */
final class AddressGroupRoutes {

    private AddressGroupRoutes() {}

    static void register(Routes api) {
        Crud groups = Family.v3(api, "address-groups", "address_group", "address_groups", state -> state.addressGroups)
                .required("name", "ip_version:int")
                .accepts("enterprise_project_id")
                .editable("description", "max_capacity:int")
                .updatable("name")
                .defaults("description", "", "max_capacity", 20, "status", "NORMAL", "status_message", "")
                .defaults("ip_set", List.of(), "ip_extra_set", List.of(), "enterprise_project_id", "0")
                .onCreate((call, group) -> check(group.merge(entries(call))))
                .onUpdate((call, group, changes) -> check(group.copy().merge(changes.merge(entries(call)))))
                .guard(
                        (call, group) ->
                                VpcState.of(call).securityGroupRules.any("remote_address_group_id", group.id()),
                        "VPC.0601",
                        "A security group rule still uses the address group")
                .filters("id", "name", "description", "ip_version", "enterprise_project_id")
                .view((call, group) ->
                        group.without("project_id").merge(Family.v3View(group)).set("tags", Tags.list(group)))
                .all();
        api.command("DELETE", groups.itemPath() + "/force", 204, call -> {
            String id = groups.row(call).id();
            VpcState.of(call).securityGroupRules.removeIf(rule -> rule.is("remote_address_group_id", id));
            VpcState.of(call).addressGroups.remove(id);
        });
    }

    /** A request gives the addresses in one of two forms, and a reply shows both. */
    private static Obj entries(Call call) {
        Obj given = call.body("address_group");
        if (!given.has("ip_set") && !given.has("ip_extra_set")) {
            return new Obj();
        }
        List<Obj> entries = Stream.concat(
                        given.strings("ip_set").stream().map(ip -> Obj.of("ip", ip)),
                        given.objs("ip_extra_set").stream())
                .map(entry -> Obj.of("ip", entry.str("ip"), "remarks", entry.strOrNull("remarks")))
                .toList();
        return Obj.of(
                "ip_extra_set",
                entries,
                "ip_set",
                entries.stream().map(entry -> entry.str("ip")).toList());
    }

    private static void check(Obj group) {
        int version = group.integer("ip_version");
        if (version != 4 && version != 6) {
            throw ApiError.badRequest("'ip_version' must be 4 or 6");
        }
        if (group.strings("ip_set").size() > group.integer("max_capacity")) {
            throw ApiError.badRequest("The group has more entries than 'max_capacity'");
        }
        for (String entry : group.strings("ip_set")) {
            if (Stream.of(entry.split("-", 2)).anyMatch(end -> Cidr.ipVersion(end) != version)) {
                throw ApiError.badRequest("'" + entry + "' is not of IP version " + version);
            }
        }
    }
}
