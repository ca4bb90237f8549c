package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.internal.auth.Authenticator;
import io.hwspring.cloud.core.internal.auth.Renewable;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.Secrets;

/** A token from an earlier login. */
record TokenAuthenticator(Renewable<LoginToken> source, LoginToken token) implements Authenticator {

    @Override
    public void authenticate(HttpRequest request) {
        request.headers().put("X-Auth-Token", token.value());
    }

    @Override
    public void addTo(Secrets secrets) {
        secrets.add(token.value());
    }

    @Override
    public boolean renew(Deadline deadline) {
        source.reject(token);
        return true;
    }
}
