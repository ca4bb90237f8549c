package io.hwspring.cloud;

import io.hwspring.cloud.autoscaling.AsClient;
import io.hwspring.cloud.bss.BssClient;
import io.hwspring.cloud.cdn.CdnClient;
import io.hwspring.cloud.ces.CesClient;
import io.hwspring.cloud.core.config.CloudBuilder;
import io.hwspring.cloud.core.internal.Session;
import io.hwspring.cloud.cts.CtsClient;
import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.elb.ElbClient;
import io.hwspring.cloud.eps.EpsClient;
import io.hwspring.cloud.evs.EvsClient;
import io.hwspring.cloud.iam.IamClient;
import io.hwspring.cloud.ims.ImsClient;
import io.hwspring.cloud.internal.SessionOwner;
import io.hwspring.cloud.rds.RdsClient;
import io.hwspring.cloud.tms.TmsClient;
import io.hwspring.cloud.vpc.VpcClient;
import org.springframework.web.client.RestClient;

/**
 * The clients of one account in one region, and the way to others. Thread-safe; all clients and views share one
 * connection pool. Spring Boot applications inject it; others use {@link #builder()}.
 *
 * <pre>{@code
 * try (HuaweiCloud cloud = HuaweiCloud.builder().region("cn-north-4").accessKey(ak, sk).build()) {
 *     cloud.ecs().servers().list().forEach(server -> System.out.println(server.name()));
 * }
 * }</pre>
 */
public final class HuaweiCloud extends SessionOwner implements AutoCloseable {

    private final Session session;
    private final IamClient iam;
    private final ImsClient ims;
    private final VpcClient vpc;
    private final EcsClient ecs;
    private final EvsClient evs;
    private final AsClient autoscaling;
    private final CesClient ces;
    private final ElbClient elb;
    private final CtsClient cts;
    private final CdnClient cdn;
    private final BssClient bss;
    private final TmsClient tms;
    private final EpsClient eps;
    private final RdsClient rds;

    private HuaweiCloud(Session session) {
        super(session);
        this.session = session;
        this.iam = new IamClient(session);
        this.ims = new ImsClient(session);
        this.vpc = new VpcClient(session);
        this.ecs = new EcsClient(session);
        this.evs = new EvsClient(session);
        this.autoscaling = new AsClient(session);
        this.ces = new CesClient(session);
        this.elb = new ElbClient(session);
        this.cts = new CtsClient(session);
        this.cdn = new CdnClient(session);
        this.bss = new BssClient(session);
        this.tms = new TmsClient(session);
        this.eps = new EpsClient(session);
        this.rds = new RdsClient(session);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Identity and Access Management: users, groups, permissions, projects and credentials. */
    public IamClient iam() {
        return iam;
    }

    /** Image Management Service: the images that servers start from. */
    public ImsClient ims() {
        return ims;
    }

    /** Virtual Private Cloud: networks, security groups, elastic IPs and bandwidth. */
    public VpcClient vpc() {
        return vpc;
    }

    /** Elastic Cloud Server: virtual machines. */
    public EcsClient ecs() {
        return ecs;
    }

    /** Elastic Volume Service: disks and their snapshots. */
    public EvsClient evs() {
        return evs;
    }

    /** Auto Scaling: groups of servers that grow and shrink. */
    public AsClient autoscaling() {
        return autoscaling;
    }

    /** Cloud Eye: metrics and alarms. */
    public CesClient ces() {
        return ces;
    }

    /** Elastic Load Balance: load balancers and what they forward to. */
    public ElbClient elb() {
        return elb;
    }

    /** Cloud Trace Service: the record of who did what. */
    public CtsClient cts() {
        return cts;
    }

    /** Content Delivery Network: accelerated domains and their caches. */
    public CdnClient cdn() {
        return cdn;
    }

    /** Billing: orders, subscriptions, bills and balances. */
    public BssClient bss() {
        return bss;
    }

    /** Tag Management Service: tags across services and regions. */
    public TmsClient tms() {
        return tms;
    }

    /** Enterprise Project Management: groups of resources for billing and permissions. */
    public EpsClient eps() {
        return eps;
    }

    /** Relational Database Service: managed MySQL, PostgreSQL and SQL Server. */
    public RdsClient rds() {
        return rds;
    }

    /** A view of the same account in another region, whose project is looked up on first use. */
    public HuaweiCloud inRegion(String regionId) {
        return new HuaweiCloud(session.inRegion(regionId));
    }

    /** A view of another project in the same region. */
    public HuaweiCloud inProject(String projectId) {
        return new HuaweiCloud(session.inProject(projectId));
    }

    /** A view of an account that is configured under {@code huaweicloud.accounts.<name>}. */
    public HuaweiCloud account(String name) {
        return new HuaweiCloud(session.account(name));
    }

    /** The project's id. Unless it is configured, the first use asks IAM. */
    public String projectId() {
        return session.projectId();
    }

    /** The account's id. Unless it is configured, the first use asks IAM. */
    public String domainId() {
        return session.domainId();
    }

    /**
     * A client for any Huawei service, such as {@code smn}, with our endpoints, authentication, retries, errors and
     * metrics. It fills in {@code {project_id}} and {@code {domain_id}}, and refuses to call another host.
     */
    public RestClient restClient(String service) {
        return session.restClient(service);
    }

    /** Closes the connection pool. Closing a view does nothing. */
    @Override
    public void close() {
        session.close();
    }

    /** Takes the same settings as the {@code huaweicloud.*} properties. */
    public static final class Builder extends CloudBuilder<Builder> {

        private Builder() {}

        /** Checks the settings, and sends no request. */
        public HuaweiCloud build() {
            return new HuaweiCloud(open());
        }
    }
}
