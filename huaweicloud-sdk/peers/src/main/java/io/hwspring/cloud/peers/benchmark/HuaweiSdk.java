package io.hwspring.cloud.peers.benchmark;

import com.huaweicloud.sdk.core.auth.BasicCredentials;
import com.huaweicloud.sdk.core.http.HttpConfig;
import com.huaweicloud.sdk.ecs.v2.EcsClient;
import com.huaweicloud.sdk.ecs.v2.model.ListServersDetailsRequest;
import com.huaweicloud.sdk.ecs.v2.model.ShowServerRequest;
import java.util.List;
import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionPool;

/** Huawei's client. It has a project id, an endpoint and no region, or it would call a metadata address or IAM. */
final class HuaweiSdk implements Contender {

    private final EcsClient ecs;

    HuaweiSdk(int port) {
        ecs = EcsClient.newBuilder()
                .withCredential(new BasicCredentials()
                        .withAk(Account.ACCESS_KEY)
                        .withSk(Account.SECRET_KEY)
                        .withProjectId(Account.PROJECT_ID)
                        .withIamEndpoint(Account.endpoint(port)))
                .withEndpoints(List.of(Account.endpoint(port)))
                // As many as ours keeps. With its default of five, many threads would keep reconnecting.
                .withHttpConfig(HttpConfig.getDefaultHttpConfig()
                        .withConnectionPool(new ConnectionPool(100, 5, TimeUnit.MINUTES)))
                .build();
    }

    /** Prints the first reply of a new JVM. */
    public static void main(String[] args) {
        System.out.println(new HuaweiSdk(Integer.parseInt(args[0])).one());
    }

    @Override
    public String one() {
        return ecs.showServer(new ShowServerRequest().withServerId(Account.SERVER_ID))
                .getServer()
                .getId();
    }

    @Override
    public List<?> page(int size) {
        return ecs.listServersDetails(
                        new ListServersDetailsRequest().withOffset(1).withLimit(size))
                .getServers();
    }
}
