package io.hwspring.cloud.codegen;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import software.amazon.smithy.model.node.ObjectNode;
import software.amazon.smithy.model.shapes.OperationShape;
import software.amazon.smithy.model.shapes.Shape;

/** One operation of a resource. */
public record Operation(Catalog catalog, Resource resource, OperationShape shape, Shape inputShape) {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final Set<String> OWN_IDS = Set.of("project_id", "domain_id");

    /** The operation's name without that of its resource. */
    public String verb() {
        return Names.decapitalize(shape.getId()
                .getName()
                .substring(resource.shape().getId().getName().length()));
    }

    /** Whether its method is package-private, behind a hand-written one. */
    public boolean isHidden() {
        return Traits.has(shape, "behind");
    }

    /** The method that users call. */
    public String publicVerb() {
        return Traits.text(shape, "behind").orElse(verb());
    }

    public ObjectNode trait(String name) {
        return Traits.object(shape, name);
    }

    public boolean is(String trait) {
        return Traits.has(shape, trait);
    }

    public String method() {
        return trait("call").expectStringMember("method").getValue();
    }

    public String path() {
        return trait("call").expectStringMember("path").getValue();
    }

    public String envelope() {
        return trait("call").getStringMemberOrDefault("envelope", "");
    }

    /** Where the result is in the reply. */
    public String resultPlace() {
        return trait(is("lists") ? "lists" : "returns").getStringMemberOrDefault("at", "");
    }

    /** The shape that {@code @returns} or {@code @lists} names. */
    public Optional<Shape> result() {
        return Traits.text(trait("returns"), "type")
                .or(() -> Traits.text(trait("lists"), "of"))
                .map(catalog::shape);
    }

    /** The placeholders that are arguments, in order. */
    public List<String> labels() {
        return PLACEHOLDER
                .matcher(path())
                .results()
                .map(match -> match.group(1))
                .filter(name -> !OWN_IDS.contains(name))
                .toList();
    }

    /** The enum that a placeholder takes in place of text. */
    Optional<Shape> labelType(String label) {
        return trait("call")
                .getObjectMember("labels")
                .flatMap(labels -> Traits.text(labels, label))
                .map(catalog::shape);
    }

    /** This operation, and the same again with the other input that {@code @overload} names. */
    public List<Operation> forms() {
        return Traits.text(inputShape, "overload")
                .map(other -> List.of(this, new Operation(catalog, resource, shape, catalog.shape(other))))
                .orElse(List.of(this));
    }

    /** All members of the input. */
    public List<Member> input() {
        return catalog.members(inputShape);
    }

    List<Member> arguments() {
        return input().stream().filter(Member::isArgument).toList();
    }

    /** The input, if it has members that are not plain arguments. */
    Optional<Shape> request() {
        return input().stream().allMatch(Member::isArgument) ? Optional.empty() : Optional.of(inputShape);
    }

    boolean needsRequest() {
        return input().stream()
                .anyMatch(member -> !member.isArgument() && member.shape().isRequired());
    }

    Optional<String> deprecation() {
        return Traits.deprecation(shape).or(resource::deprecation);
    }

    /** Words that, as this label's value, would give the path of another operation with the same method. */
    Set<String> reservedWords(String label) {
        List<String> own = List.of(path().split("/", -1));
        int at = own.indexOf("{" + label + "}");
        Set<String> words = new TreeSet<>();
        for (Operation other : catalog.operationsOf(resource.client())) {
            String[] theirs = other.path().split("/", -1);
            if (at >= 0
                    && other.method().equals(method())
                    && theirs.length == own.size()
                    && !theirs[at].startsWith("{")
                    && IntStream.range(0, theirs.length)
                            .allMatch(i -> i == at
                                    || theirs[i].equals(own.get(i))
                                    || (theirs[i].startsWith("{") && own.get(i).startsWith("{")))) {
                words.add(theirs[at]);
            }
        }
        return words;
    }

    @Override
    public String toString() {
        return resource.service() + "." + resource.qualify(verb());
    }
}
