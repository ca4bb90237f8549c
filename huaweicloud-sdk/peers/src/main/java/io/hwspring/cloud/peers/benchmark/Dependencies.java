package io.hwspring.cloud.peers.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which of this module's jars an application would get from one dependency, by Maven's verbose dependency tree. */
final class Dependencies {

    private static final Pattern NODE = Pattern.compile("([|+\\\\\\- ]*)\\(?([^:]+:([^:]+)):jar:([^:]+).*");
    private static final int INDENT = 3;

    private final Map<String, Set<String>> children = new HashMap<>();
    private final Map<String, Path> jars = new HashMap<>();

    Dependencies(Path tree) throws IOException {
        Map<String, Path> classPath = new HashMap<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.put(String.valueOf(Path.of(entry).getFileName()), Path.of(entry));
        }
        List<String> ancestors = new ArrayList<>();
        for (String line : Files.readAllLines(tree)) {
            Matcher node = NODE.matcher(line);
            if (!node.matches()) {
                throw new IllegalStateException("Not a line of a dependency tree: " + line);
            }
            String artifact = node.group(2);
            ancestors.subList(node.group(1).length() / INDENT, ancestors.size()).clear();
            if (!ancestors.isEmpty()) {
                children.computeIfAbsent(ancestors.get(ancestors.size() - 1), parent -> new LinkedHashSet<>())
                        .add(artifact);
            }
            ancestors.add(artifact);
            jars.computeIfAbsent(artifact, name -> classPath.get(node.group(3) + "-" + node.group(4) + ".jar"));
        }
    }

    /** The jars of these artifacts, each given as {@code group:name}, and of all that they depend on. */
    Set<Path> of(String... artifacts) {
        Set<Path> found = new LinkedHashSet<>();
        for (String artifact : artifacts) {
            collect(artifact, found);
        }
        return found;
    }

    private void collect(String artifact, Set<Path> found) {
        if (found.add(
                Objects.requireNonNull(jars.get(artifact), () -> "No jar of " + artifact + " is on the class path"))) {
            children.getOrDefault(artifact, Set.of()).forEach(child -> collect(child, found));
        }
    }
}
