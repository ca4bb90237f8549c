package com.example.shop;

import io.hwspring.cloud.HuaweiCloud;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.expression.spel.standard.SpelExpressionParser;

@SpringBootApplication
public class ShopApplication {

    record Network(String name) {}

    record Created(Network vpc) {}

    public static void main(String[] arguments) {
        try (ConfigurableApplicationContext context = SpringApplication.run(ShopApplication.class, arguments)) {
            context.getBeanProvider(Database.class)
                    .ifAvailable(database -> System.out.println("Database password: " + database.password()));
            if (context.containsBean("healthEndpoint")) {
                // An expression, since the endpoint has another class in Boot 3 than in 4.
                System.out.println("Health: "
                        + new SpelExpressionParser()
                                .parseExpression("healthForPath('huaweicloud').status")
                                .getValue(context.getBean("healthEndpoint")));
            }
            String image = context.getEnvironment().getRequiredProperty("shop.image");
            System.out.println("Boot " + SpringBootVersion.getVersion() + ": "
                    + context.getBean(Tour.class).run(image));
            String network = context.getEnvironment().getRequiredProperty("shop.network");
            // Unlike the tests, the packaged application has no Jackson 2, which on Boot 3 takes another converter.
            System.out.println("By RestClient: "
                    + context.getBean(HuaweiCloud.class)
                            .restClient("vpc")
                            .post()
                            .uri("/v1/{project_id}/vpcs")
                            .body(new Created(new Network(network)))
                            .retrieve()
                            .body(Created.class));
        }
    }
}
