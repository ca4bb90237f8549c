package io.hwspring.cloud.checks;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javassist.CannotCompileException;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.Descriptor;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;

/**
 * Compiled classes as a user sees them. Telling japicmp to skip the internal packages would also hide what public
 * classes inherit from there. So it is given classes that declare those members themselves.
 */
final class PublicApi {

    private final Map<String, byte[]> classes = new HashMap<>();

    PublicApi(List<Path> folders) throws IOException {
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".class")).toList()) {
                    byte[] bytes = Files.readAllBytes(file);
                    classes.put(parse(bytes).getName(), bytes);
                }
            }
        }
        if (classes.isEmpty()) {
            throw new IOException("No classes in " + folders);
        }
    }

    /** A line for each change since {@code earlier} that breaks a user's source or binary. */
    List<String> breaksSince(PublicApi earlier, Path scratch) throws IOException, BadBytecode {
        JApiCmpArchive before = earlier.writeTo(scratch.resolve("before.jar"));
        JApiCmpArchive after = writeTo(scratch.resolve("after.jar"));
        // Each side must find a superclass in its own jar, and only then on this JVM's class path.
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(scratch.resolve("before.jar").toString()));
        options.setNewClassPath(List.of(scratch.resolve("after.jar").toString()));

        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options).compare(before, after)) {
            String name = type.getFullyQualifiedName();
            report(name, type, breaks);
            report(name, type.getSuperclass(), breaks);
            type.getInterfaces().forEach(each -> report(name + " as " + each.getFullyQualifiedName(), each, breaks));
            type.getFields().forEach(each -> report(name + "." + each.getName(), each, breaks));
            Stream.concat(type.getConstructors().stream(), type.getMethods().stream())
                    .forEach(each -> {
                        List<String> parameters = each.getParameters().stream()
                                .map(parameter -> parameter.getType())
                                .toList();
                        String member = name + "." + each.getName() + "(" + String.join(", ", parameters) + ")";
                        report(member, each, breaks);
                        each.getParameters().forEach(parameter -> report(member, parameter, breaks));
                    });
            type.getMethods().forEach(each -> report(name + "." + each.getName(), each.getReturnType(), breaks));
        }
        return breaks;
    }

    private static void report(String element, JApiCompatibility changes, List<String> breaks) {
        for (JApiCompatibilityChange change : changes.getCompatibilityChanges()) {
            if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
                breaks.add(element + ": " + change.getType());
            }
        }
    }

    private JApiCmpArchive writeTo(Path jar) throws IOException, BadBytecode {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : classes.keySet()) {
                if (!isHidden(name)) {
                    out.putNextEntry(new JarEntry(name.replace('.', '/') + ".class"));
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    asSeen(name).write(new DataOutputStream(bytes));
                    bytes.writeTo(out);
                }
            }
        }
        return new JApiCmpArchive(jar.toFile(), jar.getFileName().toString());
    }

    private ClassFile asSeen(String name) throws IOException, BadBytecode {
        ClassFile type = parse(classes.get(name));
        type.getMethods().removeIf(method -> (method.getAccessFlags() & AccessFlag.SYNTHETIC) != 0);
        Set<String> interfaces = new LinkedHashSet<>();
        String superclass = inherit(type, type, interfaces);
        type.setInterfaces(interfaces.toArray(String[]::new));
        try {
            type.setSuperclass(superclass);
        } catch (CannotCompileException e) {
            throw new IOException(name, e);
        }
        // A member that takes or gives an internal type is public only for the other modules' sake.
        type.getMethods().removeIf(method -> method.getDescriptor().contains("/internal/"));
        type.getFields().removeIf(field -> field.getDescriptor().contains("/internal/"));
        return type;
    }

    /** Copies down the public members of the hidden supertypes of {@code from}. Gives its first visible superclass. */
    private String inherit(ClassFile type, ClassFile from, Set<String> interfaces) throws IOException, BadBytecode {
        String superclass = from.getSuperclass();
        if (isHidden(superclass)) {
            superclass = inherit(type, copyMembers(superclass, type), interfaces);
        }
        for (String each : from.getInterfaces()) {
            if (isHidden(each)) {
                inherit(type, copyMembers(each, type), interfaces);
            } else {
                interfaces.add(each);
            }
        }
        return superclass;
    }

    private ClassFile copyMembers(String hidden, ClassFile type) throws IOException, BadBytecode {
        ClassFile from = parse(classes.get(hidden));
        for (MethodInfo method : from.getMethods()) {
            boolean overridden = type.getMethods().stream()
                    .anyMatch(own -> own.getName().equals(method.getName())
                            && Descriptor.eqParamTypes(own.getDescriptor(), method.getDescriptor()));
            if (method.isMethod() && AccessFlag.isPublic(method.getAccessFlags()) && !overridden) {
                MethodInfo copy = new MethodInfo(type.getConstPool(), method.getName(), method, null);
                copy.setAccessFlags(method.getAccessFlags());
                type.addMethod2(copy);
            }
        }
        for (FieldInfo field : from.getFields()) {
            if (AccessFlag.isPublic(field.getAccessFlags())) {
                FieldInfo copy = new FieldInfo(type.getConstPool(), field.getName(), field.getDescriptor());
                copy.setAccessFlags(field.getAccessFlags());
                type.addField2(copy);
            }
        }
        return from;
    }

    private boolean isHidden(String name) throws IOException {
        if (!classes.containsKey(name)) {
            return false;
        }
        int nested = name.lastIndexOf('$');
        return name.contains(".internal.")
                || !AccessFlag.isPublic(parse(classes.get(name)).getAccessFlags())
                || (nested > 0 && isHidden(name.substring(0, nested)));
    }

    private static ClassFile parse(byte[] bytes) throws IOException {
        return new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)));
    }
}
