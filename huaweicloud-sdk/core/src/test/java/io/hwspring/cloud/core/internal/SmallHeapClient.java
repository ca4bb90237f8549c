package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.config.CloudBuilder;
import io.hwspring.cloud.core.internal.client.CallBuilder;
import io.hwspring.cloud.core.internal.paging.Paging;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.internal.wire.Types;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The client's half of {@link SmallHeapTest}: prints a line for each thing that it tries. */
final class SmallHeapClient extends CloudBuilder<SmallHeapClient> {

    public static void main(String[] args) {
        try (Session session = new SmallHeapClient()
                .customizer(Sandbox.empty())
                .endpoint(args[0])
                .accessKey("ak", "sk")
                .projectId("p1")
                .open(new ServiceRegistry(List::of))) {
            for (String path : List.of("/declared", "/endless", "/bomb", "/error", "/deep")) {
                report(
                        path,
                        () -> CallBuilder.of(session, Operation.of("ecs", "x", "POST", path))
                                .returning("", Types.DOCUMENT));
            }
            report("/json", () -> send(session, "/json", new byte[12 * 1024 * 1024 + 1], null));
            report("/upload", () -> send(session, "/upload", null, Upload.of(UploadTest.zeros(1L << 30), 1L << 30)));
            Paging paging = Paging.by(Paging.Style.OFFSET, "offset", "limit", 1000, 1000)
                    .total("count");
            report(
                    "/items",
                    () -> CallBuilder.of(session, Operation.of("ecs", "x", "GET", "/items"))
                            .listing("items", Types.STRING, paging, item -> item)
                            .stream()
                            .filter(item -> item.length() > 100)
                            .count());
        }
    }

    private static int send(Session session, String path, byte[] body, Upload upload) {
        Operation operation = Operation.of("ims", "x", "PUT", path);
        return session.execute(
                new OperationRequest(operation, List.of(), List.of(), Map.of(), body, upload),
                OperationResponse::status);
    }

    private static void report(String name, Supplier<Object> action) {
        try {
            System.out.println(name + " gave " + action.get());
        } catch (HuaweiCloudException e) {
            System.out.println(name + " refused: "
                    + e.getMessage().substring(0, Math.min(300, e.getMessage().length())));
        }
    }
}
