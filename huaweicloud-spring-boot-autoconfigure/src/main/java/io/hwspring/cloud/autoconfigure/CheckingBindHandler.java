package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.settings.Property;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.origin.Origin;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/**
 * Catches what shows only while {@code huaweicloud.*} is bound: text that YAML has turned into something else, values
 * of the wrong type and misspelt names. Its messages leave the value out, since a misplaced one may be a secret.
 */
final class CheckingBindHandler extends AbstractBindHandler {

    private static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of(HuaweiCloudProperties.PREFIX);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([\\w.-]+)[:}]");

    private static final Pattern REPLACED_BY_EMULATOR =
            Pattern.compile("huaweicloud\\.(verify|(accounts\\..+\\.)?auth\\..+|http\\.proxy\\..+)");

    private final ConfigurableEnvironment environment;
    private final Set<ConfigurationPropertyName> seen = new HashSet<>();
    private boolean ours;
    private boolean emulated;

    CheckingBindHandler(BindHandler parent, ConfigurableEnvironment environment) {
        super(parent);
        this.environment = environment;
    }

    @Override
    public <T> @Nullable Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        // Every properties class of the application passes through here.
        if (target.getType().resolve() == HuaweiCloudProperties.class) {
            ours = true;
            emulated = OnEmulatorEnabledCondition.isEnabled(environment);
        }
        if (ours) {
            seen.add(name);
        }
        return super.onStart(name, target, context);
    }

    @Override
    public @Nullable Object onSuccess(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
        ConfigurationProperty property = context.getConfigurationProperty();
        if (ours && !emulated && result instanceof String text && property != null) {
            // The default enterprise project really is 0.
            boolean harmless = text.equals("0") && name.toString().matches(".*\\.enterprise-project-(id|filter)");
            harmless |= name.toString().startsWith(EmulatorSecrets.PREFIX);
            if (!harmless && isMisread(property.getValue(), new HashSet<>())) {
                throw new ConfigurationException(
                        name.toString(),
                        "was read as a number or a boolean, which can change it" + origin(property),
                        "Put the value in quotes.");
            }
        }
        return super.onSuccess(name, target, context, result);
    }

    /** Follows placeholders, since the unquoted value may stand under another name. */
    private boolean isMisread(@Nullable Object value, Set<String> followed) {
        if (value instanceof Number || value instanceof Boolean) {
            return true;
        }
        Matcher placeholder = PLACEHOLDER.matcher(String.valueOf(value));
        // A number inside longer text, such as a port in an address, is meant as a number.
        if (!placeholder.lookingAt() || !String.valueOf(value).endsWith("}") || !followed.add(placeholder.group(1))) {
            return false;
        }
        for (PropertySource<?> source : environment.getPropertySources()) {
            Object referred = source.getProperty(placeholder.group(1));
            if (referred != null) {
                return isMisread(referred, followed);
            }
        }
        return false;
    }

    @Override
    public @Nullable Object onFailure(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error) throws Exception {
        if (!ours || error instanceof BindException || error instanceof ConfigurationException) {
            return super.onFailure(name, target, context, error);
        }
        if (emulated && REPLACED_BY_EMULATOR.matcher(name.toString()).matches()) {
            return null;
        }
        ConfigurationProperty property = context.getConfigurationProperty();
        Matcher placeholder = PLACEHOLDER.matcher(property == null ? "" : String.valueOf(property.getValue()));
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(target.getType().toClass());
        if (type != String.class && placeholder.lookingAt() && !environment.containsProperty(placeholder.group(1))) {
            throw new ConfigurationException(
                    name.toString(),
                    "refers to ${" + placeholder.group(1) + "}, which is not set" + origin(property),
                    "Set that variable, or remove the property.");
        }
        Object cleaned = property == null || type == String.class ? null : convertCleaned(property, type);
        if (cleaned != null) {
            return cleaned;
        }
        throw new ConfigurationException(name.toString(), "cannot be read" + origin(property), expected(type));
    }

    /** A properties or env file keeps the spaces and quotes around a value, which Spring's converters refuse. */
    private @Nullable Object convertCleaned(ConfigurationProperty property, Class<?> type) {
        try {
            String text = environment.resolvePlaceholders(String.valueOf(property.getValue()));
            return ApplicationConversionService.getSharedInstance().convert(Property.unquote(text), type);
        } catch (IllegalArgumentException | ConversionException e) {
            return null;
        }
    }

    private static String expected(Class<?> type) {
        if (type == Duration.class) {
            return "Write a duration, such as 500ms, 30s or 2m.";
        } else if (type == DataSize.class) {
            return "Write a size, such as 32MB.";
        } else if (type == Integer.class) {
            return "Write a whole number.";
        } else if (type == Boolean.class) {
            return "Write true or false.";
        } else if (type == String.class) {
            return "Check its placeholders: one may refer to itself.";
        }
        return "It is a group of properties and takes no value of its own. Check the name and the indentation.";
    }

    private static String origin(@Nullable ConfigurationProperty property) {
        Origin origin = property == null ? null : property.getOrigin();
        return origin == null ? "" : " (" + origin + ")";
    }

    @Override
    public void onFinish(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, @Nullable Object result)
            throws Exception {
        if (ours && name.equals(ROOT)) {
            for (ConfigurationPropertySource source : context.getSources()) {
                // The environment also holds the HUAWEICLOUD_SDK_* variables, and those of Huawei's other tools.
                if (source instanceof IterableConfigurationPropertySource names
                        && !(source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource)) {
                    names.stream().filter(this::isUnknown).forEach(CheckingBindHandler::warn);
                }
            }
            new ImportedVariables(environment).names().forEach(variable -> warnIfUnread(variable, context));
            warnOfExports();
        }
        super.onFinish(name, target, context, result);
    }

    /** Read as properties, a shell's {@code export NAME=value} sets a property named {@code export}. */
    private void warnOfExports() {
        if (environment.getPropertySources().stream()
                .anyMatch(source -> String.valueOf(source.getProperty("export")).startsWith("HUAWEICLOUD_"))) {
            LogFactory.getLog(HuaweiCloudAutoConfiguration.class)
                    .warn("An imported file has 'export' before a HUAWEICLOUD_ name, which Spring cannot read."
                            + " Remove that word");
        }
    }

    /** Spring reads {@code HUAWEICLOUD_REGION} as {@code huaweicloud.region} only in the real environment. */
    private void warnIfUnread(String variable, BindContext context) {
        for (ConfigurationPropertyName name : seen) {
            if (Property.fold(name.toString()).equals(Property.fold(variable)) && !isSet(name, context)) {
                LogFactory.getLog(HuaweiCloudAutoConfiguration.class)
                        .warn(variable + " is not a variable of the environment, and so does not set " + name
                                + ". Write " + name + "=${" + variable + "}");
            }
        }
    }

    private static boolean isSet(ConfigurationPropertyName name, BindContext context) {
        return StreamSupport.stream(context.getSources().spliterator(), false)
                .anyMatch(source -> source.getConfigurationProperty(name) != null);
    }

    private boolean isUnknown(ConfigurationPropertyName name) {
        return ROOT.isAncestorOf(name)
                && !seen.contains(name)
                && !name.toString().equals("huaweicloud.enabled")
                && !ClientBeans.SWITCHES.contains(name.toString())
                && !name.toString().startsWith("huaweicloud.health.services[");
    }

    private static void warn(ConfigurationPropertyName name) {
        LogFactory.getLog(HuaweiCloudAutoConfiguration.class)
                .warn(name + " is not a property of the Huawei Cloud starter, and has no effect on it");
    }
}
