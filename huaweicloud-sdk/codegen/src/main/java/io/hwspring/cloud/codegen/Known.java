package io.hwspring.cloud.codegen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;

/** The classes and annotations that generated code refers to. */
final class Known {

    private static final String CORE = "io.hwspring.cloud.core";

    static final ClassName PAGER = ClassName.get(CORE, "Pager");
    static final ClassName JOB = ClassName.get(CORE, "Job");
    static final ClassName UPLOAD = ClassName.get(CORE, "Upload");
    static final ClassName SESSION = internal("session", "Session");
    static final ClassName EXECUTOR = service("RequestExecutor");
    static final ClassName SERVICE_DESCRIPTION = service("ServiceDescription");
    static final ClassName OPERATION = service("Operation");
    static final ClassName CALL = internal("client", "CallBuilder");
    static final ClassName LOOKUP = internal("client", "Lookup");
    static final ClassName READINESS = internal("job", "Readiness");
    static final ClassName BASE64_TEXT = internal("wire", "Base64Text");
    static final ClassName JOB_RESULT = internal("job", "JobResult");
    static final ClassName STATUS_WAIT = internal("job", "StatusWait");
    static final ClassName PAGING = internal("paging", "Paging");
    static final ClassName DATA = internal("wire", "Data");
    static final ClassName DATA_BUILDER = internal("wire", "DataBuilder");
    static final ClassName FIELD = internal("wire", "Field");
    static final ClassName OPEN_ENUM = internal("wire", "OpenEnum");
    static final ClassName SCHEMA = internal("wire", "Schema");
    static final ClassName TYPE = internal("wire", "Type");
    static final ClassName TYPES = internal("wire", "Types");

    private static final ClassName NULLABLE = ClassName.get("org.jspecify.annotations", "Nullable");
    private static final String JACKSON = "com.fasterxml.jackson.annotation";

    private Known() {}

    private static ClassName internal(String part, String name) {
        return ClassName.get(CORE + ".internal." + part, name);
    }

    static ClassName service(String name) {
        return internal("service", name);
    }

    static TypeName nullable(TypeName type) {
        return type.annotated(AnnotationSpec.builder(NULLABLE).build());
    }

    static TypeName generic(Class<?> raw, TypeName... arguments) {
        return ParameterizedTypeName.get(ClassName.get(raw), arguments);
    }

    static AnnotationSpec jsonProperty(String name) {
        return AnnotationSpec.builder(ClassName.get(JACKSON, "JsonProperty"))
                .addMember("value", "$S", name)
                .build();
    }

    static ClassName jackson(String annotation) {
        return ClassName.get(JACKSON, annotation);
    }

    static AnnotationSpec delegatingCreator() {
        return AnnotationSpec.builder(jackson("JsonCreator"))
                .addMember("mode", "$T.DELEGATING", jackson("JsonCreator").nestedClass("Mode"))
                .build();
    }
}
