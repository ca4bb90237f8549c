package io.hwspring.cloud.core.internal.session;

import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.core.internal.pipeline.AccountContext;
import io.hwspring.cloud.core.internal.pipeline.Pipeline;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.DefaultUriBuilderFactory;
import org.springframework.web.util.UriBuilder;
import org.springframework.web.util.UriComponentsBuilder;

/** Expands URI templates with the account's own ids, and refuses values that would lead to another path. */
final class AccountUris extends DefaultUriBuilderFactory {

    private static final Pattern VARIABLE = Pattern.compile("\\{([^}:]+)[^}]*}");

    /** An id that is looked up only if a template asks for it. */
    private record LazyId(Function<Deadline, String> lookUp, Pipeline pipeline) {
        @Override
        public String toString() {
            return lookUp.apply(pipeline.newDeadline());
        }
    }

    AccountUris(Pipeline pipeline, AccountContext account) {
        setDefaultUriVariables(Map.of(
                "project_id", new LazyId(account::projectId, pipeline),
                "domain_id", new LazyId(account::domainId, pipeline)));
    }

    @Override
    public URI expand(String template, @Nullable Object... values) {
        return uriString(template).build(values);
    }

    @Override
    public URI expand(String template, Map<String, ? extends @Nullable Object> values) {
        return uriString(template).build(values);
    }

    @Override
    public UriBuilder uriString(String template) {
        return new Builder()
                .uriComponents(UriComponentsBuilder.fromUriString(template).build());
    }

    @Override
    public UriBuilder builder() {
        return new Builder();
    }

    /** The values go to the template's other variables in order, unless there is one for every variable. */
    private Map<String, @Nullable Object> name(String template, @Nullable Object[] values) {
        List<String> names = VARIABLE.matcher(template)
                .results()
                .map(match -> match.group(1))
                .toList();
        Map<String, @Nullable Object> named = new HashMap<>();
        int next = 0;
        for (String name : names) {
            boolean ours =
                    values.length < names.size() && getDefaultUriVariables().containsKey(name);
            if (!ours && next < values.length) {
                named.put(name, values[next++]);
            }
        }
        return named;
    }

    /** Every way of writing a URL ends here, so all get the same ids and checks. */
    private final class Builder extends UriComponentsBuilder {

        /** RestClient takes this for the template, which names the operation, so its braces must stay. */
        @Override
        public String toUriString() {
            return build().toUriString();
        }

        @Override
        public URI build(@Nullable Object... values) {
            return build(name(toUriString(), values));
        }

        @Override
        public URI build(Map<String, ? extends @Nullable Object> values) {
            String path = build().getPath();
            for (Matcher variable = VARIABLE.matcher(path == null ? "" : path); variable.find(); ) {
                String name = variable.group(1);
                if (values.containsKey(name)) {
                    Object value = values.get(name);
                    PercentEncoding.checkSegment(name, value == null ? null : value.toString());
                }
            }
            Map<String, @Nullable Object> all = new HashMap<>(getDefaultUriVariables());
            all.putAll(values);
            return URI.create(encode().build().expand(all).toUriString());
        }
    }
}
