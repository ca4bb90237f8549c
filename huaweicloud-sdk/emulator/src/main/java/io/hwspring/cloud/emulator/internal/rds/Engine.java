package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The database engines on offer, with their versions and flavors. */
enum Engine {
    MYSQL("MySQL", "mysql", 3306, "root", "8.0 5.7 5.6"),
    POSTGRESQL("PostgreSQL", "pg", 5432, "root", "16 15 14 13 12"),
    SQLSERVER("SQLServer", "mssql", 1433, "rdsuser", "2022_SE 2019_SE 2019_EE"),
    MARIADB("MariaDB", "mariadb", 3306, "root", "10.5");

    final String type;
    final int port;
    final String administrator;
    private final String code;
    private final String versions;

    Engine(String type, String code, int port, String administrator, String versions) {
        this.type = type;
        this.code = code;
        this.port = port;
        this.administrator = administrator;
        this.versions = versions;
    }

    static Engine named(String name) {
        return Stream.of(values())
                .filter(engine -> engine.type.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> ApiError.badRequest("DBS.200042", "There is no engine " + name));
    }

    static Engine of(Obj row) {
        return named(row.obj("datastore").str("type"));
    }

    List<String> versions() {
        return List.of(versions.split(" "));
    }

    String version(String version) {
        if (!versions().contains(version)) {
            throw ApiError.badRequest("DBS.200042", type + " has no version " + version + ". It has " + versions());
        }
        return version;
    }

    /** Named as in {@code rds.mysql.n1.large.2.ha}: the number is GB of memory for each CPU. */
    List<Obj> flavors() {
        List<Obj> flavors = new ArrayList<>();
        List<String> sizes = List.of("large", "xlarge", "2xlarge");
        for (String size : sizes) {
            int cpus = 2 << sizes.indexOf(size);
            for (int ratio : List.of(2, 4)) {
                for (String mode : List.of("single", "ha", "replica")) {
                    String spec = "rds." + code + ".n1." + size + "." + ratio
                            + Map.of("ha", ".ha", "replica", ".rr").getOrDefault(mode, "");
                    flavors.add(Obj.of(
                                    "id",
                                    Ids.uuid(spec),
                                    "spec_code",
                                    spec,
                                    "vcpus",
                                    String.valueOf(cpus),
                                    "ram",
                                    cpus * ratio)
                            .set("instance_mode", mode, "group_type", "general", "version_name", versions()));
                }
            }
        }
        return flavors;
    }

    /** The fields that a flavor gives an instance of the type Single, Ha or Replica. */
    Obj sizing(String specCode, String instanceType) {
        List<Obj> fitting = flavors().stream()
                .filter(flavor -> flavor.str("instance_mode").equalsIgnoreCase(instanceType))
                .toList();
        Obj flavor = fitting.stream()
                .filter(each -> each.is("spec_code", specCode))
                .findFirst()
                .orElseThrow(() -> ApiError.badRequest(
                        "DBS.200053",
                        "There is no flavor " + specCode + " for this instance. There are "
                                + fitting.stream()
                                        .map(each -> each.str("spec_code"))
                                        .toList()));
        return Obj.of("flavor_ref", specCode, "cpu", flavor.get("vcpus"), "mem", String.valueOf(flavor.integer("ram")));
    }
}
