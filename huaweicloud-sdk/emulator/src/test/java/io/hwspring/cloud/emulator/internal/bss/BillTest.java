package io.hwspring.cloud.emulator.internal.bss;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BillTest {
    private static final String BILL = "/v2/bills/customer-bills/monthly-sum?bill_cycle=";

    /** It is June already in UTC+8. */
    @RegisterExtension
    final TestCloud cloud = new TestCloud(
            HuaweiCloudEmulator.builder().clock(Clock.fixed(Instant.parse("2024-05-31T17:00:00Z"), ZoneOffset.UTC)));

    @Test
    void aMonthsBillSumsTheOrdersPaidInIt() {
        Client bss = cloud.client("bss");
        for (boolean paid : List.of(true, true, false)) {
            cloud.client("vpc")
                    .post(
                            "/v2.0/{project_id}/publicips",
                            "{'publicip':{'type':'5_bgp'},'bandwidth':{'share_type':'PER','size':1},"
                                    + "'extendParam':{'charge_mode':'prePaid','period_num':3,'is_auto_pay':%s}}",
                            paid)
                    .ok();
        }

        Response june = bss.get(BILL + "2024-06").ok();
        assertThat(june.each("bill_sums", "service_type_code")).containsExactly("hws.service.type.vpc");
        assertThat(june.integer("bill_sums.0.consume_amount")).isEqualTo(2 * 3 * 100);
        assertThat(june.integer("consume_amount")).isEqualTo(2 * 3 * 100);
        assertThat(bss.get(BILL + "2024-05").objs("bill_sums")).isEmpty();
        assertThat(bss.get(BILL + "2024-06&service_type_code=hws.service.type.ec2")
                        .objs("bill_sums"))
                .isEmpty();
        bss.get(BILL + "June").expect(400);
    }
}
