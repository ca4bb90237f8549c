package io.hwspring.cloud.checks;

import java.net.URI;
import javax.tools.SimpleJavaFileObject;

/** Java text for the compiler, which may declare public classes of any name. */
final class Source extends SimpleJavaFileObject {

    private final String text;

    Source(String text) {
        super(URI.create("text:///Example.java"), Kind.SOURCE);
        this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
    }
}
