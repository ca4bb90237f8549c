package io.hwspring.cloud.core.internal.settings;

import io.hwspring.cloud.core.ConfigurationException;
import java.net.URI;
import java.util.HexFormat;
import java.util.Locale;

/**
 * An address in its clean form.
 *
 * @param authority the {@code Host} header: lower case, and without the scheme's default port
 * @param prefix empty, or a path that starts with a slash and does not end in one
 */
public record Endpoint(String scheme, String authority, String prefix) {

    /** Cleans an address as people write it, in which a scheme, a last slash and the API's version are optional. */
    public static Endpoint parse(String address, Property source) {
        Endpoint whole = parseWhole(address, source);
        return new Endpoint(whole.scheme, whole.authority, checked(withoutVersion(whole.prefix), source));
    }

    /** The scheme and host of a URL, cleaned in the same way. */
    public static Endpoint origin(URI url, Property source) {
        return parse(url.getScheme() + "://" + url.getRawAuthority(), source);
    }

    private static Endpoint parseWhole(String address, Property source) {
        int mark = address.indexOf("://");
        String scheme = mark < 0 ? "https" : address.substring(0, mark).toLowerCase(Locale.ROOT);
        String rest = mark < 0 ? address : address.substring(mark + 3);
        if (!scheme.equals("https") && !scheme.equals("http")) {
            throw malformed(source, "has a scheme other than https or http");
        }
        int slash = rest.indexOf('/');
        String authority = (slash < 0 ? rest : rest.substring(0, slash)).toLowerCase(Locale.ROOT);
        String path = slash < 0 ? "" : rest.substring(slash);
        while (path.endsWith("/")) {
            path = path.substring(0, path.length() - 1);
        }
        int colon = authority.lastIndexOf(':');
        boolean hasPort = colon > Math.max(authority.lastIndexOf(']'), authority.lastIndexOf('@'));
        String host = hasPort ? authority.substring(0, colon) : authority;
        boolean ipv6 = host.startsWith("[") && host.endsWith("]");
        if (ipv6
                ? !Property.isMadeOf(host.substring(1, host.length() - 1), ":.")
                : !Property.isMadeOf(host, "-._") || host.startsWith(".") || host.contains("..")) {
            throw malformed(source, "has no valid host name (a user name, a query or a space is not allowed)");
        }
        int usual = scheme.equals("https") ? 443 : 80;
        int port = hasPort ? port(authority.substring(colon + 1), source) : usual;
        return new Endpoint(scheme, port == usual ? host : host + ':' + port, path);
    }

    private static int port(String digits, Property source) {
        int port;
        try {
            port = Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            port = 0;
        }
        if (port < 1 || port > 65535) {
            throw malformed(source, "has no valid port after its colon");
        }
        return port;
    }

    /** Operations bring their own version and project, so an address that has them would repeat them. */
    private static String withoutVersion(String path) {
        String rest = path.endsWith("/v3/auth/tokens") ? parent(parent(path)) : path;
        if (isProject(last(rest)) && isVersion(last(parent(rest)))) {
            rest = parent(rest);
        }
        return isVersion(last(rest)) ? parent(rest) : rest;
    }

    private static String checked(String prefix, Property source) {
        String closed = prefix + '/';
        if (!Property.isMadeOf(closed, "/-._~")
                || closed.contains("/../")
                || closed.contains("/./")
                || closed.contains("//")) {
            throw malformed(source, "has a query, an unknown placeholder or an odd character in its path");
        }
        return prefix;
    }

    private static boolean isVersion(String segment) {
        return segment.length() > 1
                && Character.toLowerCase(segment.charAt(0)) == 'v'
                && segment.chars().skip(1).allMatch(c -> c == '.' || Character.isDigit(c));
    }

    private static boolean isProject(String segment) {
        String folded = Property.fold(segment);
        return folded.startsWith("projectid")
                || folded.startsWith("tenantid")
                || (segment.length() == 32 && segment.chars().allMatch(HexFormat::isHexDigit));
    }

    private static String last(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    private static ConfigurationException malformed(Property source, String problem) {
        return source.refuse(
                problem, "Write it like https://api.example.com; the only placeholders are {service} and {region}.");
    }

    /** The address without its prefix. */
    public String originUrl() {
        return scheme + "://" + authority;
    }

    /** The authority without its port. */
    public String host() {
        int colon = authority.lastIndexOf(':');
        return colon > authority.lastIndexOf(']') ? authority.substring(0, colon) : authority;
    }

    public boolean hasOriginOf(Endpoint other) {
        return scheme.equals(other.scheme) && authority.equals(other.authority);
    }

    @Override
    public String toString() {
        return originUrl() + prefix;
    }
}
