package io.hwspring.cloud.checks.notifications;

import io.hwspring.cloud.smn.SmnListener;
import io.hwspring.cloud.smn.SmnMessage;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** An application with listeners, Spring Security under the documented rule, and a handler that forgives everything. */
@SpringBootConfiguration
@EnableAutoConfiguration
class Shop {

    static class Inbox {

        final List<SmnMessage> orders = new CopyOnWriteArrayList<>();
        final List<SmnMessage> alarms = new CopyOnWriteArrayList<>();
        final List<SmnMessage> audited = new CopyOnWriteArrayList<>();
        volatile Consumer<SmnMessage> beforeOrder = message -> {};

        @SmnListener("orders")
        void onOrder(SmnMessage message) {
            beforeOrder.accept(message);
            orders.add(message);
        }

        @SmnListener("${shop.alarms:alarms}")
        void onAlarm(SmnMessage message) {
            alarms.add(message);
        }
    }

    static class Audit {

        private final Inbox inbox;

        Audit(Inbox inbox) {
            this.inbox = inbox;
        }

        @SmnListener({"orders", "alarms"})
        public void on(SmnMessage message) {
            inbox.audited.add(message);
        }
    }

    @RestControllerAdvice
    static class Forgiving {

        @ExceptionHandler(RuntimeException.class)
        String always() {
            return "fine";
        }
    }

    @Bean
    Inbox inbox() {
        return new Inbox();
    }

    @Bean
    @Lazy
    @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    Audit audit(Inbox inbox) {
        return new Audit(inbox);
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.csrf(csrf -> csrf.ignoringRequestMatchers("/huaweicloud/smn"))
                .authorizeHttpRequests(requests -> requests.requestMatchers(HttpMethod.POST, "/huaweicloud/smn")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .httpBasic(Customizer.withDefaults())
                .build();
    }
}
