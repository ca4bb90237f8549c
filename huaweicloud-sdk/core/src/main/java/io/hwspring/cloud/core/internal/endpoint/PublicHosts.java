package io.hwspring.cloud.core.internal.endpoint;

import io.hwspring.cloud.core.internal.service.HostRule;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The host that a service has where no address is configured, by the cloud's domain and the account's site. */
public final class PublicHosts {

    private static final String COM = "myhuaweicloud.com";
    private static final String CN = "myhuaweicloud.cn";
    private static final String EU = "myhuaweicloud.eu";

    private enum Site {
        CHINA,
        INTERNATIONAL,
        EUROPE
    }

    private final @Nullable String cloud;
    private final @Nullable Site site;

    /** @param parent the default account's, which a named account falls back to */
    PublicHosts(AccountSettings settings, Property root, @Nullable PublicHosts parent) {
        String ownCloud = cloud(settings.cloud, root.child("cloud"));
        Site ownSite = site(settings.site, root.child("site"));
        this.cloud = ownCloud == null && parent != null ? parent.cloud : ownCloud;
        this.site = ownSite == null && parent != null ? parent.site : ownSite;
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

    /** @param requiredRegion asked only if the host needs a region */
    public Endpoint of(HostRule rule, @Nullable String region, Supplier<String> requiredRegion) {
        return rule.global() ? global(rule, region) : regional(rule.label(), requiredRegion.get());
    }

    /** A global service's host in the region, unless the account is at home in another cloud than the region. */
    public Endpoint inRegion(HostRule rule, String region) {
        return regionalDomain(region).equals(globalDomain(region))
                ? regional(rule.label(), region)
                : global(rule, region);
    }

    /** Whether the site is neither set nor implied, so that the Chinese one is only assumed. */
    public boolean assumesSite(@Nullable String region) {
        return site == null && List.of(COM, CN).contains(globalDomain(region));
    }

    /** Whether the settings know better than a catalog which of the public cloud's hosts is the account's. */
    boolean overrules(List<Endpoint> listed) {
        return (cloud == null || isHuaweis(cloud))
                && listed.stream().allMatch(endpoint -> endpoint.authority().endsWith('.' + COM))
                && (site != null || listed.stream().distinct().count() > 1);
    }

    boolean isInternational() {
        return site == Site.INTERNATIONAL;
    }

    private Endpoint regional(String label, String region) {
        return https(label + '.' + region, regionalDomain(region));
    }

    /** Accounts of the other sites reach Europe's region under their own domain. */
    private String regionalDomain(String region) {
        return cloud != null ? cloud : isEuropean(region) && (site == null || site == Site.EUROPE) ? EU : COM;
    }

    private String globalDomain(@Nullable String region) {
        return cloud != null ? cloud : site == Site.EUROPE || (site == null && isEuropean(region)) ? EU : COM;
    }

    private Endpoint global(HostRule rule, @Nullable String region) {
        String domain = globalDomain(region);
        if (domain.equals(EU)) {
            return https(Objects.requireNonNullElse(rule.europe(), rule.label()), domain);
        }
        if (region != null
                && (rule.ownRegions().contains(region) || (rule.regionalInOtherClouds() && !isHuaweis(domain)))) {
            return https(rule.label() + '.' + region, domain);
        }
        String abroad = domain.equals(CN) && rule.internationalUnderCn() != null
                ? rule.internationalUnderCn()
                : rule.international();
        return https(isInternational() && abroad != null ? abroad : rule.label(), domain);
    }

    private static boolean isHuaweis(String domain) {
        return domain.equals(COM) || domain.equals(CN) || domain.equals(EU);
    }

    private static boolean isEuropean(@Nullable String region) {
        return region != null && region.startsWith("eu-west-1");
    }

    private static Endpoint https(String name, String domain) {
        return new Endpoint("https", name + '.' + domain, "");
    }
}
