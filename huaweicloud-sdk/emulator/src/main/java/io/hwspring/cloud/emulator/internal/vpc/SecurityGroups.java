package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes and removes security groups and their rules. */
public final class SecurityGroups {

    static final String DEFAULT = "default";

    private static final List<String> REMOTES =
            List.of("remote_ip_prefix", "remote_group_id", "remote_address_group_id");
    private static final String[] IDENTITY = {
        "security_group_id",
        "direction",
        "ethertype",
        "protocol",
        "multiport",
        "port_range_min",
        "port_range_max",
        "action",
        "priority",
        "remote_ip_prefix",
        "remote_group_id",
        "remote_address_group_id"
    };

    private final VpcState state;

    SecurityGroups(VpcState state) {
        this.state = state;
    }

    public static SecurityGroups of(Project project) {
        return new SecurityGroups(VpcState.of(project));
    }

    /** The group that every project has, and that cannot be deleted or renamed. */
    public Obj defaultGroup() {
        return state.securityGroups.first("name", DEFAULT).orElseThrow();
    }

    /** The ids of the groups that a request names by id or by name; the default group's if it names none. */
    public List<String> resolve(List<String> idsOrNames) {
        if (idsOrNames.isEmpty()) {
            return List.of(defaultGroup().id());
        }
        return idsOrNames.stream().map(this::idOf).distinct().toList();
    }

    /** A new group lets everything out, and lets its own members in. */
    public Obj create(String name, String description) {
        if (name.equals(DEFAULT) && state.securityGroups.any("name", DEFAULT)) {
            throw ApiError.conflict("VPC.0601", "The default security group exists already");
        }
        Obj group = state.securityGroups.add(
                state.row("name", name, "description", description, "enterprise_project_id", "0"));
        for (String ethertype : List.of("IPv4", "IPv6")) {
            Obj rule = Obj.of("security_group_id", group.id(), "ethertype", ethertype);
            addRule(rule.copy().set("direction", "egress"));
            addRule(rule.set("direction", "ingress", "remote_group_id", group.id()));
        }
        return group;
    }

    /** Takes {@code name} and {@code description} from the changes. */
    public Obj update(String id, Obj changes) {
        Obj group = state.securityGroups.get(id);
        if (changes.has("name") && changes.is("name", DEFAULT) != group.is("name", DEFAULT)) {
            throw ApiError.conflict("VPC.0601", "The name '" + DEFAULT + "' belongs to the default security group");
        }
        return state.touch(group.merge(changes.take("name", "description")));
    }

    /** A 404 if it is absent, a 409 if it is in use. Rules that name it go with it. */
    public void delete(String id) {
        if (state.securityGroups.get(id).is("name", DEFAULT)) {
            throw ApiError.conflict("VPC.0601", "The default security group cannot be deleted");
        }
        if (state.isUsedElsewhere(id)
                || state.ports.stream()
                        .anyMatch(port -> port.strings("security_groups").contains(id))) {
            throw ApiError.conflict("VPC.0601", "Security group " + id + " is in use");
        }
        state.securityGroupRules.removeIf(rule -> rule.is("security_group_id", id) || rule.is("remote_group_id", id));
        state.securityGroups.remove(id);
    }

    public List<Obj> rules(String groupId) {
        return state.securityGroupRules.where("security_group_id", groupId);
    }

    /** Takes the fields of Neutron or of v3. A rule that exists already is a 409. */
    public Obj addRule(Obj given) {
        return addRules(List.of(given), false).get(0);
    }

    public void deleteRule(String id) {
        state.securityGroupRules.remove(state.securityGroupRules.get(id).id());
    }

