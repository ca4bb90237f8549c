package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.smn.InvalidSmnMessageException;
import io.hwspring.cloud.smn.SmnClient;
import io.hwspring.cloud.smn.SmnMessage;
import io.hwspring.cloud.smn.SmnMessageVerifier;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.http.HttpStatus;

/** Takes one callback from its body to its answer. SMN sends a message again after a 5xx, and never after a 4xx. */
final class SmnDispatcher {

    private static final Log LOG = LogFactory.getLog(HuaweiCloudSmnAutoConfiguration.class);
    private static final int REMEMBERED = 100_000;

    private final List<SmnListenerMethod> listeners;
    private final SmnMessageVerifier verifier;
    private final SmnDeliveries deliveries = new SmnDeliveries(REMEMBERED);

    private interface Work {
        void run() throws ReflectiveOperationException;
    }

    SmnDispatcher(SmnClient smn, List<SmnListenerMethod> listeners) {
        for (SmnListenerMethod listener : listeners) {
            try {
                new SmnMessageVerifier(smn, listener.topics());
            } catch (IllegalArgumentException e) {
                throw listener.refuse(
                        "has the topics " + listener.topics(), "Give one or more, each as a topic's name or its URN.");
            }
        }
        this.listeners = listeners;
        this.verifier = new SmnMessageVerifier(
                smn, listeners.stream().flatMap(each -> each.topics().stream()).toList());
    }

    HttpStatus receive(InputStream request) throws IOException {
        byte[] body = request.readNBytes(verifier.maxBodySize() + 1);
        try {
            SmnMessage message = verifier.verify(body);
            return switch (message.type()) {
                case NOTIFICATION -> notifyListeners(message);
                case SUBSCRIPTION_CONFIRMATION -> once(message, "The confirmation", () -> confirm(message));
                case UNSUBSCRIBE_CONFIRMATION -> {
                    LOG.warn("A subscription of this application to " + message.topicUrn() + " has been cancelled");
                    yield HttpStatus.OK;
                }
            };
        } catch (InvalidSmnMessageException e) {
            LOG.warn(e.getMessage());
            return body.length > verifier.maxBodySize() ? HttpStatus.valueOf(413) : HttpStatus.BAD_REQUEST;
        } catch (HuaweiCloudException e) {
            LOG.warn("An SMN callback could not be checked: " + e.getMessage());
            return HttpStatus.SERVICE_UNAVAILABLE;
        }
    }

    private void confirm(SmnMessage message) {
        verifier.confirm(message);
        LOG.info("Confirmed a subscription to " + message.topicUrn());
    }

    /** Every listener gets its turn, and the next delivery is only for those that failed. */
    private HttpStatus notifyListeners(SmnMessage message) {
        HttpStatus answer = HttpStatus.OK;
        for (SmnListenerMethod listener : listeners) {
            if (listener.topics().stream().anyMatch(topic -> verifier.isOfTopic(message, topic))) {
                HttpStatus own = once(message, "The listener " + listener, () -> listener.call(message));
                answer = own == HttpStatus.OK ? answer : own;
            }
        }
        return answer;
    }

    /** Lets nothing be thrown, since the application's exception handlers might answer with a 2xx or a 4xx. */
    private HttpStatus once(SmnMessage message, String worker, Work work) {
        String key = worker + '\n' + message.topicUrn() + '\n' + message.id();
        SmnDeliveries.State before = deliveries.begin(key);
        if (before != SmnDeliveries.State.NEW) {
            // One that is under way may still fail.
            return before == SmnDeliveries.State.DONE ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE;
        }
        boolean done = false;
        try {
            work.run();
            done = true;
            return HttpStatus.OK;
        } catch (ReflectiveOperationException | RuntimeException e) {
            LOG.error(
                    worker + " failed on " + message + ", so SMN is asked to send it again",
                    e instanceof InvocationTargetException ? e.getCause() : e);
            return HttpStatus.INTERNAL_SERVER_ERROR;
        } finally {
            deliveries.end(key, done);
        }
    }
}
