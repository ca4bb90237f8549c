package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.text.PercentEncoding;
import io.hwspring.cloud.core.internal.text.Secrets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One attempt to send a message: what the transport needs to know, and what it found out. For one thread. */
public final class Exchange {

    final Message message;
    final Credential credential;
    final Budget budget;
    boolean direct;
    boolean checkConnection = true;
    boolean sent;
    boolean uploadStarted;

    @Nullable
    Response reply;

    /** What vouches for a message. */
    public interface Credential {

        Credential NONE = new Credential() {
            @Override
            public void stamp(Message message) {}

            @Override
            public void addTo(Secrets secrets) {}
        };

        /** Called last of all, after the interceptors. */
        void stamp(Message message);

        void addTo(Secrets secrets);
    }

    public Exchange(Message message, Credential credential, Budget budget) {
        this.message = message;
        this.credential = credential;
        this.budget = budget;
    }

    /** For an address on this machine or its link: no proxy, and no interceptors. */
    public Exchange direct() {
        direct = true;
        return this;
    }

    /** Saves the millisecond that it takes to check a recently used connection, where a failure would be retried. */
    public Exchange trustConnection(boolean trust) {
        checkConnection = !trust;
        return this;
    }

    /** Whether any of the request may have reached the server. */
    public boolean sent() {
        return sent;
    }

    /** Whether the body can still be sent from its start. */
    public boolean canResend() {
        Upload upload = message.upload();
        return upload == null || upload.isRepeatable() || !uploadStarted;
    }

    /** Everything in this request that a reply or a log must not repeat. */
    public Secrets secrets() {
        Secrets secrets = new Secrets();
        credential.addTo(secrets);
        message.headers().forEach((name, value) -> secrets.add(Secrets.isSecretName(name) ? value : null));
        for (Map.Entry<String, String> parameter : PercentEncoding.parameters(message.query())) {
            secrets.add(Secrets.isSecretName(parameter.getKey()) ? parameter.getValue() : null);
        }
        byte[] body = message.body();
        return body == null ? secrets : secrets.addFieldsOf(body);
    }
}
