package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.internal.settings.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sections {@code [basic]} and {@code [global]} of the SDKs' credentials file. */
final class CredentialsIni {

    private static final Set<String> USED =
            Set.of("ak", "sk", "securitytoken", "projectid", "domainid", "iamendpoint", "idpid");

    private CredentialsIni() {}

    /** Keys above the first section count as {@code [basic]}. Titles and other sections are passed over. */
    static Map<String, Map<String, String>> read(List<String> lines) {
        Map<String, Map<String, String>> sections = new HashMap<>();
        String section = "basic";
        for (int i = 0; i < lines.size(); i++) {
            String line = withoutComment(lines.get(i));
            int mark = separator(line);
            if (line.startsWith("[") && line.indexOf(']') > 0) {
                section = Property.fold(line.substring(1, line.indexOf(']')));
            } else if (mark > 0 && (section.equals("basic") || section.equals("global"))) {
                String name = CredentialsFile.field(line.substring(0, mark));
                String value = Property.unquote(line.substring(mark + 1));
                if (USED.contains(name) && !value.isEmpty()) {
                    String earlier = sections.computeIfAbsent(section, key -> new HashMap<>())
                            .put(name, value);
                    if (earlier != null && !earlier.equals(value)) {
                        throw new IllegalArgumentException("line " + (i + 1) + " gives " + name + " a second value");
                    }
                }
            }
        }
        return sections;
    }

    private static int separator(String line) {
        for (int i = 0; i < line.length(); i++) {
            if ("=:＝：".indexOf(line.charAt(i)) >= 0) {
                return i;
            }
        }
        return -1;
    }

    /** No value holds either mark, so a comment may also follow one. */
    private static String withoutComment(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == '#' || line.charAt(i) == ';') {
                return line.substring(0, i);
            }
        }
        return line;
    }
}
