package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.auth.Lockouts;
import io.hwspring.cloud.core.internal.call.Timekeeper;
import io.hwspring.cloud.core.internal.http.HttpSettings;
import io.hwspring.cloud.core.internal.http.Transport;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Surroundings;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What all accounts of one client share. */
final class Engine {

    final Transport transport;
    final RetryPolicy retries;
    final ObservationRegistry observations;
    final Surroundings surroundings;
    final Timekeeper time;
    final CloudClock clock;
    final Lockouts lockouts;
    final List<Account> accounts = new CopyOnWriteArrayList<>();
    final List<RetryListener> retryListeners = new CopyOnWriteArrayList<>();

    Engine(CloudSettings settings) {
        transport = new Transport(new HttpSettings(settings));
        retries = new RetryPolicy(settings);
        observations = settings.observationRegistry;
        surroundings = settings.surroundings;
        time = surroundings.time();
        clock = new CloudClock(time);
        lockouts = new Lockouts(time);
    }

    /** Those that only lend their key to an agency are registered too. */
    Account register(AccountProfile profile) {
        Account account = new Account(this, profile);
        accounts.add(account);
        return account;
    }

    void forget() {
        clock.forget();
        lockouts.forget();
        accounts.forEach(Account::forget);
    }
}
