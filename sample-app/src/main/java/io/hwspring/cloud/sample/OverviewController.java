package io.hwspring.cloud.sample;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Where the calls go, and the starter's metrics summed up by operation. */
@RestController
class OverviewController {

    record Overview(boolean emulated, String region, List<Calls> calls) {}

    record Calls(String service, String operation, long count, long failures, long retries, double meanMillis) {}

    private final MeterRegistry meters;
    private final boolean emulated;
    private final String region;

    OverviewController(
            MeterRegistry meters,
            @Value("${huaweicloud.emulator.enabled}") boolean emulated,
            @Value("${huaweicloud.region}") String region) {
        this.meters = meters;
        this.emulated = emulated;
        this.region = region;
    }

    @GetMapping("/api/overview")
    Overview overview() {
        List<Calls> calls = meters.find("huaweicloud.client.requests").timers().stream()
                .map(timer -> List.of(tag(timer, "service"), tag(timer, "operation")))
                .distinct()
                .map(key -> calls(key.get(0), key.get(1)))
                .sorted(Comparator.comparing(Calls::service).thenComparing(Calls::operation))
                .toList();
        return new Overview(emulated, region, calls);
    }

    private Calls calls(String service, String operation) {
        String[] tags = {"service", service, "operation", operation};
        long count = 0;
        long failures = 0;
        double millis = 0;
        for (Timer timer : meters.find("huaweicloud.client.requests").tags(tags).timers()) {
            count += timer.count();
            failures += tag(timer, "outcome").equals("SUCCESS") ? 0 : timer.count();
            millis += timer.totalTime(TimeUnit.MILLISECONDS);
        }
        double retries = meters.find("huaweicloud.client.retries").tags(tags).counters().stream()
                .mapToDouble(Counter::count)
                .sum();
        return new Calls(service, operation, count, failures, (long) retries, millis / Math.max(1, count));
    }

    private static String tag(Timer timer, String name) {
        return Objects.requireNonNullElse(timer.getId().getTag(name), "");
    }
}
