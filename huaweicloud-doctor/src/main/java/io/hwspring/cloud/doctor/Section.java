package io.hwspring.cloud.doctor;

import io.hwspring.cloud.doctor.Outcome.Obstacle;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The part of the report about one service. */
final class Section {

    private final String title;
    private final Set<String> hosts = new LinkedHashSet<>();
    private final List<Outcome> outcomes = new ArrayList<>();

    Section(String title) {
        this.title = title;
    }

    void add(Outcome outcome) {
        outcomes.add(outcome);
    }

    /** @param host safe to print */
    void addHost(String host) {
        hosts.add(host);
    }

    String heading() {
        return hosts.isEmpty() ? title : title + ", at " + String.join(" and ", hosts);
    }

    /** A region may lack an operation, but a gateway that knows none of a service's is the wrong one. */
    List<Outcome> outcomes() {
        boolean wrongGateway = outcomes.stream()
                .filter(outcome -> outcome.verdict() != Verdict.LEFT_OUT)
                .allMatch(outcome -> outcome.obstacle() == Obstacle.UNKNOWN_PATH);
        return outcomes.stream()
                .map(outcome -> wrongGateway && outcome.verdict() == Verdict.NOT_OFFERED
                        ? Outcome.of(
                                outcome.call(),
                                Verdict.FAILED,
                                outcome.note() + "; this host knows none of the service's paths")
                        : outcome)
                .toList();
    }
}
