package io.hwspring.cloud.emulator.internal.kit;

import java.util.Map;
import java.util.regex.Pattern;

/** Renders a refusal the way that its service and family of paths do. */
public final class ErrorLayout {
    private static final Map<String, String> GENERAL_CODES = Map.ofEntries(
            Map.entry("as", "AS.0001"),
            Map.entry("bss", "CBC.0100"),
            Map.entry("cdn", "CDN.0001"),
            Map.entry("ces", "ces.0014"),
            Map.entry("csms", "CSMS.0003"),
            Map.entry("cts", "CTS.0003"),
            Map.entry("ecs", "Ecs.0005"),
            Map.entry("elb", "ELB.8902"),
            Map.entry("eps", "EPS.0002"),
            Map.entry("evs", "EVS.2001"),
            Map.entry("iam", "IAM.0007"),
            Map.entry("ims", "IMG.0001"),
            Map.entry("kms", "KMS.0308"),
            Map.entry("rds", "DBS.200001"),
            Map.entry("smn", "SMN.0001"),
            Map.entry("tms", "TMS.0002"),
            Map.entry("vpc", "VPC.0002"));
    private static final Pattern NOVA = Pattern.compile("/v2(\\.1)?(/(?![^/]+/cloudservers).*)?");
    private static final Pattern CINDER = Pattern.compile("/v[23](/(?![^/]+/cloud).*)?");
    private static final Pattern NEUTRON = Pattern.compile("/v2\\.0(/(?![0-9a-f]{32}/).*)?");

    private ErrorLayout() {}

    public static String code(String service, ApiError error) {
        String code = error.code();
        return code != null ? code : GENERAL_CODES.getOrDefault(service, "APIGW.0201");
    }

    public static Obj render(String service, String path, ApiError error, String requestId) {
        String code = code(service, error);
        String message = error.text();
        int status = error.status();
        Obj flat = Obj.of("error_code", code, "error_msg", message, "request_id", requestId);
        if (code.startsWith("APIGW.") || code.startsWith("EMULATOR.")) {
            return flat;
        }
        Obj plain = Obj.of("code", code, "message", message);
        Obj numbered = Obj.of("code", status, "message", message);
        return switch (service) {
            case "ecs" -> NOVA.matcher(path).matches() ? numbered.in(fault(status)) : plain.in("error");
            case "evs" -> CINDER.matcher(path).matches() ? numbered.in(fault(status)) : plain.in("error");
            case "smn" -> plain.set("request_id", requestId);
            case "ims" -> plain.in("error");
            case "iam" ->
                path.startsWith("/v3.0/")
                        ? flat
                        : (error.code() == null ? numbered : plain)
                                .set("title", title(status))
                                .in("error");
            case "cdn", "eps", "kms" -> flat.remove("request_id").in("error");
            case "ces" ->
                path.startsWith("/V1.0/")
                        ? numbered.set("element", title(status), "details", Obj.of("code", code, "details", message))
                        : flat;
            case "rds" -> path.startsWith("/rds/v1/") ? Obj.of("errCode", code, "externalMessage", message) : flat;
            case "vpc", "elb" -> {
                if (NEUTRON.matcher(path).matches()) {
                    // Neutron has no codes. One without a dot, such as NetworkNotFound, is taken as its type.
                    String type = code.contains(".") ? "HTTP" + title(status).replace(" ", "") : code;
                    yield Obj.of("type", type, "message", message, "detail", "").in("NeutronError");
                }
                yield service.equals("vpc") && !path.startsWith("/v3/") ? plain : flat;
            }
            default -> flat;
        };
    }

    private static String fault(int status) {
        return switch (status) {
            case 400 -> "badRequest";
            case 403 -> "forbidden";
            case 404 -> "itemNotFound";
            case 409 -> "conflictingRequest";
            default -> "computeFault";
        };
    }

    private static String title(int status) {
        return switch (status) {
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 409 -> "Conflict";
            default -> "Error";
        };
    }
}
