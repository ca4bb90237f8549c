package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.internal.settings.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The console's {@code credentials.csv}: a header that names the two keys, and one row. */
final class CredentialsCsv {

    private static final String SEPARATORS = ",;\t|，";

    private CredentialsCsv() {}

    /** The row by field name; null if no line is such a header. */
    static @Nullable Map<String, String> read(List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            for (char separator : SEPARATORS.toCharArray()) {
                List<String> header = cells(lines.get(i), separator).stream()
                        .map(CredentialsFile::field)
                        .toList();
                if (header.contains("ak") && header.contains("sk") && !isComment(lines.get(i), lines)) {
                    return row(lines, i + 1, header, separator);
                }
            }
        }
        return null;
    }

    /** An INI file may well say "# ak, sk" above its keys. */
    private static boolean isComment(String line, List<String> lines) {
        return line.startsWith("#")
                || (line.startsWith(";") && lines.stream().anyMatch(other -> other.startsWith("[")));
    }

    private static Map<String, String> row(List<String> lines, int first, List<String> header, char separator) {
        Map<String, String> found = null;
        for (int i = first; i < lines.size(); i++) {
            String line = lines.get(i);
            // A quoted cell, such as a description, may run over several lines.
            for (boolean open = hasOpenQuote(line); open && i + 1 < lines.size(); open ^= hasOpenQuote(lines.get(i))) {
                line = line + ' ' + lines.get(++i);
            }
            List<String> cells = cells(line, separator);
            Map<String, String> row = new HashMap<>();
            for (int column = 0; column < cells.size(); column++) {
                String name = column < header.size() ? header.get(column) : "";
                String cell = cells.get(column);
                if (column >= header.size() && !cell.isEmpty()) {
                    throw new IllegalArgumentException("line " + (i + 1) + " has more cells than the header");
                }
                if (Set.of("ak", "sk", "securitytoken").contains(name)
                        && !cell.isEmpty()
                        && !CredentialsFile.field(cell).equals(name)) {
                    row.put(name, cell);
                }
            }
            if (!row.isEmpty() && !line.startsWith("#")) {
                if (found != null && !found.equals(row)) {
                    throw new IllegalArgumentException("line " + (i + 1) + " holds a second key; keep only one");
                }
                found = row;
            }
        }
        if (found == null) {
            throw new IllegalArgumentException("no key follows the header on line " + first);
        }
        return found;
    }

    private static boolean hasOpenQuote(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                String cell = Property.trim(line.substring(start, i));
                // Spreadsheets write ="text" and 'text to keep a cell from becoming a number.
                cell = Property.unquote(cell.startsWith("=\"") ? cell.substring(1) : cell);
                cells.add(cell.startsWith("'") ? cell.substring(1) : cell);
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }
}
