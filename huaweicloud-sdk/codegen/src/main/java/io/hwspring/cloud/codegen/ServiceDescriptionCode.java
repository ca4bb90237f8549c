package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import software.amazon.smithy.model.node.Node;
import software.amazon.smithy.model.shapes.Shape;

/** Writes what a service's model tells the runtime about the service as a whole. */
final class ServiceDescriptionCode {

    private static final CodeBlock NULL = CodeBlock.of("null");

    private final Catalog catalog;
    private final Resource client;
    private final Shape shape;

    ServiceDescriptionCode(Catalog catalog, Resource client) {
        this.catalog = catalog;
        this.client = client;
        this.shape = client.shape();
    }

    CodeBlock build() {
        Literals success = Literals.of(shape, "errorsInSuccess");
        return Literals.create(
                Known.SERVICE_DESCRIPTION,
                CodeBlock.of("$S", client.service()),
                host(),
                CodeBlock.of(
                        "$T.$L",
                        Known.service("AuthScope"),
                        Names.constant(Traits.text(shape, "scope").orElse("project"))),
                names(),
                Literals.of(shape, "headers").map(),
                CodeBlock.of("$S", Traits.text(shape, "allEnterpriseProjects").orElse("all_granted_eps")),
                Literals.listOf(errorRules(shape)),
                Literals.create(Known.service("SuccessCheck"), success.text("at"), success.text("successCode")),
                Traits.has(shape, "probe") ? probe() : ownProbe(),
                Traits.has(shape, "jobs") ? jobs() : NULL,
                Traits.has(shape, "orders") ? orders() : NULL);
    }

    /** The rules that stand on a service, a resource or an operation. */
    static Stream<CodeBlock> errorRules(Shape owner) {
        return Literals.elements(Traits.find(owner, "errorRules"))
                .map(rule -> Literals.create(
                        Known.service("ErrorRule"),
                        Traits.text(rule.node(), "means")
                                .map(kind -> CodeBlock.of("$T.$L", Known.service("ErrorKind"), Names.constant(kind)))
                                .orElse(NULL),
                        rule.list("statuses"),
                        rule.list("codes"),
                        rule.text("text"),
                        rule.text("advice"),
                        rule.flag("anyService")));
    }

    private CodeBlock host() {
        Literals host = Literals.of(shape, "host");
        return Literals.create(
                Known.service("HostRule"),
                host.has("of") ? host.text("of") : CodeBlock.of("$S", client.service()),
                host.list("sharedWith"),
                host.flag("global"),
                host.text("international"),
                host.text("internationalUnderCn"),
                host.text("europe"),
                host.list("ownRegions"),
                host.flag("regionalInOtherClouds"));
    }

    private CodeBlock names() {
        Literals names = Literals.of(shape, "endpointNames");
        ClassName type = Known.service("EndpointNames");
        Stream<CodeBlock> families = Literals.elements(names.node().getMember("families"))
                .map(family -> Literals.create(
                        type.nestedClass("Family"),
                        family.text("name"),
                        family.list("aliases"),
                        family.list("paths"),
                        family.text("except")));
        return Literals.create(
                type,
                names.list("aliases"),
                Literals.listOf(families),
                names.object("retired").map(),
                names.text("pathRoot"));
    }

    private CodeBlock probe() {
        Literals probe = Literals.of(shape, "probe");
        Operation read = operation(probe, "operation");
        if (!read.method().equals("GET") || !read.labels().isEmpty()) {
            throw new ModelException(ModelException.describe(shape, "must probe with a GET that needs no id"));
        }
        return preset(read, probe.object("query"), NULL, false);
    }

    private CodeBlock ownProbe() {
        if (!Traits.has(shape, "ownProtocol")) {
            return NULL;
        }
        CodeBlock read = CodeBlock.of(
                "$T.of($S, $S, $S, $L)",
                Known.service("Operation"),
                client.service(),
                "health",
                "GET",
                Literals.of(shape, "ownProtocol").text("probePath"));
        return Literals.create(
                Known.service("PresetCall"), read, CodeBlock.of("$T.of()", Map.class), NULL, CodeBlock.of("false"));
    }

