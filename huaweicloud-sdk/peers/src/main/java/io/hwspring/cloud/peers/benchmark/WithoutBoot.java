package io.hwspring.cloud.peers.benchmark;

import io.hwspring.cloud.HuaweiCloud;

/** Prints our client's first reply in a new JVM. Like Huawei's beside it, it is built by hand. */
final class WithoutBoot {

    private WithoutBoot() {}

    public static void main(String[] args) {
        try (HuaweiCloud cloud = HuaweiCloud.builder()
                .region(Account.REGION)
                .projectId(Account.PROJECT_ID)
                .accessKey(Account.ACCESS_KEY, Account.SECRET_KEY)
                .endpoint("ecs", Account.endpoint(Integer.parseInt(args[0])))
                .build()) {
            System.out.println(cloud.ecs().servers().get(Account.SERVER_ID).id());
        }
    }
}
