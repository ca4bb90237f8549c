package io.hwspring.cloud.core.internal.endpoint;

import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One account's rules for finding a service: what was configured, and the public cloud's pattern. */
public final class EndpointResolver {

    private static final String ENV_PREFIX = "OS_";
    private static final String ENV_SUFFIX = "_ENDPOINT_OVERRIDE";

    private final ServiceNames names;
    private final PublicHosts publicHosts;
    private final @Nullable Template template;
    private final @Nullable Template authUrl;
    private final @Nullable Template sdkIamUrl;
    private final @Nullable Template sdkStsUrl;
    private final Map<String, Template> overrides = new HashMap<>();
    private final Map<String, Template> variables = new HashMap<>();

    /** @param retired whether it was given under the name of a retired version */
    private record Template(String text, Property source, boolean retired) {

        static @Nullable Template of(@Nullable String value, Property source, boolean retired) {
            String text = source.text(value);
            if (text == null) {
                return null;
            }
            Template template = new Template(text, source, retired);
            template.fill("service", () -> "region");
            return template;
        }

        Endpoint fill(String service, Supplier<String> region) {
            String address = text.replace("{service}", service);
            return Endpoint.parse(
                    address.contains("{region}") ? address.replace("{region}", region.get()) : address, source);
        }
    }

    /**
     * @param parent the default account's rules, which a named account falls back to
     * @param sdkIamUrl the IAM address that came with the credentials, which beats the variable of Huawei's SDKs
     */
    public EndpointResolver(
            AccountSettings settings,
            Property root,
            ServiceNames names,
            @Nullable EndpointResolver parent,
            Map<String, String> environment,
            @Nullable String sdkIamUrl) {
        this.names = names;
        this.publicHosts = new PublicHosts(settings, root, parent == null ? null : parent.publicHosts);
        Template ownTemplate = Template.of(settings.endpoint, root.child("endpoint"), false);
        Template ownAuthUrl = Template.of(settings.authUrl, root.child("auth.url"), false);
        // An account with an address of its own is in another cloud, to which the default's overrides do not apply.
        boolean sameCloud =
                parent != null && ownTemplate == null && root.child("cloud").text(settings.cloud) == null;
        this.template = parent != null && sameCloud ? parent.template : ownTemplate;
        this.authUrl = parent != null && sameCloud && ownAuthUrl == null ? parent.authUrl : ownAuthUrl;
        Template ofFile = Template.of(sdkIamUrl, new Property("HUAWEICLOUD_SDK_IAM_ENDPOINT or iam_endpoint"), false);
        this.sdkIamUrl = ofFile != null ? ofFile : variable("HUAWEICLOUD_SDK_IAM_ENDPOINT", environment);
        this.sdkStsUrl = variable("HUAWEICLOUD_SDK_STS_ENDPOINT", environment);
        for (Map.Entry<String, String> entry : settings.endpoints.entrySet()) {
            add(overrides, entry.getKey(), entry.getValue(), root.child("endpoints." + entry.getKey()));
        }
        if (parent != null && sameCloud) {
            parent.overrides.forEach(overrides::putIfAbsent);
        }
        for (Map.Entry<String, String> entry : environment.entrySet()) {
            String name = entry.getKey();
            int end = name.length() - ENV_SUFFIX.length();
            if (name.startsWith(ENV_PREFIX) && name.endsWith(ENV_SUFFIX) && end > ENV_PREFIX.length()) {
                add(variables, name.substring(ENV_PREFIX.length(), end), entry.getValue(), new Property(name));
            }
        }
    }

    private static @Nullable Template variable(String name, Map<String, String> environment) {
        return Template.of(environment.get(name), new Property(name), false);
    }

    private void add(Map<String, Template> target, String name, String value, Property source) {
        ServiceNames.Meaning meaning = names.meaning(name);
        Template given = Template.of(meaning.withoutRetiredBase(value), source, meaning.retiredBase() != null);
        if (given == null) {
            return;
        }
        // Of two names for one service, its own wins, and any other beats that of a retired version.
        Template earlier = target.get(meaning.canonical());
        if (earlier == null || earlier.retired() || meaning.canonical().equals(Property.fold(name))) {
            target.put(meaning.canonical(), given);
        }
    }

    /** Whether any address was given, so that a region may not be needed. */
    public boolean isCustomized() {
        return template != null || authUrl != null || !overrides.isEmpty() || !variables.isEmpty();
    }

    /** Where to log in and look ids up, if that is configured. */
    public @Nullable Endpoint authUrl(Supplier<String> region) {
        return authUrl == null ? null : authUrl.fill("iam", region);
    }

    /** @param region asked only if the address needs it */
    public @Nullable Endpoint configured(ServiceDescription service, String family, Supplier<String> region) {
        Template found = override(service, family);
        boolean iam = service.id().equals("iam");
        if (found == null) {
            found = iam && authUrl != null ? authUrl : template;
        }
        if (found == null) {
            found = iam ? sdkIamUrl : service.id().equals("sts") ? sdkStsUrl : null;
        }
        return found == null ? null : names.withoutPathRoot(found.fill(names.hostOwner(service), region));
    }

    private @Nullable Template override(ServiceDescription service, String family) {
        for (String name : names.namesOf(service, family)) {
            Template found = overrides.containsKey(name) ? overrides.get(name) : variables.get(name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    public PublicHosts publicHosts() {
        return publicHosts;
    }
}
