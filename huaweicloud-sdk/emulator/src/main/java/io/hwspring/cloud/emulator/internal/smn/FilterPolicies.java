package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The conditions on a message's attributes under which a subscription gets it. */
final class FilterPolicies {
    private static final String PATH = SmnApi.NOTIFICATIONS + "/subscriptions/filter_polices";
    private static final String FIELD = "filter_polices";
    private static final Pattern NAME = Pattern.compile("(?=.{1,32}$)[a-z0-9]+(_[a-z0-9]+)*");
    private static final Pattern VALUE = Pattern.compile("[\\w\\p{IsHan}]{1,32}");

    private FilterPolicies() {}

    static void register(Routes api) {
        api.post(PATH, FilterPolicies::set).action("createFilterPolicies");
        api.put(PATH, FilterPolicies::set).action("updateFilterPolicies");
        api.delete(PATH, FilterPolicies::delete).action("deleteFilterPolicies");
    }

    /** A message's attributes, checked, each as {@code {name, type, values}}. */
    static List<Obj> attributes(Obj message) {
        return message.objs("message_attributes").stream()
                .map(given -> {
                    String type = given.oneOf("type", "STRING", "STRING_ARRAY", "PROTOCOL");
                    List<String> values = type.equals("STRING") ? List.of(given.str("value")) : given.strings("value");
                    check(given.str("name"), values);
                    return given.pick("name", "type").set("values", values);
                })
                .toList();
    }

    /** Each policy needs an attribute of its name with one of its values. */
    static boolean admit(Obj subscription, List<Obj> attributes) {
        return attributes.stream()
                        .filter(attribute -> attribute.is("type", "PROTOCOL"))
                        .allMatch(attribute -> attribute.strings("values").contains(subscription.str("protocol")))
                && subscription.objs(FIELD).stream()
                        .allMatch(policy -> attributes.stream()
                                .anyMatch(attribute -> attribute.is("name", policy.get("name"))
                                        && !Collections.disjoint(
                                                attribute.strings("values"), policy.strings("string_equals"))));
    }

    private static Obj set(Call call) {
        Map<String, List<Obj>> changes = new LinkedHashMap<>();
        for (Obj given : call.body().require("polices").objs("polices")) {
            List<Obj> policies = given.require(FIELD).objs(FIELD);
            policies.forEach(policy -> check(policy.str("name"), policy.strings("string_equals")));
            changes.put(
                    given.str("subscription_urn"),
                    policies.stream()
                            .map(policy -> policy.pick("name", "string_equals"))
                            .toList());
        }
        return apply(call, changes);
    }

    private static Obj delete(Call call) {
        Map<String, List<Obj>> changes = new LinkedHashMap<>();
        call.body()
                .require("subscription_urns")
                .strings("subscription_urns")
                .forEach(urn -> changes.put(urn, List.of()));
        return apply(call, changes);
    }

    /** A subscription that is absent fails alone, inside a success. */
    private static Obj apply(Call call, Map<String, List<Obj>> changes) {
        Obj reply = SmnApi.reply(call);
        changes.forEach((urn, policies) -> SmnState.of(call)
                .subscriptions
                .find(urn)
                .ifPresentOrElse(
                        subscription -> subscription.set(FIELD, policies),
                        () -> reply.add(
                                "batch_result",
                                Obj.of(
                                        "subscription_urn",
                                        urn,
                                        "code",
                                        "SMN.0013",
                                        "message",
                                        "The subscription could not be found"))));
        return reply;
    }

    private static void check(String name, List<String> values) {
        if (!NAME.matcher(name).matches()) {
            throw ApiError.badRequest(
                    "An attribute's name must have 1 to 32 of a-z and 0-9, with single '_' between them");
        }
        if (values.isEmpty()
                || values.size() > 10
                || Set.copyOf(values).size() < values.size()
                || !values.stream().allMatch(VALUE.asMatchPredicate())) {
            throw ApiError.badRequest(
                    "The attribute " + name
                            + " must have 1 to 10 distinct values, each of 1 to 32 letters, digits, Chinese characters and '_'");
        }
    }
}
