package io.hwspring.cloud.doctor;

import io.hwspring.cloud.core.ConfigurationException;

/** Words an error in the settings without the paths, names and texts of the cloud that its message can hold. */
final class SettingErrors {

    private SettingErrors() {}

    static String describe(ConfigurationException error) {
        String problem = error.problem().substring(error.property().length()).strip();
        String text = error.property() + " " + withoutValues(problem, error.property()) + ". " + error.cure();
        return text.replaceAll("huaweicloud\\.accounts\\.[^.\\s]+", "huaweicloud.accounts.<name>")
                .replaceAll("(?<=\\.region to )\\S+(?=\\.)", "the project's own");
    }

    /** A value follows "names" or a colon, stands in brackets or quotes, or is a path. */
    private static String withoutValues(String problem, String property) {
        if (problem.startsWith("names ")) {
            return problem.endsWith(", which does not exist.")
                    ? "names something that does not exist"
                    : "names something that cannot be used";
        } else if (problem.startsWith("is not set, and ") && property.endsWith("-id")) {
            return "is not set, and could not be looked up with these credentials in this region";
        }
        return problem.split(":| \\(| '| \\S*[/\\\\@]|\\.$", 2)[0];
    }
}
