package io.hwspring.cloud.codegen;

import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import software.amazon.smithy.model.shapes.Shape;

/** The generator's entry point. */
public final class Generator {

    private Generator() {}

    /** Takes four folders: the models, the hand-written sources, and those for generated Java and generated docs. */
    public static void main(String[] args) {
        try {
            generate(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]), Path.of(args[3]));
        } catch (ModelException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    public static void generate(Path models, Path handWritten, Path javaFolder, Path docsFolder) {
        Catalog catalog = Catalog.load(models);
        Extensions extensions = Extensions.read(handWritten);
        JavaTypes types = new JavaTypes(catalog);
        OutputFolder java = new OutputFolder(javaFolder);
        OutputFolder docs = new OutputFolder(docsFolder);
        Set<String> modelPackages = new TreeSet<>();
        for (Shape shape : catalog.dataShapes()) {
            String javaPackage = JavaTypes.className(shape).packageName();
            modelPackages.add(javaPackage);
            java.write(
                    javaPackage,
                    shape.isStructureShape()
                            ? new DataClass(catalog, types, shape).build(extensions)
                            : EnumClass.build(shape));
        }
        modelPackages.forEach(name -> java.writePackageInfo(name, "Requests, replies and enums."));
        for (Resource client : catalog.clients()) {
            java.writePackageInfo(
                    client.className().packageName(), "{@link " + client.className() + "} and its resources.");
            for (Resource resource : client.withDescendants()) {
                java.write(resource.className().packageName(), new ResourceClass(types, extensions, resource).build());
            }
            docs.write(client.service() + ".md", OperationTable.of(client, types, extensions));
        }
        java.write(ServiceIndex.DESCRIPTIONS.packageName(), ServiceIndex.descriptions(catalog));
        java.write(ServiceIndex.ACCESSORS.packageName(), ServiceIndex.accessors(catalog));
        extensions.checkAllUsed();
        java.deleteStale();
        docs.deleteStale();
    }
}
