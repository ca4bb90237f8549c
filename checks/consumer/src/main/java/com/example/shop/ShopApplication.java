package com.example.shop;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

@SpringBootApplication
public class ShopApplication {

    public static void main(String[] arguments) {
        try (ConfigurableApplicationContext context = SpringApplication.run(ShopApplication.class, arguments)) {
            context.getBeanProvider(Database.class)
                    .ifAvailable(database -> System.out.println("Database password: " + database.password()));
            String image = context.getEnvironment().getRequiredProperty("shop.image");
            System.out.println("Boot " + SpringBootVersion.getVersion() + ": "
                    + context.getBean(Tour.class).run(image));
        }
    }
}
