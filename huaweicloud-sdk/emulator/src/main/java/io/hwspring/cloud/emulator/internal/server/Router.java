package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Incoming;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.ResourceType;
import io.hwspring.cloud.emulator.internal.kit.Route;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a route of one service. From left to right, a literal segment beats a placeholder. */
final class Router {
    /** A route under one of its paths. */
    record Match(Route route, String template, List<String> segments) {
        Map<String, String> parameters(Incoming request) {
            Map<String, String> values = new LinkedHashMap<>();
            for (int i = 0; i < segments.size(); i++) {
                String segment = segments.get(i);
                if (isPlaceholder(segment)) {
                    values.put(
                            segment.substring(1, segment.length() - 1),
                            request.segments().get(i));
                }
            }
            return values;
        }
    }

    private static final class Node {
        final Map<String, Node> children = new HashMap<>();
        final List<Match> variants = new ArrayList<>();
    }

    private static final String ANY = "{}";

    private final Map<String, Node> roots = new HashMap<>();
    private final List<ResourceType> resourceTypes;

    Router(Routes service) {
        resourceTypes = service.resourceTypes();
        service.routes().forEach(this::add);
    }

    List<ResourceType> resourceTypes() {
        return resourceTypes;
    }

    private void add(Route route) {
        for (String template : route.paths()) {
            List<String> segments = template.equals("/")
                    ? List.of()
                    : List.of(template.substring(1).split("/"));
            Node node = roots.computeIfAbsent(route.method(), key -> new Node());
            for (String segment : segments) {
                node = node.children.computeIfAbsent(isPlaceholder(segment) ? ANY : segment, key -> new Node());
            }
            if (node.variants.stream().anyMatch(other -> other.route().variant().equals(route.variant()))) {
                throw new IllegalStateException("Two routes for " + route.service() + " " + route.method() + " "
                        + template + " " + route.variant());
            }
            node.variants.add(new Match(route, template, segments));
        }
    }

    Match find(Incoming request) {
        String operation = request.method() + " " + request.path() + " of the service '" + request.service() + "'";
        List<Match> variants = descend(roots.get(request.method()), request.segments());
        if (variants.isEmpty()) {
            throw ApiError.notImplemented(operation);
        }
        if (variants.size() == 1 && variants.get(0).route().variant().isEmpty()) {
            return variants.get(0);
        }
        Obj body = Json.read(request.body()) instanceof Obj object ? object : new Obj();
        return variants.stream()
                .sorted(Comparator.comparing(match -> match.route().variant().isEmpty()))
                .filter(match -> match.route().selects(body))
                .findFirst()
                .orElseThrow(() -> ApiError.notImplemented(operation + " with this body. It implements: "
                        + variants.stream()
                                .map(match -> match.route().variant())
                                .collect(Collectors.joining(", "))));
    }

    private static List<Match> descend(@Nullable Node node, List<String> segments) {
        if (node == null) {
            return List.of();
        }
        if (segments.isEmpty()) {
            return node.variants;
        }
        List<String> rest = segments.subList(1, segments.size());
        List<Match> literal = descend(node.children.get(segments.get(0)), rest);
        return literal.isEmpty() && !segments.get(0).isEmpty() ? descend(node.children.get(ANY), rest) : literal;
    }

    static boolean isPlaceholder(String segment) {
        return segment.startsWith("{");
    }
}
