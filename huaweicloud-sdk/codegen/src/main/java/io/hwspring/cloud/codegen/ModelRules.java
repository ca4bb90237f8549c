package io.hwspring.cloud.codegen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import software.amazon.smithy.model.node.ObjectNode;
import software.amazon.smithy.model.shapes.Shape;
import software.amazon.smithy.model.traits.InputTrait;

/** What Smithy cannot check: that the models make good Java, and keep the conventions that all services share. */
final class ModelRules {

    private static final Set<String> TAKEN_MEMBERS = Set.of(
            "build", "builder", "toBuilder", "extra", "extras", "cleared", "hashCode", "toString", "wait", "notify");
    private static final Set<String> TAKEN_CLASSES = Set.of(
            "Builder", "Job", "JobProgress", "JobState", "Page", "Pager", "Upload", "Data", "Field", "Type", "Schema");
    private static final Pattern SECRET =
            Pattern.compile("(?i).*(password|adminPass|passcode|secret|secretKey|privateKey|userData|securityToken)");

    private final Catalog catalog;
    private final List<String> problems = new ArrayList<>();

    ModelRules(Catalog catalog) {
        this.catalog = catalog;
    }

    List<String> problems() {
        for (Resource client : catalog.clients()) {
            for (Resource resource : client.withDescendants()) {
                require(!Traits.documentation(resource.shape()).isBlank(), resource.shape(), "needs documentation");
                checkErrorRules(resource.shape());
                resource.operations().forEach(this::check);
            }
        }
        catalog.declaredShapes().forEach(this::check);
        return problems;
    }

    private void check(Operation operation) {
        Shape shape = operation.shape();
        require(!Traits.documentation(shape).isBlank(), shape, "needs documentation");
        checkErrorRules(shape);
        require(SourceVersion.isName(operation.verb()), shape, "ends in a Java keyword");
        require(
                !operation.deprecation().map(String::isBlank).orElse(false),
                shape,
                "is deprecated, so its message must name the successor");
        require(
                Stream.of("returns", "lists", "job").filter(operation::is).count() <= 1,
                shape,
                "can have only one of @returns, @lists and @job");
        require(
                !operation.verb().matches("list([A-Z].*)?") || operation.is("lists") || operation.isHidden(),
                shape,
                "is named list, so it needs @lists");
        operation
                .request()
                .ifPresent(request -> require(
                        !request.hasTrait(InputTrait.class),
                        shape,
                        "has members that are not @argument, so its input needs a name of its own"));
        ObjectNode lists = operation.trait("lists");
        if (lists.containsMember("style")) {
            require(lists.containsMember("max"), shape, "is paged, so it needs max");
            boolean byId =
                    lists.getStringMemberOrDefault("style", "").equals("marker") && !lists.containsMember("next");
            require(
                    !byId
                            || catalog.member(operation.result().orElseThrow(), "identifier", "id")
                                    .isPresent(),
                    shape,
                    "pages by marker, so it needs next, or items with an id or @identifier");
        }
    }

    private void checkErrorRules(Shape owner) {
        Literals.elements(Traits.find(owner, "errorRules")).forEach(rule -> {
            require(
                    rule.has("statuses") || rule.has("codes") || rule.has("text"),
                    owner,
                    "has an error rule without a condition");
            require(
                    rule.has("means") || rule.has("advice"),
                    owner,
                    "has an error rule with neither meaning nor advice");
            require(
                    !rule.has("anyService") || (owner.isServiceShape() && rule.has("codes")),
                    owner,
                    "may give anyService only to a service's rule with codes");
        });
    }

    private void check(Shape shape) {
        boolean common = shape.getId().getNamespace().endsWith(".common");
        boolean onlyArguments = shape.isStructureShape()
                && !shape.members().isEmpty()
                && catalog.fields(shape).isEmpty();
        require(catalog.isUsed(shape) || onlyArguments || common, shape, "is not used by any operation");
        require(!TAKEN_CLASSES.contains(shape.getId().getName()), shape, "has a name that the runtime uses");
        require(onlyArguments || !Traits.documentation(shape).isBlank(), shape, "needs documentation");
        if (!shape.isStructureShape()) {
            return;
        }
        Set<String> wireNames = new HashSet<>();
        for (Member member : catalog.members(shape)) {
            require(
                    SourceVersion.isName(member.name())
                            && member.name().matches("[a-z][a-zA-Z0-9]*")
                            && !TAKEN_MEMBERS.contains(member.name()),
                    member.shape(),
                    "needs another Java name, in camel case");
            require(
                    wireNames.add(member.place() + member.wireName()) || member.is("objectFormOf"),
                    member.shape(),
                    "has the wire name of another member");
            require(
                    !SECRET.matcher(member.name()).matches()
                            || !member.target().isStringShape()
                            || member.target().isEnumShape()
                            || member.isSensitive(),
                    member.shape(),
                    "looks like a secret, so its type must be Secret");
        }
    }

    private void require(boolean holds, Shape shape, String problem) {
        if (!holds) {
            problems.add(ModelException.describe(shape, problem));
        }
    }
}
