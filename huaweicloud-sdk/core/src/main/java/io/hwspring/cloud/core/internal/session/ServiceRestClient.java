package io.hwspring.cloud.core.internal.session;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.http.BufferedRequest;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.HttpResponse;
import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.core.internal.http.RestClients;
import io.hwspring.cloud.core.internal.pipeline.AccountContext;
import io.hwspring.cloud.core.internal.pipeline.Pipeline;
import io.hwspring.cloud.core.internal.pipeline.Protocol;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.RestClient;

/** A {@link RestClient} for one service, each of whose requests goes through the {@link Pipeline}. */
final class ServiceRestClient {

    /** Where {@link RestClient} leaves the template that a URL came from. */
    private static final String TEMPLATE = RestClient.class.getName() + ".uriTemplate";

    private static final Property URL = new Property("The request's URL");

    private final Pipeline pipeline;
    private final AccountContext account;
    private final String service;

    private ServiceRestClient(Pipeline pipeline, AccountContext account, String service) {
        this.pipeline = pipeline;
        this.account = account;
        this.service = service;
    }

    static RestClient create(Pipeline pipeline, AccountContext account, String service) {
        ServiceRestClient client = new ServiceRestClient(pipeline, account, service);
        return RestClients.builder(BodyConverters.all())
                .uriBuilderFactory(new AccountUris(pipeline, account))
                .requestFactory((uri, method) -> new BufferedRequest(uri, method, client::call))
                .build();
    }

    private ClientHttpResponse call(BufferedRequest spring) {
        Deadline deadline = pipeline.newDeadline();
        URI uri = spring.getURI();
        String template =
                spring.getAttributes().get(TEMPLATE) instanceof String written ? written.split("\\?", 2)[0] : "";
        String path = PercentEncoding.path(Objects.requireNonNullElse(uri.getRawPath(), ""));
        OperationRequest request = request(spring, template, path);
        if (uri.getScheme() != null || uri.getRawAuthority() != null) {
            Endpoint own = pipeline.endpoint(account, request, deadline);
            if (!isAt(uri, own) || !path.startsWith(own.prefix() + '/')) {
                throw new IllegalArgumentException("This client sends credentials to " + own + " only");
            }
            request = request(spring, template, path.substring(own.prefix().length()));
        }
        return pipeline.execute(account, Protocol.JSON, request, deadline, reply -> ((HttpResponse) reply).detach());
    }

    private static boolean isAt(URI uri, Endpoint own) {
        try {
            return Endpoint.origin(uri, URL).hasOriginOf(own);
        } catch (ConfigurationException e) {
            return false;
        }
    }

    private OperationRequest request(BufferedRequest spring, String template, String path) {
        boolean domainScope = template.contains("{domain_id}") && !template.contains("{project_id}");
        Operation operation = new Operation(
                service,
                template.isEmpty() ? "none" : template,
                spring.getMethod().name(),
                path,
                domainScope ? Set.of(Operation.Flag.DOMAIN_SCOPE) : Set.of());
        return new OperationRequest(
                operation,
                List.of(),
                PercentEncoding.parameters(spring.getURI().getRawQuery()),
                spring.joinedHeaders(),
                spring.bytes(),
                null);
    }
}
