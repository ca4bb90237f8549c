package io.hwspring.cloud.doctor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The command line, apart from Spring Boot's properties.
 *
 * @param services as the user named them; empty for all
 */
record Options(List<String> services, boolean help) {

    private static final String SERVICES = "--services";

    static Options parse(String[] args) {
        List<String> services = new ArrayList<>();
        boolean help = false;
        for (int i = 0; i < args.length; i++) {
            String[] parts = args[i].split("=", 2);
            if (parts[0].equals("--help") || parts[0].equals("-h")) {
                help = true;
            } else if (parts[0].equals(SERVICES)) {
                services.addAll(names(parts.length == 2 ? parts[1] : ""));
            } else if (!isBootOption(parts)) {
                throw new UsageException("Argument " + (i + 1) + quote(parts[0])
                        + " is neither --services=<names> nor --<property>=<value>.");
            }
        }
        return new Options(services, help);
    }

    private static List<String> names(String value) {
        List<String> names = List.of(value.toLowerCase(Locale.ROOT).strip().split("\\s*,\\s*", -1));
        if (names.contains("")) {
            throw new UsageException(SERVICES + " needs names with commas between them, like --services=ecs,vpc.");
        }
        return names;
    }

    private static boolean isBootOption(String[] parts) {
        return parts[0].matches("--(debug|trace)") || (parts.length == 2 && parts[0].matches("--[^.]+\\..+"));
    }

    /** A misplaced argument may be a secret, so only a short, plain word is repeated. */
    private static String quote(String word) {
        return word.matches("-{0,2}[a-z][a-z-]{0,15}") ? " (" + word + ")" : "";
    }

    /** @param serviceId gives the id of the service that goes by a name */
    List<ServiceCalls> select(UnaryOperator<String> serviceId) {
        List<ServiceCalls> all = AllCalls.byService();
        Set<String> wanted = new HashSet<>();
        for (String name : services) {
            String id = serviceId.apply(name);
            if (all.stream().noneMatch(calls -> calls.service().equals(id))) {
                throw new UsageException(SERVICES + " has a name" + quote(name) + " that is not a service's.");
            }
            wanted.add(id);
        }
        return all.stream()
                .filter(calls -> wanted.isEmpty() || wanted.contains(calls.service()))
                .toList();
    }

    static String usage() {
        return """
                Usage: java -jar huaweicloud-doctor.jar [--services=ecs,vpc] [--huaweicloud.<property>=<value> ...]
                It reads from the account that the starter's properties, variables or application.yml give.
                Services:\s""" + AllCalls.byService().stream().map(ServiceCalls::service).collect(Collectors.joining(", "));
    }

    /** The command line is wrong. The message is safe to print. */
    static final class UsageException extends RuntimeException {

        private static final long serialVersionUID = 1L;

        UsageException(String message) {
            super(message);
        }
    }
}
