package io.hwspring.cloud.autoconfigure;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanExpressionContext;
import org.springframework.beans.factory.config.BeanExpressionResolver;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.ConfigurableEnvironment;

/** {@code @Value} evaluates what its placeholders gave. This keeps a secret that looks like an expression from being run. */
final class SecretExpressionGuard implements BeanExpressionResolver {

    private static final String START = "#{";

    private final BeanExpressionResolver resolver;
    private final Map<String, SecretImport> secretsByValue;

    private SecretExpressionGuard(BeanExpressionResolver resolver, Map<String, SecretImport> secretsByValue) {
        this.resolver = resolver;
        this.secretsByValue = secretsByValue;
    }

    /** Does nothing unless a secret needs it. */
    static void install(ConfigurableListableBeanFactory beans, ConfigurableEnvironment environment) {
        Map<String, SecretImport> secretsByValue = new HashMap<>();
        for (SecretPropertySource source : SecretPropertySource.in(environment)) {
            source.texts()
                    .filter(text -> text.contains(START))
                    .forEach(text -> secretsByValue.put(text, source.getSource()));
        }
        BeanExpressionResolver resolver = beans.getBeanExpressionResolver();
        if (resolver != null && !secretsByValue.isEmpty()) {
            beans.setBeanExpressionResolver(new SecretExpressionGuard(resolver, secretsByValue));
        }
    }

    @Override
    public @Nullable Object evaluate(@Nullable String value, BeanExpressionContext context) {
        SecretImport found = null;
        String rest = value == null ? "" : value;
        for (Map.Entry<String, SecretImport> secret : secretsByValue.entrySet()) {
            if (rest.contains(secret.getKey())) {
                found = secret.getValue();
                rest = rest.replace(secret.getKey(), " ");
            }
        }
        if (found == null) {
            return resolver.evaluate(value, context);
        }
        if (rest.contains(START) && !secretsByValue.containsKey(value)) {
            throw found.failure(
                    "a value of it holds " + START + " and is used together with an expression, which would change it",
                    "Inject it with a plain placeholder, or through @ConfigurationProperties.");
        }
        return value;
    }
}
