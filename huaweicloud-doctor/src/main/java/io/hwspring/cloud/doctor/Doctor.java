package io.hwspring.cloud.doctor;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.service.AuthScope;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.doctor.ServiceCalls.GetCall;
import io.hwspring.cloud.doctor.ServiceCalls.ListCall;
import io.hwspring.cloud.internal.Sessions;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run: it logs in, and then makes each service's calls. */
final class Doctor {

    private static final String LOGIN = "login";

    private final HuaweiCloud cloud;
    private final Session session;
    private final Traffic traffic;
    private final boolean emulated;
    private final PrintStream progress;
    private final PacedCalls calls;
    private final Redaction redaction;
    private final Failures failures;
    private final Differences differences = new Differences();
    private final StopRules stopRules = new StopRules();

    /** @param emulated whether the client's cloud is an emulator in this process */
    Doctor(HuaweiCloud cloud, Traffic traffic, boolean emulated, PrintStream progress) {
        this.cloud = cloud;
        this.session = Sessions.of(cloud).orElseThrow();
        this.traffic = traffic;
        this.emulated = emulated;
        this.progress = progress;
        this.calls = new PacedCalls(session.time(), traffic);
        this.redaction = new Redaction(session.services().all(), traffic::isAccountValue);
        this.failures = new Failures(redaction);
    }

    /** @throws ConfigurationException if a setting is missing or wrong before anything is sent */
    Report examine(Options options) {
        List<ServiceCalls> services = options.select(session::serviceId);
        List<Section> sections = new ArrayList<>();
        Optional<Section> failedLogin = logIn(services);
        failedLogin.ifPresent(sections::add);
        List<String> unchecked = new ArrayList<>();
        for (ServiceCalls service : services) {
            if (failedLogin.isPresent() || stopRules.runStopped().isPresent()) {
                unchecked.add(service.service());
                continue;
            }
            progress.print("[" + (sections.size() + 1) + "/" + services.size() + "] " + service.service() + " ");
            progress.flush();
            sections.add(examine(service));
            progress.println();
        }
        List<String> remarks = new ArrayList<>();
        stopRules.runStopped().ifPresent(reason -> remarks.add("Stopped. " + reason));
        if (!unchecked.isEmpty()) {
            remarks.add("Not checked: " + String.join(", ", unchecked));
        }
        List<String> settings = new SettingsSummary(session, redaction, emulated).lines(calls.cloudAhead());
        return new Report(settings, sections, remarks, redaction);
    }

    /** Obtains the credentials and the project's id, so that a wrong one fails once. Empty if that works. */
    private Optional<Section> logIn(List<ServiceCalls> services) {
        boolean needsProject = services.stream()
                .anyMatch(each -> session.services().get(each.service()).scope() == AuthScope.PROJECT);
        try {
            calls.send(() -> {
                session.refreshCredentials();
                return needsProject ? session.projectId() : "";
            });
            return Optional.empty();
        } catch (HuaweiCloudException e) {
            if (e instanceof ConfigurationException && traffic.address().isEmpty()) {
                throw e;
            }
            Outcome failure = failures.of(LOGIN, e);
            Section section = new Section("The login and the look-up of the project");
            // Whatever the cause, a run that checked nothing is no success.
            record(section, Outcome.of(LOGIN, Verdict.FAILED, failure.note(), failure.obstacle()));
            return Optional.of(section);
        }
    }

    private Section examine(ServiceCalls service) {
        Section section = new Section(service.service());
        stopRules.beginService();
        service.lists().forEach(list -> examine(list, section));
        service.leftOut().forEach((call, reason) -> section.add(Outcome.of(call, Verdict.LEFT_OUT, reason)));
        return section;
    }

    private <T> void examine(ListCall<T> list, Section section) {
        List<T> items = new ArrayList<>();
        send(list.name(), section, () -> {
            items.addAll(list.firstPage(cloud));
            return items.isEmpty()
                    ? ofEmptyList(list.name())
                    : Outcome.answered(list.name(), "", differences.in(items));
        });
        GetCall<T> get = list.get();
        Optional<T> first = list.firstIn(session.region(), items);
        if (get == null || first.isEmpty()) {
            return;
        }
        String id = idOf(first.get(), get);
        if (id == null) {
            section.add(Outcome.of(get.name(), Verdict.NOT_TRIED, "the list's first item came without its id"));
            return;
        }
        send(get.name(), section, () -> {
            Object item = get.call().apply(cloud, id);
            return Outcome.answered(get.name(), "", differences.in(List.of(item)));
        });
    }

    /** The clients take a list that is missing for an empty one, as they must, and would miss one that has moved. */
    private Outcome ofEmptyList(String call) {
        Set<Difference> unread = new LinkedHashSet<>(traffic.listsOfObjects());
        return unread.isEmpty()
                ? Outcome.of(call, Verdict.EMPTY, "")
                : Outcome.answered(call, "we read no item, but the reply has a list", unread);
    }

    private static <T> @Nullable String idOf(T item, GetCall<T> get) {
        try {
            return get.id().apply(item);
        } catch (HuaweiCloudException absent) {
            return null;
        }
    }

    private void send(String call, Section section, Supplier<Outcome> request) {
        if (!stopRules.allowCall()) {
            section.add(Outcome.of(call, Verdict.NOT_TRIED, ""));
            return;
        }
        Outcome outcome;
        try {
            outcome = calls.send(request);
        } catch (RuntimeException e) {
            outcome = failures.of(call, e);
        }
        record(section, outcome);
        progress.print(outcome.verdict() == Verdict.FAILED ? 'x' : '.');
        progress.flush();
    }

    private void record(Section section, Outcome outcome) {
        section.add(outcome);
        traffic.address().map(redaction::host).ifPresent(section::addHost);
        stopRules.record(outcome, traffic.wasAccepted());
    }
}
