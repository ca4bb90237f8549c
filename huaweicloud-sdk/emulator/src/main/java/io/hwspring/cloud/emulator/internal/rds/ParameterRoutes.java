package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;
import java.util.Locale;

/** Parameter templates, and the parameters of an instance. */
final class ParameterRoutes {
    private static final String TEMPLATES = RdsApi.V3 + "/configurations";
    private static final String TEMPLATE = TEMPLATES + "/{config_id}";

    private ParameterRoutes() {}

    static void register(Routes api) {
        api.list(TEMPLATES, "configurations", c -> RdsState.of(c).templates);
        api.post(TEMPLATES, c -> {
            Engine engine = Engine.of(c.body().require("name"));
            Obj template = Parameters.template(
                    c.project(), engine, engine.version(c.body("datastore").str("version")));
            edit(c, template.set("id", Ids.hex() + "pr01", "user_defined", true));
            return RdsState.of(c)
                    .templates
                    .add(template)
                    .without("user_defined")
                    .in("configuration");
        });
        api.get(TEMPLATE, c -> {
            Obj template = inPath(c);
            return template.without("user_defined")
                    .set("configuration_parameters", Parameters.view(engine(template), Parameters.values(template)));
        });
        api.put(
                TEMPLATE,
                c -> edit(c, own(c))
                        .pick("id", "name")
                        .set("ignored_params", List.of())
                        .in("configuration"));
        api.command("DELETE", TEMPLATE, 200, c -> RdsState.of(c).templates.remove(own(c).id()));
        api.put(TEMPLATE + "/apply", ParameterRoutes::apply).action("applyConfiguration");
        api.get(RdsApi.INSTANCE + "/configurations", c -> {
            Obj instance = RdsState.instanceInPath(c);
            Engine engine = Engine.of(instance);
            return instance.pick("created", "updated")
                    .set(
                            "datastore_name",
                            engine.type.toLowerCase(Locale.ROOT),
                            "datastore_version_name",
                            instance.at("datastore.version"))
                    .set("configuration_parameters", Parameters.view(engine, Parameters.values(instance)));
        });
        api.put(RdsApi.INSTANCE + "/configurations", c -> {
                    Obj instance = RdsState.idle(c, RdsState.instanceInPath(c));
                    return assign(
                            c,
                            instance,
                            Parameters.values(instance)
                                    .copy()
                                    .merge(Parameters.checked(Engine.of(instance), c.body("values"))));
                })
                .action("updateInstanceConfiguration");
    }

    private static Obj edit(Call call, Obj template) {
        Obj changes = call.body().take("name", "description");
        if (RdsState.of(call).templates.where("name", changes.get("name")).stream()
                .anyMatch(other -> !other.is("id", template.id()))) {
            throw ApiError.conflict("Parameter template " + changes.str("name") + " already exists");
        }
        Parameters.values(template)
                .merge(Parameters.checked(engine(template), call.body().objOrEmpty("values")));
        template.merge(changes).set("updated", call.now(Times.OFFSET));
        call.changed("configuration", template.id(), template.str("name"));
        return template;
    }

    private static Obj apply(Call call) {
        Obj template = inPath(call);
        List<Obj> instances = call.body().require("instance_ids").strings("instance_ids").stream()
                .map(RdsState.of(call).instances::get)
                .toList();
        instances.forEach(instance -> Parameters.valuesFor(template, RdsState.idle(call, instance)));
        List<Obj> results = instances.stream()
                .map(instance -> assign(call, instance, Parameters.valuesFor(template, instance))
                        .set("instance_id", instance.id(), "instance_name", instance.get("name"), "success", true))
                .toList();
        return Obj.of(
                "configuration_id",
                template.id(),
                "configuration_name",
                template.get("name"),
                "success",
                true,
                "apply_results",
                results);
    }

    private static Obj assign(Call call, Obj instance, Obj values) {
        boolean restart = Parameters.needRestart(Engine.of(instance), Parameters.values(instance), values);
        instance.set("updated", call.now(Times.OFFSET)).hidden().set("values", values);
        call.changed("instance", instance.id(), instance.str("name"));
        return Obj.of("restart_required", restart);
    }

    private static Engine engine(Obj template) {
        return Engine.named(template.str("datastore_name"));
    }

    private static Obj inPath(Call call) {
        return RdsState.of(call).templates.get(call.path("config_id"));
    }

    private static Obj own(Call call) {
        Obj template = inPath(call);
        if (!template.bool("user_defined")) {
            throw ApiError.badRequest("A default parameter template cannot be changed or deleted");
        }
        return template;
    }
}
