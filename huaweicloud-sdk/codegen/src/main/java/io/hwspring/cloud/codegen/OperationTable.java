package io.hwspring.cloud.codegen;

import com.palantir.javapoet.MethodSpec;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes a service's operations as Markdown: for each resource, the Java call with its method and path. */
final class OperationTable {

    private OperationTable() {}

    static String of(Resource client, JavaTypes types, Extensions extensions) {
        StringBuilder text = new StringBuilder();
        for (Resource resource : client.withDescendants()) {
            List<MethodSpec> handWritten = extensions.of(resource);
            if (resource.operations().isEmpty() && handWritten.isEmpty()) {
                continue;
            }
            text.append("### `").append(resource.expression()).append("`\n\n");
            resource.deprecation()
                    .ifPresent(message ->
                            text.append("Deprecated. ").append(message).append("\n\n"));
            if (!resource.operations().isEmpty()) {
                text.append("| Call | Returns | Method | Path |\n|---|---|---|---|\n");
                resource.operations().forEach(operation -> text.append(row(operation, types, handWritten)));
                text.append('\n');
            }
            String others = Stream.concat(
                            new DerivedVerbs(types, resource, handWritten).build().stream(), handWritten.stream())
                    .filter(method -> method.modifiers().contains(Modifier.PUBLIC))
                    .map(MethodSpec::name)
                    .distinct()
                    .filter(name -> resource.operations().stream()
                            .noneMatch(operation -> operation.publicVerb().equals(name)))
                    .map(name -> "`" + name + "`")
                    .collect(Collectors.joining(", "));
            if (!others.isEmpty()) {
                text.append("Built on these: ").append(others).append(".\n\n");
            }
        }
        return text.toString().strip() + "\n";
    }

    private static String row(Operation operation, JavaTypes types, List<MethodSpec> handWritten) {
        List<MethodSpec> overloads = operation.isHidden()
                ? handWritten.stream()
                        .filter(method -> method.name().equals(operation.publicVerb()))
                        .toList()
                : new OperationMethods(types, operation).build();
        if (operation.isHidden() && overloads.isEmpty()) {
            overloads = operation
                    .resource()
                    .operation(operation.publicVerb())
                    .map(other -> new OperationMethods(types, other).build())
                    .orElseThrow(() -> new ModelException(
                            ModelException.describe(operation.shape(), "is behind a method that does not exist")));
        }
        MethodSpec fullest = Collections.max(
                overloads, Comparator.comparing(method -> method.parameters().size()));
        String parameters = fullest.parameters().stream()
                .map(parameter -> oneOrMany(operation, parameter.name()))
                .collect(Collectors.joining(", "));
        String result = fullest.returnType().toString().replaceAll("@[\\w.]+ |\\b[a-z]\\w*\\. ?", "");
        boolean deprecated = operation.deprecation().isPresent()
                && operation.resource().deprecation().isEmpty();
        return "| `%s(%s)`%s | %s | %s | `%s` |\n"
                .formatted(
                        fullest.name(),
                        parameters,
                        deprecated ? " (deprecated)" : "",
                        result.equals("void") ? "" : "`" + result + "`",
                        operation.method(),
                        operation.path());
    }

    /** Shows an argument that takes one value or a list as {@code serverId[s]}. */
    private static String oneOrMany(Operation operation, String name) {
        return operation.arguments().stream()
                .filter(argument -> Traits.text(argument.shape(), "singular").equals(Optional.of(name)))
                .map(argument -> argument.name().startsWith(name)
                        ? name + "[" + argument.name().substring(name.length()) + "]"
                        : argument.name())
                .findFirst()
                .orElse(name);
    }
}
