package io.hwspring.cloud.emulator.internal.kit;

import java.util.function.Function;

/**
 * A kind of resource that TMS can tag and EPS can move. Its rows keep their tags in {@link Tags#of}, and their
 * enterprise project in the field {@code enterprise_project_id}.
 *
 * @param name as TMS and EPS spell it: {@code ecs}, {@code disk}, {@code vpcs}, {@code eip}
 */
public record ResourceType(String name, String nameKey, Function<Project, Table> table) {}
