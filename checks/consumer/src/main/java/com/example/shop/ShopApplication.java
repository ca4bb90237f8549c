package com.example.shop;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.expression.spel.standard.SpelExpressionParser;

@SpringBootApplication
public class ShopApplication {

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
        }
    }
}