    private CodeBlock jobs() {
        if (!Traits.has(shape, "jobStatus")) {
            throw new ModelException(ModelException.describe(shape, "has @jobs, so it needs @jobStatus"));
        }
        ClassName type = Known.service("JobDialect");
        Literals jobs = Literals.of(shape, "jobs");
        Literals status = Literals.of(shape, "jobStatus");
        Operation poll = operation(jobs, "poll");
        return Literals.create(
                type,
                preset(
                        poll,
                        new Literals(poll.trait("call")).object("query"),
                        idParameter(poll),
                        Traits.has(shape, "enterpriseProjectInQuery")),
                Literals.create(
                        type.nestedClass("Start"),
                        jobs.has("idAt")
                                ? jobs.list("idAt")
                                : CodeBlock.of("$T.of($S, $S, $S)", List.class, "job_id", "jobId", "job_ids"),
                        jobs.list("resourceIdsAt"),
                        jobs.flag("always"),
                        jobs.flag("heldByOrder")),
                Literals.create(
                        type.nestedClass("Status"),
                        status.text("at"),
                        status.list("succeeded"),
                        status.list("failed"),
                        status.list("unpaid"),
                        status.list("errorCodeAt"),
                        status.list("reasonAt"),
                        status.text("percentAt"),
                        status.text("entitiesAt"),
                        jobs.text("entity")),
                Traits.has(shape, "jobParts") ? parts(type) : NULL);
    }

    private CodeBlock parts(ClassName dialect) {
        Literals parts = Literals.of(shape, "jobParts");
        Literals tally = parts.object("tally");
        return Literals.create(
                dialect.nestedClass("Parts"),
                parts.list("at"),
                parts.text("totalAt"),
                parts.list("reasonAt"),
                parts.has("tally")
                        ? Literals.create(
                                dialect.nestedClass("Tally"),
                                tally.text("succeededAt"),
                                tally.text("failedAt"),
                                tally.text("nameAt"),
                                tally.text("noun"))
                        : NULL);
    }

    private CodeBlock orders() {
        ClassName type = Known.service("OrderDialect");
        Literals orders = Literals.of(shape, "orders");
        Literals resources = orders.object("resources");
        Operation poll = operation(orders, "poll");
        Operation pay = operation(orders, "pay");
        Operation list = operation(resources, "list");
        Literals paging = new Literals(list.trait("lists"));
        return Literals.create(
                type,
                preset(poll, new Literals(Node.objectNode()), idParameter(poll), false),
                orders.text("statusAt"),
                orders.text("completed"),
                orders.text("cancelled"),
                orders.text("unpaid"),
                CodeBlock.of("$S", pay.resource().expression() + "." + pay.publicVerb()),
                Literals.create(
                        type.nestedClass("Resources"),
                        CallCode.description(list),
                        resources.text("orderIdAt"),
                        CodeBlock.of("$S", Node.printJson(resources.node().expectMember("fixed"))),
                        paging.text("at"),
                        resources.text("idAt"),
                        paging.text("total"),
                        CodeBlock.of(
                                "$L", paging.node().expectNumberMember("max").getValue())));
    }

    private static CodeBlock preset(
            Operation operation, Literals query, CodeBlock idParameter, boolean enterpriseProject) {
        return Literals.create(
                Known.service("PresetCall"),
                CallCode.description(operation),
                query.map(),
                idParameter,
                CodeBlock.of("$L", enterpriseProject));
    }

    private static CodeBlock idParameter(Operation poll) {
        if (poll.labels().size() + poll.arguments().size() != 1) {
            throw new ModelException(ModelException.describe(poll.shape(), "is a poll, so it must take one id"));
        }
        return poll.labels().isEmpty()
                ? CodeBlock.of("$S", poll.arguments().get(0).wireName())
                : NULL;
    }

    private Operation operation(Literals trait, String member) {
        String id = Traits.text(trait.node(), member).orElseThrow();
        return catalog.operation(client, id)
                .orElseThrow(() ->
                        new ModelException(ModelException.describe(shape, "names " + id + ", which is not its own")));
    }
}
