package io.hwspring.cloud.core.internal.endpoint;

import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One account's rules for finding a service: what was configured, and the public cloud's pattern. */
public final class Endpoints {

    private static final String COM = "myhuaweicloud.com";
    private static final String EU = "myhuaweicloud.eu";
    private static final String ENV_PREFIX = "OS_";
    private static final String ENV_SUFFIX = "_ENDPOINT_OVERRIDE";

    private enum Site {
        CHINA,
        INTERNATIONAL,
        EUROPE
    }

    private final @Nullable String cloud;
    private final @Nullable Site site;
    private final @Nullable Template template;
    private final @Nullable Template authUrl;
    private final @Nullable Template sdkIamUrl;
    private final Map<String, Template> overrides = new HashMap<>();
    private final Map<String, Template> variables = new HashMap<>();

    private record Template(String text, Property source) {

        static @Nullable Template of(@Nullable String value, Property source) {
            String text = source.text(value);
            if (text == null) {
                return null;
            }
            Template template = new Template(text, source);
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
     * @param sdkIamUrl the IAM address that came with credentials meant for Huawei's SDKs
     */
    public Endpoints(
            AccountSettings settings,
            Property root,
            @Nullable Endpoints parent,
            Map<String, String> environment,
            @Nullable String sdkIamUrl) {
        String ownCloud = cloud(settings.cloud, root.child("cloud"));
        Site ownSite = site(settings.site, root.child("site"));
        Template ownTemplate = Template.of(settings.endpoint, root.child("endpoint"));
        Template ownAuthUrl = Template.of(settings.authUrl, root.child("auth.url"));
        // An account with an address of its own is in another cloud, to which the default's overrides do not apply.
        boolean sameCloud = parent != null && ownTemplate == null && ownCloud == null;
        this.cloud = ownCloud == null && parent != null ? parent.cloud : ownCloud;
        this.site = ownSite == null && parent != null ? parent.site : ownSite;
        this.template = parent != null && sameCloud ? parent.template : ownTemplate;
        this.authUrl = parent != null && sameCloud && ownAuthUrl == null ? parent.authUrl : ownAuthUrl;
        this.sdkIamUrl = Template.of(sdkIamUrl, new Property("HUAWEICLOUD_SDK_IAM_ENDPOINT or iam_endpoint"));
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

    private static void add(Map<String, Template> target, String name, String value, Property source) {
        // RDS v1 alone kept its name in its base path; under any other name, /rds is a gateway's prefix.
        boolean rdsV1 = Property.fold(name).equals("rdsv1");
        Template template = Template.of(rdsV1 ? value.replace("/rds/v1", "/v1") : value, source);
        if (template == null) {
            return;
        }
        String canonical = ServiceNames.canonical(name);
        // Of two names for one service, its own wins, and any other beats the retired RDS v1.
        if (canonical.equals(Property.fold(name))
                || !target.containsKey(canonical)
                || Property.fold(target.get(canonical).source.name()).contains("rdsv1")) {
            target.put(canonical, template);
        }
    }

    private static @Nullable String cloud(@Nullable String value, Property source) {
        String text = source.text(value);
        if (text == null) {
            return null;
        }
        String suffix = text.substring(text.startsWith(".") ? 1 : 0).toLowerCase(Locale.ROOT);
        for (String label : suffix.split("\\.", -1)) {
            if (!Property.isLabel(label)) {
                throw source.refuse("is not a domain suffix", "Write it like " + COM + ".");
            }
        }
        return suffix;
    }

    private static @Nullable Site site(@Nullable String value, Property source) {
        String text = source.text(value);
        if (text == null) {
            return null;
        }
        return switch (Property.fold(text)) {
            case "china", "cn" -> Site.CHINA;
            case "international", "intl" -> Site.INTERNATIONAL;
            case "europe", "eu" -> Site.EUROPE;
            default -> throw source.refuse("is not a site", "Use china, international or europe.");
        };
    }

    /** Whether any address was given, so that a region may not be needed. */
    public boolean isCustomized() {
        return template != null || authUrl != null || !overrides.isEmpty() || !variables.isEmpty();
    }

    /** Where to log in and look ids up. */
    public @Nullable Endpoint authUrl(Supplier<String> region) {
        return authUrl == null ? null : authUrl.fill("iam", region);
    }

    /** @param region asked only if the address needs it */
    public @Nullable Endpoint configured(String service, String family, Supplier<String> region) {
        Template found = override(ServiceNames.canonical(family));
        if (found == null) {
            found = override(ServiceNames.canonical(service));
        }
        boolean iam = service.equals("iam");
        if (found == null) {
            found = iam && authUrl != null ? authUrl : template;
        }
        if (found == null && iam) {
            found = sdkIamUrl;
        }
        return found == null ? null : found.fill(service, region);
    }

    private @Nullable Template override(String name) {
        return overrides.containsKey(name) ? overrides.get(name) : variables.get(name);
    }

    public Endpoint regional(String service, String region) {
        return https(service + '.' + region + '.' + (cloud != null ? cloud : isEuropean(region) ? EU : COM));
    }

    public Endpoint global(String service, @Nullable String region) {
        Site home = site != null ? site : isEuropean(region) || EU.equals(cloud) ? Site.EUROPE : Site.CHINA;
        String suffix = cloud != null ? cloud : home == Site.EUROPE ? EU : COM;
        if (home == Site.INTERNATIONAL && (service.equals("bss") || service.equals("tms"))) {
            return https(service + "-intl." + suffix);
        }
        if (service.equals("iam") || service.equals("tms") || service.equals("eps")) {
            if (suffix.equals(EU)) {
                return https(service + ".eu-west-101." + suffix);
            }
            if (region != null && (!suffix.equals(COM) || hasItsOwn(service, region))) {
                return https(service + '.' + region + '.' + suffix);
            }
        }
        return https(service + '.' + suffix);
    }

    /** Partners run these regions, with account services of their own. */
    private static boolean hasItsOwn(String service, String region) {
        return region.equals("ru-moscow-1")
                || region.equals("my-kualalumpur-1")
                || (region.equals("eu-west-0") && service.equals("iam"));
    }

    private static boolean isEuropean(@Nullable String region) {
        return region != null && region.startsWith("eu-west-1");
    }

    private static Endpoint https(String host) {
        return new Endpoint("https", host, "");
    }
}
