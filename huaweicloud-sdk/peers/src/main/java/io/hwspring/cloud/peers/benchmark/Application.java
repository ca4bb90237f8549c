package io.hwspring.cloud.peers.benchmark;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** The smallest Boot application. It names none of our classes, so it also starts without the starter. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
final class Application {

    private Application() {}

    static ConfigurableApplicationContext start(int port) {
        return SpringApplication.run(
                Application.class,
                "--spring.main.banner-mode=off",
                "--logging.level.root=warn",
                "--huaweicloud.region=" + Account.REGION,
                "--huaweicloud.project-id=" + Account.PROJECT_ID,
                "--huaweicloud.auth.access-key=" + Account.ACCESS_KEY,
                "--huaweicloud.auth.secret-key=" + Account.SECRET_KEY,
                "--huaweicloud.endpoints.obs=" + Account.endpoint(port),
                "--huaweicloud.endpoints.ecs=" + Account.endpoint(port));
    }

    /** Prints how many client beans were made. */
    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = start(Integer.parseInt(args[0]))) {
            int clients = 0;
            for (String name : context.getBeanFactory().getSingletonNames()) {
                clients += name.startsWith("huaweiCloud") && name.endsWith("Client") ? 1 : 0;
            }
            System.out.println(clients);
        }
    }
}
