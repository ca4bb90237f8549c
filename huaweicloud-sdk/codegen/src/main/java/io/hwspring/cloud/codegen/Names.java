package io.hwspring.cloud.codegen;

import java.util.Locale;
import java.util.regex.Pattern;

/** Converts between the wire's way of naming and Java's. */
final class Names {

    private Names() {}

    static String snake(String camel) {
        return camel.replaceAll("([a-z0-9])([A-Z])", "$1_$2").toLowerCase(Locale.ROOT);
    }

    static String constant(String camel) {
        return snake(camel).toUpperCase(Locale.ROOT);
    }

    static String camel(String snake) {
        return Pattern.compile("[_-](.)")
                .matcher(snake)
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    static String capitalize(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    static String decapitalize(String name) {
        return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }

    static String singular(String plural) {
        if (plural.endsWith("ies")) {
            return plural.substring(0, plural.length() - 3) + "y";
        } else if (plural.matches(".*(sses|tuses|xes|ches|shes|liases)")) {
            return plural.substring(0, plural.length() - 2);
        }
        return plural.matches(".*[^su]s|.*[pP]us") ? plural.substring(0, plural.length() - 1) : plural;
    }
}
