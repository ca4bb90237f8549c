package io.hwspring.cloud.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the models' documentation, which is plain text with backticks and fenced examples, into Javadoc. */
final class Javadoc {

    private Javadoc() {}

    /** Empty for empty text. */
    static CodeBlock of(String text) {
        if (text.isBlank()) {
            return CodeBlock.of("");
        }
        StringBuilder html = new StringBuilder();
        String[] parts = text.strip().split("```(java)?\n?", -1);
        for (int i = 0; i < parts.length; i++) {
            html.append(i % 2 == 0 ? prose(parts[i]) : "<pre>{@code\n" + parts[i] + "}</pre>\n");
        }
        return CodeBlock.of("$L\n", html.toString().strip().replace("*/", "*&#47;"));
    }

    private static String prose(String text) {
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "&#64;");
        return Pattern.compile("`([^`]+)`")
                .matcher(escaped)
                .replaceAll(code -> Matcher.quoteReplacement(
                        code.group(1).matches("(?s).*([&{}]|\\*/).*")
                                ? "<code>" + code.group(1) + "</code>"
                                : "{@code " + code.group(1) + "}"))
                .replaceAll("\n\n(?=\\S)", "\n\n<p>");
    }

    static void deprecate(MethodSpec.Builder method, Optional<String> message) {
        message.ifPresent(text -> method.addAnnotation(Deprecated.class).addJavadoc(deprecation(text)));
    }

    static CodeBlock deprecation(String message) {
        return CodeBlock.of("\n@deprecated $L", of(message));
    }
}
