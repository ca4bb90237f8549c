package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.core.internal.pipeline.AccountContext;
import io.hwspring.cloud.core.internal.pipeline.AddressStyle;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the bucket into the host or the path. A request's path values are its bucket and its key, if it has them. */
final class ObsAddresses implements AddressStyle {

    private static final Property ADDRESSING = ObsRuntime.PROPERTIES.child("addressing");

    /** Null to go by the endpoint. */
    private final @Nullable Boolean pathStyle;

    ObsAddresses(@Nullable String setting) {
        String text = ADDRESSING.text(setting);
        pathStyle = text == null
                ? null
                : switch (Property.fold(text)) {
                    case "path" -> true;
                    case "virtualhost" -> false;
                    default -> throw ADDRESSING.refuse("is not an address style", "Use virtual-host or path.");
                };
    }

    /** {@link ObsContext} has checked the bucket and the key. */
    @Override
    public void check(OperationRequest request) {}

    @Override
    public HttpRequest address(OperationRequest request, Endpoint endpoint, AccountContext account, Deadline deadline) {
        HttpRequest addressed = address(request, endpoint);
        addressed.headers().put("Accept", "*/*");
        return addressed;
    }

    HttpRequest address(OperationRequest request, Endpoint endpoint) {
        List<String> values = request.pathValues();
        String key = values.size() > 1 ? Names.encode(values.get(1)) : "";
        Endpoint host = endpoint;
        String path = endpoint.prefix() + '/';
        if (!values.isEmpty() && usesPaths(endpoint)) {
            path += key.isEmpty() ? values.get(0) : values.get(0) + '/' + key;
        } else if (!values.isEmpty()) {
            if (isAddress(endpoint.host())) {
                throw ADDRESSING.refuse(
                        "is virtual-host, but the endpoint is an IP address", "Leave it out, or use a host name.");
            }
            host = new Endpoint(endpoint.scheme(), values.get(0) + '.' + endpoint.authority(), endpoint.prefix());
            path += key;
        }
        return new HttpRequest(
                request.operation().method(), host, path, query(request.query()), request.body(), request.upload());
    }

    /** The path that is signed: the bucket, and the key as it is sent. An endpoint's own path is a proxy's. */
    String resource(HttpRequest request, OperationRequest source) {
        String path = request.path().substring(request.endpoint().prefix().length());
        return source.pathValues().isEmpty() || usesPaths(request.endpoint())
                ? path
                : '/' + source.pathValues().get(0) + path;
    }

    private boolean usesPaths(Endpoint endpoint) {
        return pathStyle != null ? pathStyle : !endpoint.prefix().isEmpty() || isAddress(endpoint.host());
    }

    private static boolean isAddress(String host) {
        return host.startsWith("[") || Names.isIpv4(host);
    }

    static String query(List<Map.Entry<String, String>> parameters) {
        if (parameters.isEmpty()) {
            return "";
        }
        StringBuilder out = new StringBuilder(64);
        for (Map.Entry<String, String> parameter : parameters) {
            PercentEncoding.append(out.isEmpty() ? out : out.append('&'), parameter.getKey());
            if (!parameter.getValue().isEmpty()) {
                PercentEncoding.append(out.append('='), parameter.getValue());
            }
        }
        return out.toString();
    }

    @Override
    public Map<String, String> subject(OperationRequest request) {
        Map<String, String> subject = new LinkedHashMap<>();
        for (String value : request.pathValues()) {
            subject.put(subject.isEmpty() ? "bucket" : "key", value);
        }
        return subject;
    }
}
