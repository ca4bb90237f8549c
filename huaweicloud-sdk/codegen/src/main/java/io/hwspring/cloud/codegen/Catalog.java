package io.hwspring.cloud.codegen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import software.amazon.smithy.model.Model;
import software.amazon.smithy.model.shapes.MemberShape;
import software.amazon.smithy.model.shapes.OperationShape;
import software.amazon.smithy.model.shapes.ServiceShape;
import software.amazon.smithy.model.shapes.Shape;
import software.amazon.smithy.model.shapes.ShapeId;
import software.amazon.smithy.model.transform.ModelTransformer;
import software.amazon.smithy.model.validation.Severity;
import software.amazon.smithy.model.validation.ValidatedResult;

/**
 * The models, as clients with their resources and operations. A namespace is a service, and an operation belongs to
 * the resource in whose file it stands.
 */
public final class Catalog {

    private static final Comparator<Shape> SOURCE_ORDER = Comparator.comparing(Shape::getSourceLocation);

    private final Model model;
    private final List<Resource> clients = new ArrayList<>();
    private final Map<Resource, List<Operation>> operationsByClient = new HashMap<>();
    private final Set<Shape> inReplies = new HashSet<>();
    private final Set<Shape> used = new HashSet<>();

    private Catalog(Model model) {
        this.model = model;
    }

    public static Catalog load(Path folder) {
        var assembler = Model.assembler(Catalog.class.getClassLoader());
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(file -> file.toString().endsWith(".smithy")).sorted().forEach(assembler::addImport);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ValidatedResult<Model> result = assembler.assemble();
        fail(result.getValidationEvents().stream()
                .filter(event -> event.getSeverity() == Severity.ERROR
                        || event.getId().startsWith("SyntacticShapeIdTarget")
                        || event.getId().contains("UnknownMember")
                        || event.getId().contains("BadDocumentationComment"))
                .map(event -> event.getSourceLocation().getFilename() + ":"
                        + event.getSourceLocation().getLine() + ": " + event.getMessage())
                .toList());
        Catalog catalog = new Catalog(ModelTransformer.create()
                .flattenAndRemoveMixins(result.getResult().orElseThrow()));
        catalog.link();
        fail(new ModelRules(catalog).problems());
        return catalog;
    }

    private static void fail(List<String> problems) {
        if (!problems.isEmpty()) {
            throw new ModelException(String.join("\n", problems));
        }
    }

    private void link() {
        Map<String, Resource> byFile = new HashMap<>();
        for (ServiceShape service : model.getServiceShapes().stream().sorted().toList()) {
            clients.add(link(new Resource(service, null), byFile));
        }
        List<String> problems = new ArrayList<>();
        for (OperationShape shape :
                model.getOperationShapes().stream().sorted(SOURCE_ORDER).toList()) {
            Resource owner = byFile.get(shape.getSourceLocation().getFilename());
            if (owner == null
                    || !Traits.has(shape, "call")
                    || !shape.getId().getName().matches(owner.shape().getId().getName() + "[A-Z].*")) {
                problems.add(ModelException.describe(
                        shape, "needs @call, and must begin with the name of the one resource in its file"));
                continue;
            }
            Operation operation = new Operation(this, owner, shape, model.expectShape(shape.getInputShape()));
            owner.operations().add(operation);
            operationsByClient
                    .computeIfAbsent(owner.client(), client -> new ArrayList<>())
                    .add(operation);
            operation.result().ifPresent(result -> reach(result, inReplies));
            for (Operation form : operation.forms()) {
                form.request().ifPresent(request -> reach(request, used));
                form.arguments().forEach(argument -> reach(argument.target(), used));
            }
            operation.labels().forEach(label -> operation.labelType(label).ifPresent(used::add));
        }
        model.shapes().filter(shape -> Traits.has(shape, "handUsed")).forEach(shape -> reach(shape, used));
        used.addAll(inReplies);
        fail(problems);
    }

    private Resource link(Resource resource, Map<String, Resource> byFile) {
        Shape shape = resource.shape();
        if (byFile.put(shape.getSourceLocation().getFilename(), resource) != null) {
            throw new ModelException(ModelException.describe(shape, "needs a file of its own"));
        }
        model.getResourceShapes().stream()
                .filter(child ->
                        child.getId().getNamespace().equals(shape.getId().getNamespace()))
                .filter(child -> Traits.text(Traits.object(child, "accessor"), "parent")
                        .map(shape.getId().toString()::equals)
                        .orElse(shape.isServiceShape()))
                .forEach(child -> resource.children().add(link(new Resource(child, resource), byFile)));
        // Families, which have resources of their own, come after the resources to use today.
        resource.children()
                .sort(Comparator.comparing((Resource child) -> !child.children().isEmpty())
                        .thenComparing(Resource::accessor));
        return resource;
    }

    private void reach(Shape shape, Set<Shape> reached) {
        if (reached.add(shape)) {
            shape.members().forEach(member -> reach(model.expectShape(member.getTarget()), reached));
        }
    }

    /** The clients that are generated from their operations. */
    public List<Resource> clients() {
        return clients.stream()
                .filter(client -> !Traits.has(client.shape(), "ownProtocol"))
                .toList();
    }

    /** Every client, also those that are written by hand. */
    List<Resource> allClients() {
        return clients;
    }

    public List<Operation> operationsOf(Resource client) {
        return operationsByClient.getOrDefault(client, List.of());
    }

    /** The client's operation with this shape id. */
    Optional<Operation> operation(Resource client, String id) {
        return operationsOf(client).stream()
                .filter(operation -> operation.shape().getId().toString().equals(id))
                .findFirst();
    }

    public Shape shape(String id) {
        return model.expectShape(ShapeId.from(id));
    }

    public Shape target(MemberShape member) {
        return model.expectShape(member.getTarget());
    }

    public List<Member> members(Shape structure) {
        boolean camelCase = Traits.has(structure, "camelCase");
        return structure.members().stream()
                .map(member -> new Member(member, target(member), camelCase))
                .toList();
    }

    /** The members that a data class has: all but plain arguments. */
    List<Member> fields(Shape structure) {
        return members(structure).stream()
                .filter(member -> !member.isArgument())
                .toList();
    }

    /** The member with the trait, or else the one with the name. */
    Optional<Member> member(Shape structure, String trait, String name) {
        List<Member> members = structure.isStructureShape() ? fields(structure) : List.of();
        return Stream.concat(
                        members.stream().filter(member -> member.is(trait)),
                        members.stream().filter(member -> member.name().equals(name)))
                .findFirst();
    }

    boolean isInReplies(Shape shape) {
        return inReplies.contains(shape);
    }

    boolean isUsed(Shape shape) {
        return used.contains(shape);
    }

    /** Every structure and enum that the models declare. */
    Stream<Shape> declaredShapes() {
        return model.shapes()
                .filter(shape -> shape.isStructureShape() || shape.isEnumShape() || shape.isIntEnumShape())
                .filter(shape -> shape.getId().getNamespace().startsWith("io.hwspring.cloud."))
                .filter(shape -> !shape.getId().getNamespace().equals(Traits.NAMESPACE))
                .sorted();
    }

    /** The shapes that become classes. */
    List<Shape> dataShapes() {
        return declaredShapes().filter(used::contains).toList();
    }
}
