package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;

/** Handing a volume to another project of the region. */
final class Transfers {

    private static final String TRANSFERS = "/v2/{project_id}/os-volume-transfer";
    private static final String TRANSFER = TRANSFERS + "/{transfer_id}";

    private Transfers() {}

    static void register(Routes api) {
        api.post(TRANSFERS, Transfers::create).status(202).action("createTransfer");
        api.list(TRANSFERS, "transfers", call -> EvsState.of(call).transfers)
                .paging(Paging.offset(1000, 1000))
                .view((call, transfer) -> view(call, transfer).remove("created_at"));
        api.list(TRANSFERS + "/detail", "transfers", call -> EvsState.of(call).transfers)
                .paging(Paging.offset(1000, 1000))
                .view(Transfers::view);
        api.get(
                TRANSFER,
                call -> view(call, EvsState.of(call).transfers.get(call.path("transfer_id")))
                        .in("transfer"));
        api.command("DELETE", TRANSFER, 202, call -> end(EvsState.of(call), call.path("transfer_id")))
                .action("deleteTransfer");
        api.post(TRANSFER + "/accept", Transfers::accept).status(202).action("acceptTransfer");
    }

    private static Obj create(Call call) {
        EvsState evs = EvsState.of(call);
        Obj given = call.body("transfer");
        Obj volume = EvsState.requireStatus(evs.volumes.referenced(given.str("volume_id")), "available");
        if (EvsState.isPrePaid(volume) || evs.snapshots.any("volume_id", volume.id())) {
            throw ApiError.badRequest("A volume that is pre-paid or has snapshots cannot be transferred");
        }
        Obj transfer = evs.transfers.add(
                Obj.of("name", given.str("name", ""), "volume_id", volume.id(), "created_at", call.now(Times.MICROS)));
        transfer.hidden().set("auth_key", Ids.hex().substring(0, 16));
        volume.set("status", "awaiting-transfer");
        return view(call, transfer).merge(transfer.hidden().pick("auth_key")).in("transfer");
    }

    private static Obj accept(Call call) {
        String id = call.path("transfer_id");
        EvsState taker = EvsState.of(call);
        EvsState giver = call.account().projects().stream()
                .filter(project -> project.region().equals(call.project().region()))
                .map(EvsState::of)
                .filter(evs -> evs.transfers.has(id))
                .findFirst()
                .orElse(taker);
        Obj transfer = giver.transfers.get(id);
        if (!transfer.hidden().is("auth_key", call.body("accept").str("auth_key"))) {
            throw ApiError.badRequest("The authorization key is wrong");
        }
        Obj volume = end(giver, id);
        giver.volumes.remove(volume.id());
        taker.volumes.add(volume.set("os-vol-tenant-attr:tenant_id", call.projectId()));
        return view(call, transfer).remove("created_at").in("transfer");
    }

    private static Obj end(EvsState evs, String transferId) {
        Obj volume = evs.volumes.get(evs.transfers.get(transferId).str("volume_id"));
        evs.transfers.remove(transferId);
        evs.settle(volume);
        return volume;
    }

    private static Obj view(Call call, Obj transfer) {
        return transfer.copy().set("links", Volumes.links(call, "os-volume-transfer", transfer));
    }
}
