package io.hwspring.cloud.emulator;

import io.hwspring.cloud.emulator.internal.identity.Owner;
import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Seeds;
import io.hwspring.cloud.emulator.internal.kit.World;
import io.hwspring.cloud.emulator.internal.server.EmulatorServer;
import io.hwspring.cloud.emulator.internal.server.Services;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A stateful Huawei Cloud that speaks HTTP and keeps all but large objects in memory. It is safe for concurrent use.
 *
 * <pre>{@code
 * try (HuaweiCloudEmulator emulator = HuaweiCloudEmulator.start()) {
 *     emulator.nextCalls("ecs", 2).throttle();
 *     // Point a client at emulator.endpoint(), with emulator.accessKey() and emulator.secretKey().
 * }
 * }</pre>
 */
public final class HuaweiCloudEmulator implements AutoCloseable {
    private static final String DOMAIN_ID = "0e5a1c0de0d04a1e8000000000000001";
    private static final String DOMAIN_NAME = "emulator";

    private final String region;
    private final String projectId;
    private final Owner owner;
    private final World world;
    private final EmulatorServer server;

    private HuaweiCloudEmulator(Builder settings) {
        region = settings.region;
        projectId = Ids.hex(DOMAIN_ID + "/" + region);
        owner = settings.owner;
        world = new World(settings.clock, DOMAIN_ID, DOMAIN_NAME, region, projectId, settings.realistic);
        InetSocketAddress address = new InetSocketAddress(settings.host, settings.port);
        if (address.isUnresolved()) {
            throw new IllegalArgumentException("The emulator cannot listen on the unknown host " + settings.host);
        }
        try {
            server = new EmulatorServer(address, world, owner, settings.jobDuration);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "The emulator cannot listen on " + settings.host + ":" + settings.port + ": " + e.getMessage(), e);
        }
    }

    /** Starts one on a free loopback port. */
    public static HuaweiCloudEmulator start() {
        return builder().start();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** {@code http://127.0.0.1:<port>/{service}}: the value for {@code huaweicloud.endpoint}. */
    public String endpoint() {
        return server.origin() + "/{service}";
    }

    /** One service's endpoint, for a client that takes no template. */
    public String endpoint(String service) {
        return server.origin() + "/" + known(service);
    }

    public int port() {
        return server.port();
    }

    /** The default region. Any other has a project of its own, made on first use. */
    public String region() {
        return region;
    }

    public String accessKey() {
        return owner.accessKey();
    }

    public String secretKey() {
        return owner.secretKey();
    }

    /** The project of the default region. */
    public String projectId() {
        return projectId;
    }

    /** The project of any region. */
    public String projectId(String regionId) {
        return world.locked(
                () -> world.account().regionProject(checkedRegion(regionId)).id());
    }

    public String domainId() {
        return DOMAIN_ID;
    }

    public String domainName() {
        return DOMAIN_NAME;
    }

    public String username() {
        return owner.username();
    }

    public String password() {
        return owner.password();
    }

    /** A public Linux image that every project has. */
    public String imageId() {
        return Seeds.IMAGE_ID;
    }

    /** A server flavor that every project has. */
    public String flavorId() {
        return Seeds.FLAVOR_ID;
    }

    /** An availability zone of the default region. */
    public String availabilityZone() {
        return Seeds.availabilityZones(region).get(0);
    }

    /** The next call to a service, such as {@code ecs}. */
    public NextCalls nextCall(String service) {
        return nextCalls(service, 1);
    }

    public NextCalls nextCalls(String service, int count) {
        String name = known(service);
        return new NextCalls(server.faults(), request -> request.service().equals(name), count);
    }

    /** The next calls to any service, a client's log-in and look-up of its project included. */
    public NextCalls nextCalls(int count) {
        return new NextCalls(server.faults(), request -> true, count);
    }

    /** Makes the next job that is started fail, and undoes what it had begun. */
    public void failNextJob() {
        world.change(() -> world.jobs().failNext(new ApiError(500, null, "The emulator was told to fail this job")));
    }

    public void failNextJob(String errorCode, String reason) {
        world.change(() -> world.jobs().failNext(new ApiError(500, errorCode, reason)));
    }

    /** How long the jobs started from now on take, by the emulator's clock. A realistic one's take seconds at least. */
    public void jobDuration(Duration duration) {
        world.change(() -> world.jobs().pace(notNegative(duration)));
    }

    /** Expires every token and temporary key issued so far. */
    public void expireTokens() {
        world.change(server.sessions()::expireAll);
    }

    /** Gives paged lists at most this many items a page, whatever the client asks for. */
    public void maxPageSize(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("A page has at least 1 item, not " + size);
        }
        world.change(() -> world.pageSizeCap(size));
    }

    /** Moves the emulator's clock. Signatures are refused when it differs from the client's by over 15 minutes. */
    public void advanceClock(Duration amount) {
        world.change(() -> world.advanceClock(amount));
    }

    /** The time by the emulator's clock. */
    public Instant now() {
        return world.now();
    }

    /** The requests received, oldest first: the latest 10,000, or fewer if they and their replies exceed 32 MB. */
    public List<RecordedRequest> requests() {
        return server.log().snapshot(RecordedRequest::new);
    }

    public List<RecordedRequest> requests(String service) {
        String name = known(service);
        return requests().stream()
                .filter(request -> request.service().equals(name))
                .toList();
    }

    public void clearRequests() {
        server.log().clear();
    }

    /**
     * Returns to the state at the start: no resources, faults or recorded requests, and the builder's clock and job
     * duration. Keys, tokens and project ids stay valid, so clients can be reused.
     */
    public void reset() {
        server.reset();
    }

    @Override
    public void close() {
        server.close();
    }

    private String known(String service) {
        String name = service.toLowerCase(Locale.ROOT);
        if (!Services.NAMES.contains(name)) {
            throw new IllegalArgumentException(
                    "The emulator has no service '" + service + "'. It has " + Services.NAMES);
        }
        return name;
    }

    private static Duration notNegative(Duration duration) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("A job's duration must not be negative: " + duration);
        }
        return duration;
    }

    private static String checkedRegion(String region) {
        if (!Account.isRegionId(region)) {
            throw new IllegalArgumentException("'" + region + "' is not a region id such as cn-north-4");
        }
        return region;
    }

    /** The settings of an emulator. */
    public static final class Builder {
        private String host = "127.0.0.1";
        private int port;
        private String region = "cn-north-4";
        private Clock clock = Clock.systemUTC();
        private Duration jobDuration = Duration.ZERO;
        private boolean realistic;
        private Owner owner = new Owner(
                "developer", "Emulator-password-1", "EMULATORACCESSKEY001", "EmulatorSecretKeyThatOpensNothingElse001");

        private Builder() {}

        /** The address to listen on; {@code 127.0.0.1} by default. */
        public Builder host(String host) {
            this.host = host;
            return this;
        }

        /** A free one by default. */
        public Builder port(int port) {
            this.port = port;
            return this;
        }

        /** {@code cn-north-4} by default. */
        public Builder region(String region) {
            this.region = checkedRegion(region);
            return this;
        }

        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /** How long a job takes. By default it is done before the next request. */
        public Builder jobDuration(Duration jobDuration) {
            this.jobDuration = notNegative(jobDuration);
            return this;
        }

        /**
         * Makes the emulator lag as the cloud does, for a few seconds by its own clock: jobs take a moment, new things
         * show late, and what is not ready is refused. Off by default.
         */
        public Builder realistic(boolean realistic) {
            this.realistic = realistic;
            return this;
        }

        /** Replaces the default key, which is the same for everyone. */
        public Builder accessKey(String accessKey, String secretKey) {
            owner = new Owner(
                    owner.username(), owner.password(), text(accessKey, "access key"), text(secretKey, "secret key"));
            return this;
        }

        /** Replaces the default user, who is the same for everyone. */
        public Builder user(String username, String password) {
            owner = new Owner(
                    text(username, "user name"), text(password, "password"), owner.accessKey(), owner.secretKey());
            return this;
        }

        /** @throws UncheckedIOException if the port is taken */
        public HuaweiCloudEmulator start() {
            return new HuaweiCloudEmulator(this);
        }

        private static String text(String value, String name) {
            if (value.isBlank()) {
                throw new IllegalArgumentException("The " + name + " must not be blank");
            }
            return value;
        }
    }
}
