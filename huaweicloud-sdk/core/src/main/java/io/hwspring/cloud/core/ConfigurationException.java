package io.hwspring.cloud.core;

/** A setting is missing or cannot be used. The message never holds a secret's value. */
public final class ConfigurationException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    private final String property;
    private final String problem;
    private final String cure;

    /**
     * @param problem what follows the property's name in a sentence, such as {@code is not set}
     * @param cure one or more whole sentences
     */
    public ConfigurationException(String property, String problem, String cure) {
        super(property + " " + problem + ". " + cure);
        this.property = property;
        this.problem = problem;
        this.cure = cure;
    }

    /** The full name, such as {@code huaweicloud.auth.secret-key}. */
    public String property() {
        return property;
    }

    /** What is wrong, as a sentence that starts with the property's name. */
    public String problem() {
        return property + " " + problem + ".";
    }

    /** What to do about it. */
    public String cure() {
        return cure;
    }
}
