package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.internal.auth.CredentialChain;
import io.hwspring.cloud.core.internal.auth.Lockouts;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.pipeline.Pipeline;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All accounts of one client, and what they share. */
public final class Accounts {

    private final Pipeline pipeline;
    private final ServiceNames names;
    private final Lockouts lockouts;
    private final Map<String, Account> named = new LinkedHashMap<>();

    /** Those that only lend their key to an agency too. */
    private final List<Account> all = new ArrayList<>();

    private final Account main;

    /** @throws ConfigurationException if a setting is wrong or half made */
    public Accounts(CloudSettings settings, Pipeline pipeline) {
        this.pipeline = pipeline;
        this.names = new ServiceNames(pipeline.services());
        this.lockouts = new Lockouts(settings.process.time());
        this.main = read(settings, settings.account, Property.ROOT, null);
        for (Map.Entry<String, AccountSettings> each : settings.accounts.entrySet()) {
            named.put(
                    each.getKey(),
                    read(settings, each.getValue(), Property.ROOT.child("accounts." + each.getKey()), main.profile()));
        }
    }

    private Account read(
            CloudSettings shared, AccountSettings settings, Property root, @Nullable AccountProfile parent) {
        OidcExchange oidc = new OidcExchange(pipeline);
        CredentialChain chain =
                new CredentialChain(settings, root, shared, pipeline.clock(), pipeline.transport(), oidc);
        AccountProfile profile =
                AccountProfile.read(settings, root, chain, names, shared.process.environment(), parent);
        Agency agency = Agency.read(settings, root.child("auth.agency"));
        // With an agency, the configured ids are the other account's; those that came with the key are its owner's.
        Account owner = add(agency == null ? profile.withIdsOfCredentials() : profile.ofKeyOwner());
        oidc.logInTo(owner.home());
        return agency == null ? owner : add(profile.withCredentials(owner.assume(agency)));
    }

    private Account add(AccountProfile profile) {
        Account account = new Account(profile, new IamApi(pipeline, names), lockouts, pipeline.clock());
        all.add(account);
        return account;
    }

    public Account main() {
        return main;
    }

    /** @throws IllegalArgumentException if there is none of that name */
    public Account named(String name) {
        Account account = named.get(name);
        if (account != null) {
            return account;
        }
        // Names that come from environment variables have lost their case and their hyphens.
        List<Account> alike = named.entrySet().stream()
                .filter(known -> Property.fold(known.getKey()).equals(Property.fold(name)))
                .map(Map.Entry::getValue)
                .toList();
        if (alike.size() != 1) {
            throw new IllegalArgumentException("There is no huaweicloud.accounts." + new Secrets().scrub(name)
                    + "; the named accounts are " + named.keySet());
        }
        return alike.get(0);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(named.keySet());
    }

    /** Drops all that has been learnt from the cloud: tokens, keys, refusals, ids and its time. */
    public void forget() {
        pipeline.clock().forget();
        lockouts.forget();
        all.forEach(Account::forget);
    }
}
