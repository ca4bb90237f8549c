package io.hwspring.cloud.codegen;

import software.amazon.smithy.model.shapes.Shape;

/** A mistake in the models, told so that its author can mend it. */
final class ModelException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    ModelException(String message) {
        super(message);
    }

    static String describe(Shape shape, String problem) {
        return shape.getSourceLocation().getFilename() + ":"
                + shape.getSourceLocation().getLine() + ": " + shape.getId().asRelativeReference() + " " + problem;
    }
}