    /** Adds all or none. */
    List<Obj> addRules(List<Obj> given, boolean skipDuplicates) {
        Set<Obj> known = state.securityGroupRules.stream()
                .map(rule -> rule.pick(IDENTITY))
                .collect(Collectors.toCollection(HashSet::new));
        List<Obj> rules = new ArrayList<>();
        for (Obj input : given) {
            Obj rule = rule(input);
            if (known.add(rule.pick(IDENTITY))) {
                rules.add(rule);
            } else if (!skipDuplicates) {
                throw ApiError.conflict("VPC.0602", "The security group has such a rule already");
            }
        }
        rules.forEach(state.securityGroupRules::add);
        return rules;
    }

    private String idOf(String idOrName) {
        List<Obj> named = state.securityGroups.where("name", idOrName);
        if (named.size() > 1) {
            throw ApiError.conflict("VPC.0601", "Several security groups are named " + idOrName);
        }
        return (named.isEmpty() ? state.securityGroups.referenced(idOrName) : named.get(0)).id();
    }

    private Obj rule(Obj given) {
        Obj rule = state.row(
                        "security_group_id",
                        state.securityGroups
                                .referenced(given.str("security_group_id"))
                                .id())
                .set("direction", given.oneOf("direction", "ingress", "egress"), "description", "", "ethertype", "IPv4")
                .set(
                        "action",
                        "allow",
                        "enabled",
                        true,
                        "priority",
                        given.has("priority") ? given.between("priority", 1, 100) : 1)
                .merge(given.take("description", "ethertype=IPv4|IPv6", "action=allow|deny", "enabled:bool"));
        String protocol = given.str("protocol", "").toLowerCase(Locale.ROOT);
        if (!protocol.matches("|tcp|udp|icmp|icmpv6|gre|25[0-5]|2[0-4]\\d|1?\\d?\\d")) {
            throw ApiError.badRequest(
                    "VPC.0601", "'protocol' must be tcp, udp, icmp, icmpv6, gre or a number up to 255");
        }
        rule.set("protocol", protocol.isEmpty() ? null : protocol);
        setPorts(rule, given, protocol);
        setRemote(rule, given);
        return rule;
    }

    private static void setPorts(Obj rule, Obj given, String protocol) {
        rule.set("multiport", null, "port_range_min", null, "port_range_max", null);
        String ports = given.str("multiport", "");
        if (given.has("port_range_min") || given.has("port_range_max")) {
            if (protocol.startsWith("icmp")) {
                // For ICMP the two numbers are a type and a code, not a range.
                rule.merge(given.take("port_range_min:int", "port_range_max:int"));
                return;
            }
            int min = given.integer("port_range_min");
            int max = given.integer("port_range_max");
            ports = min == max ? String.valueOf(min) : min + "-" + max;
        }
        if (ports.isEmpty()) {
            return;
        }
        for (String range : ports.split(",", -1)) {
            String[] ends = range.split("-", 2);
            Obj bounds = Obj.of("port_range_min", ends[0], "port_range_max", ends[ends.length - 1]);
            int min = bounds.between("port_range_min", 1, 65535);
            int max = bounds.between("port_range_max", min, 65535);
            if (range.equals(ports)) {
                rule.set("port_range_min", min, "port_range_max", max);
            }
        }
        rule.set("multiport", ports);
    }

    private void setRemote(Obj rule, Obj given) {
        REMOTES.forEach(key -> rule.set(key, given.str(key, "").isEmpty() ? null : given.str(key)));
        if (REMOTES.stream().filter(rule::has).count() > 1) {
            throw ApiError.badRequest("VPC.0601", "Give only one of " + String.join(", ", REMOTES));
        }
        if (rule.has("remote_group_id")) {
            state.securityGroups.referenced(rule.str("remote_group_id"));
        } else if (rule.has("remote_address_group_id")) {
            state.addressGroups.referenced(rule.str("remote_address_group_id"));
        } else if (rule.has("remote_ip_prefix")
                && !rule.is("ethertype", "IPv" + Cidr.ipVersion(rule.str("remote_ip_prefix")))) {
            throw ApiError.badRequest("VPC.0601", "'remote_ip_prefix' does not match 'ethertype'");
        }
    }
}
