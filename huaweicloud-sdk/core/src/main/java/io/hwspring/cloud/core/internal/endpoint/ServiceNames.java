package io.hwspring.cloud.core.internal.endpoint;

import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Locale;

/** The names by which a service, or one family of its paths, can be given an address. */
public final class ServiceNames {

    private ServiceNames() {}

    /** One name for all the spellings of the 2020 SDK guide and of the token's catalog. */
    public static String canonical(String name) {
        String folded = Property.fold(name);
        return switch (folded) {
            case "keystone" -> "identity";
            case "nova" -> "compute";
            case "blockstorage", "cinder", "volumev2", "volumev3" -> "volume";
            case "glance" -> "image";
            case "neutron" -> "network";
            case "ecs11" -> "ecsv11";
            case "evs21" -> "evsv21";
            case "vpc2", "vpc20" -> "vpcv20";
            case "autoscaling", "asv1", "asv2" -> "as";
            case "cloudeye", "cesv1" -> "ces";
            case "loadbalancer", "elbv1" -> "elb";
            case "cloudtrace" -> "cts";
            case "rdsv1", "rdsv3" -> "rds";
            case "bssv1", "bssintlv1", "bssintl" -> "bss";
            case "tmsv1" -> "tms";
            case "epsv1" -> "eps";
            case "volumebackup" -> "vbs";
            case "mapreduce" -> "mrs";
            case "keymanagement" -> "kms";
            case "notification" -> "smn";
            case "messagequeue" -> "dms";
            case "orchestration" -> "rts";
            default -> folded;
        };
    }

    /** The first label of the host that serves a name. An unknown name stands for itself, hyphens and all. */
    public static String service(String name) {
        String canonical = canonical(name);
        return switch (canonical) {
            case "identity" -> "iam";
            case "compute", "ecsv11" -> "ecs";
            case "volume", "evsv21" -> "evs";
            case "image" -> "ims";
            case "network", "vpcv20" -> "vpc";
            default -> canonical.equals(Property.fold(name)) ? name.toLowerCase(Locale.ROOT) : canonical;
        };
    }

    /** The family that a path template belongs to, or else the service itself. */
    public static String family(String service, String path) {
        return switch (service) {
            case "iam" -> path.startsWith("/v3.") || path.startsWith("/v5") ? service : "identity";
            case "ecs" -> {
                if (path.startsWith("/v1.1/")) {
                    yield "ecsv11";
                }
                yield path.startsWith("/v2") && !path.contains("}/cloud") ? "compute" : service;
            }
            case "evs" -> {
                if (path.startsWith("/v2.1/")) {
                    yield "evsv21";
                }
                boolean cinderVersion = path.startsWith("/v2/") || path.startsWith("/v3/");
                yield cinderVersion && !path.contains("}/cloud") ? "volume" : service;
            }
            case "ims" -> path.startsWith("/v2/images") || path.startsWith("/v2/schemas") ? "image" : service;
            case "vpc" -> {
                if (path.startsWith("/v2.0/{project_id}")) {
                    yield "vpcv20";
                }
                yield path.startsWith("/v2.0/") ? "network" : service;
            }
            default -> service;
        };
    }

    /** Whether a service belongs to the account as a whole, not to a project in a region. */
    public static boolean isGlobal(String service) {
        return switch (service) {
            case "iam", "cdn", "bss", "tms", "eps", "rms", "ram", "organizations", "ga", "cc" -> true;
            default -> false;
        };
    }
}
