package com.example.shop;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/** Resolves what a class file refers to against the class path, as the JVM would once every line had run. Loads no class. */
final class Linker {

    private static final int API = SpringAsmInfo.ASM_VERSION;

    private record Declared(List<String> supertypes, Set<String> members) {}

    private final Map<String, Optional<Declared>> known = new HashMap<>();

    /** The classes, annotations, methods and fields that are missing. */
    Set<String> missingFor(ClassReader user) {
        References references = new References();
        user.accept(references, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return references.missing;
    }

    boolean declares(String owner, String member) {
        return find(owner)
                .filter(type -> type.members().contains(member)
                        || (!member.startsWith("<init>")
                                && type.supertypes().stream().anyMatch(parent -> declares(parent, member))))
                .isPresent();
    }

    private Optional<Declared> find(String name) {
        return known.computeIfAbsent(name, Linker::read);
    }

    private static Optional<Declared> read(String name) {
        try (InputStream file = Linker.class.getResourceAsStream("/" + name + ".class")) {
            if (file == null) {
                return Optional.empty();
            }
            ClassReader reader = new ClassReader(file);
            Declared declared = new Declared(new ArrayList<>(List.of(reader.getInterfaces())), new HashSet<>());
            Optional.ofNullable(reader.getSuperName()).ifPresent(declared.supertypes()::add);
            reader.accept(
                    new ClassVisitor(API) {
                        @Override
                        public FieldVisitor visitField(
                                int access, String field, String type, String signature, Object value) {
                            declared.members().add(field + type);
                            return null;
                        }

                        @Override
                        public MethodVisitor visitMethod(
                                int access, String method, String type, String signature, String[] thrown) {
                            declared.members().add(method + type);
                            return null;
                        }
                    },
                    ClassReader.SKIP_CODE);
            return Optional.of(declared);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class References extends ClassVisitor {

        private final Set<String> missing = new TreeSet<>();

        References() {
            super(API);
        }

        @Override
        public void visit(int version, int access, String name, String signature, String parent, String[] interfaces) {
            type(Type.getObjectType(parent));
            List.of(interfaces).forEach(each -> type(Type.getObjectType(each)));
        }

        /** The JVM drops an annotation whose class is missing, without a word. */
        @Override
        public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            if (visible) {
                type(Type.getType(descriptor));
            }
            return null;
        }

        @Override
        public FieldVisitor visitField(int access, String name, String descriptor, String signature, Object value) {
            type(Type.getType(descriptor));
            return null;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
            type(Type.getMethodType(descriptor));
            return new MethodVisitor(API) {
                @Override
                public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                    return References.this.visitAnnotation(annotation, visible);
                }

                @Override
                public void visitTypeInsn(int opcode, String used) {
                    type(Type.getObjectType(used));
                }

                @Override
                public void visitFieldInsn(int opcode, String owner, String field, String type) {
                    member(owner, field + type);
                }

                @Override
                public void visitMethodInsn(int opcode, String owner, String method, String type, boolean onInterface) {
                    member(owner, method + type);
                }

                @Override
                public void visitLdcInsn(Object constant) {
                    if (constant instanceof Type used) {
                        type(used);
                    } else if (constant instanceof Handle handle) {
                        member(handle.getOwner(), handle.getName() + handle.getDesc());
                    }
                }

                @Override
                public void visitInvokeDynamicInsn(String method, String type, Handle bootstrap, Object... arguments) {
                    type(Type.getMethodType(type));
                    List.of(arguments).forEach(this::visitLdcInsn);
                }
            };
        }

        private void member(String owner, String member) {
            if (!owner.startsWith("[") && !owner.startsWith("java/") && !declares(owner, member)) {
                missing.add(owner + "." + member);
            }
        }

        private void type(Type type) {
            if (type.getSort() == Type.METHOD) {
                type(type.getReturnType());
                List.of(type.getArgumentTypes()).forEach(this::type);
            } else if (type.getSort() == Type.ARRAY) {
                type(type.getElementType());
            } else if (type.getSort() == Type.OBJECT
                    && find(type.getInternalName()).isEmpty()) {
                missing.add(type.getInternalName());
            }
        }
    }
}
