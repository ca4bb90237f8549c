package io.hwspring.cloud.smn;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.session.Session;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collection;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks that a callback is for one of the application's topics, and that SMN signed it. {@link SmnListener} does this
 * by itself; this class is for other web stacks. It is thread-safe and keeps the certificates, so keep one. Its methods
 * block.
 *
 * <pre>{@code
 * SmnMessageVerifier verifier = new SmnMessageVerifier(smn, List.of("alarms"));
 * SmnMessage message = verifier.verify(body);
 * }</pre>
 */
public final class SmnMessageVerifier {

    /** A message has up to 256 KB, and JSON may take six bytes for each of its own. */
    private static final int LARGEST_BODY = 1600 * 1024;

    private static final String NAME = "[A-Za-z0-9][\\w-]{0,254}";
    private static final Pattern URN =
            Pattern.compile("urn:smn:([a-z0-9]+(?:-[a-z0-9]+){0,7}):[\\w-]{1,64}:(" + NAME + ")");

    private final SmnClient smn;
    private final Set<String> topics;
    private final SigningKeys keys = new SigningKeys();

    /**
     * Sends nothing.
     *
     * @param topics those to accept: names in the client's region and project, or URNs
     */
    public SmnMessageVerifier(SmnClient smn, Collection<String> topics) {
        if (topics.isEmpty()) {
            throw new IllegalArgumentException("smn: there must be at least one topic");
        }
        for (String topic : topics) {
            if (!topic.matches(NAME) && !URN.matcher(topic).matches()) {
                throw new IllegalArgumentException("smn: '" + topic + "' is neither a topic's name nor its URN");
            }
        }
        this.smn = smn;
        this.topics = Set.copyOf(topics);
    }

    /** The most bytes that a callback's body can have. Read no more than this and one from a request. */
    public int maxBodySize() {
        return LARGEST_BODY;
    }

    /**
     * Checks the topic, and then the signature. The certificate is fetched only from SMN's address in the topic's region.
     * A message that comes twice is accepted twice.
     *
     * @throws InvalidSmnMessageException if the callback is not to be believed
     * @throws HuaweiCloudException if the certificate could not be fetched. Answer with a 5xx, so that SMN tries again
     */
    public SmnMessage verify(byte[] body) {
        if (body.length > LARGEST_BODY) {
            throw new InvalidSmnMessageException("it has more than " + LARGEST_BODY + " bytes");
        }
        Callback callback = new Callback(body);
        SmnMessage message = callback.message();
        if (topics.stream().noneMatch(topic -> isOfTopic(message, topic))) {
            throw new InvalidSmnMessageException(message.topicUrn() + " is not one of the application's topics");
        }
        if (!callback.isSignedBy(
                keys.at(callback.certificateUrl(), urnOf(message).group(1), session()))) {
            throw new InvalidSmnMessageException("its signature is wrong");
        }
        return message;
    }

    /** Whether a message is of a topic, which is a name in the client's region and project, or a URN. */
    public boolean isOfTopic(SmnMessage message, String topic) {
        Matcher urn = urnOf(message);
        return topic.equals(message.topicUrn()) || (topic.equals(urn.group(2)) && isOwn(urn));
    }

    /** The region comes first, since the project's id may take a request. */
    private boolean isOwn(Matcher urn) {
        return urn.group(1).equals(session().regionId()) && urn.group().equals(TopicUrns.of(session(), urn.group(2)));
    }

    private static Matcher urnOf(SmnMessage message) {
        Matcher urn = URN.matcher(message.topicUrn());
        if (!urn.matches()) {
            throw new InvalidSmnMessageException("its topic_urn is not a topic's URN");
        }
        return urn;
    }

    /**
     * Accepts a subscription by calling the address that SMN signed, with no credentials and following no redirect.
     *
     * @param message a {@link SmnMessage.Type#SUBSCRIPTION_CONFIRMATION} from {@link #verify}
     * @throws HuaweiCloudException if the address did not answer with a success
     */
    public void confirm(SmnMessage message) {
        String url = message.subscribeUrl();
        // The address of an UnsubscribeConfirmation would undo what somebody has just asked for.
        if (message.type() != SmnMessage.Type.SUBSCRIPTION_CONFIRMATION || url == null) {
            throw new IllegalArgumentException("smn: " + message + " is not a subscription to confirm");
        }
        boolean plain =
                session().inRegion(urnOf(message).group(1)).endpoint("smn").startsWith("http://");
        URI address = subscribeAddress(url, plain);
        int status = session().getAnonymously(address, SigningKeys.TIME_LIMIT).status();
        if (status / 100 != 2) {
            throw new HuaweiCloudException("smn: " + address.getHost() + " answered HTTP " + status
                    + " to the confirmation of a subscription to " + message.topicUrn());
        }
    }

    /** @param plain whether SMN itself is reached without TLS, as an emulator is */
    private static URI subscribeAddress(String url, boolean plain) {
        try {
            URI address = new URI(url);
            boolean web = "https".equals(address.getScheme()) || (plain && "http".equals(address.getScheme()));
            if (web && address.getHost() != null && address.getRawUserInfo() == null) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw new InvalidSmnMessageException("its subscribe_url is not a URL");
        }
        throw new InvalidSmnMessageException("its subscribe_url is not a plain https address");
    }

    private Session session() {
        if (smn.topics().executor() instanceof Session session) {
            return session;
        }
        throw new IllegalStateException("smn: a verifier needs a client that HuaweiCloud made");
    }
}
