package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.internal.settings.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The sections {@code [basic]} and {@code [global]} of the SDKs' credentials file. */
final class CredentialsIni {

    static final String TOKEN_FILE = "idtokenfile";

    /** Holds the complaint about a repeated {@code id_token_file}, which matters only in a file without a key. */
    static final String SECOND_TOKEN_FILE = "secondtokenfile";

    private static final Pattern COMMENT_AFTER_SPACE = Pattern.compile("\\s[#;]");
    private static final Set<String> USED =
            Set.of("ak", "sk", "securitytoken", "projectid", "domainid", "iamendpoint", "idpid", TOKEN_FILE);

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
                String value = name.equals(TOKEN_FILE)
                        ? path(lines.get(i).substring(mark + 1))
                        : Property.unquote(line.substring(mark + 1));
                if (USED.contains(name) && !value.isEmpty()) {
                    put(sections.computeIfAbsent(section, key -> new HashMap<>()), name, value, i + 1);
                }
            }
        }
        return sections;
    }

    private static void put(Map<String, String> section, String name, String value, int line) {
        String earlier = section.put(name, value);
        if (earlier == null || earlier.equals(value)) {
            return;
        }
        String complaint = "line " + line + " gives " + name + " a second value";
        if (!name.equals(TOKEN_FILE)) {
            throw new IllegalArgumentException(complaint);
        }
        section.put(SECOND_TOKEN_FILE, complaint);
    }

    /** A path may hold a comment's marks, so a comment after it needs a space before it. */
    private static String path(String text) {
        return Property.unquote(COMMENT_AFTER_SPACE.split(text, 2)[0]);
    }

    private static int separator(String line) {
        for (int i = 0; i < line.length(); i++) {
            if ("=:＝：".indexOf(line.charAt(i)) >= 0) {
                return i;
            }
        }
        return -1;
    }

    /** No other value holds either mark, so a comment may also follow one. */
    private static String withoutComment(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == '#' || line.charAt(i) == ';') {
                return line.substring(0, i);
            }
        }
        return line;
    }
}
