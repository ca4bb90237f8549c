package io.hwspring.cloud.core.config;

import io.hwspring.cloud.core.internal.settings.AccountSettings;

/**
 * A named account. It takes the default account's region, cloud, site and endpoints unless it sets its own, and never
 * its secrets or ids.
 */
public final class AccountOptions extends AccountBuilder<AccountOptions> {

    AccountOptions(AccountSettings account) {
        super(account);
    }
}
