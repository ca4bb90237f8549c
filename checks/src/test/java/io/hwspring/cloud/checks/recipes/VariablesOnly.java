package io.hwspring.cloud.checks.recipes;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.autoconfigure.HuaweiCloudAutoConfiguration;
import java.util.List;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** An application without a configuration file. */
@ImportAutoConfiguration(HuaweiCloudAutoConfiguration.class)
final class VariablesOnly {

    private VariablesOnly() {}

    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(VariablesOnly.class)
                .web(WebApplicationType.NONE)
                .run("--spring.config.name=none")) {
            HuaweiCloud cloud = context.getBean(HuaweiCloud.class);
            System.out.println(cloud.region() + " has "
                    + cloud.vpc().vpcs().list().toList().size() + " networks");
            for (String account : cloud.accountNames()) {
                Inventory.report(cloud, List.of(cloud.account(account).region()))
                        .forEach(System.out::println);
            }
        }
    }
}
