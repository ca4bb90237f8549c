package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.internal.auth.Renewable;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.http.Message;
import io.hwspring.cloud.core.internal.text.Secrets;

/** A token from an earlier login. */
final class TokenPass extends Pass {

    private final Renewable<Token> source;
    private final Token token;

    TokenPass(Renewable<Token> source, Budget budget) {
        this.source = source;
        this.token = source.get(budget);
    }

    @Override
    public void stamp(Message message) {
        message.headers().put("X-Auth-Token", token.value);
    }

    @Override
    public void addTo(Secrets secrets) {
        secrets.add(token.value);
    }

    @Override
    boolean renew(Budget budget) {
        source.reject(token);
        return true;
    }
}
