package io.hwspring.cloud.checks.recipes;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.HuaweiCloudException;
import java.util.ArrayList;
import java.util.List;

class Inventory {

    static List<String> report(HuaweiCloud cloud, List<String> regions) {
        List<String> lines = new ArrayList<>();
        for (String account : cloud.accountNames()) {
            for (String region : regions) {
                lines.add(account + " in " + region + ": "
                        + count(cloud.account(account).inRegion(region)));
            }
        }
        return lines;
    }

    private static String count(HuaweiCloud view) {
        try {
            long servers = view.ecs().servers().list().stream().count();
            long groups = view.autoscaling().groups().list().stream().count();
            return servers + " servers, " + groups + " scaling groups";
        } catch (HuaweiCloudException e) {
            // One region that an account may not use should not end the report.
            return "unknown: " + e.getMessage();
        }
    }
}
