package io.hwspring.cloud.iam;

import io.hwspring.cloud.iam.model.AgencyTokenRequest;
import io.hwspring.cloud.iam.model.ExchangeTokenRequest;
import io.hwspring.cloud.iam.model.LogInRequest;
import io.hwspring.cloud.iam.model.Token;

/** The hand-written methods of {@link Tokens}. */
final class TokensExtension {

    private TokensExtension() {}

    /**
     * Obtains a token for global services, as a user of the client's own account. A refused login is never repeated,
     * since as few as three lock the user. The client goes on using its own credentials.
     */
    static Token logIn(Tokens tokens, String username, String password) {
        return tokens.logIn(request -> request.username(username).password(password));
    }

    /**
     * Obtains a token with a user's password. A refused login is never repeated, since as few as three lock the user.
     * The client goes on using its own credentials.
     */
    static Token logIn(Tokens tokens, LogInRequest request) {
        return tokens.sendLogin(AuthRequests.login("iam tokens.logIn", tokens.executor(), request, null));
    }

    /** Obtains a token with a user's password and the present code of their virtual MFA device. */
    static Token logInWithMfa(Tokens tokens, String userId, String passcode, LogInRequest request) {
        String operation = "iam tokens.logInWithMfa";
        return tokens.sendMfaLogin(AuthRequests.login(
                operation, tokens.executor(), request, AuthRequests.totp(operation, userId, passcode)));
    }

    /** Obtains a token for another account, through its agency. The caller needs the role Agent Operator. */
    static Token assumeAgency(Tokens tokens, AgencyTokenRequest request) {
        return tokens.sendAgencyLogin(AuthRequests.agencyToken("iam tokens.assumeAgency", request));
    }

    /** Exchanges the token that a federated login gave, which has no scope, for one that services accept. */
    static Token exchange(Tokens tokens, ExchangeTokenRequest request) {
        return tokens.sendExchange(AuthRequests.exchange("iam tokens.exchange", tokens.executor(), request));
    }

    /**
     * Replaces the client's own tokens or temporary keys now. It renews them by itself before they expire, so this is
     * seldom needed.
     */
    static void refresh(Tokens tokens) {
        tokens.executor().refreshCredentials();
    }
}
