$version: "2"

namespace io.hwspring.cloud.evs

use io.hwspring.cloud.common#LinkList
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Offers that hand a volume over to another project or account in the same region.
@accessor(name: "transfers")
resource Transfers {}

/// Offers an available volume. The result alone holds the `authKey` that the recipient needs.
@call(method: "POST", path: "/v2/{project_id}/os-volume-transfer", envelope: "transfer")
@returns(type: Transfer, at: "transfer")
operation TransfersCreate {
    input: CreateTransferRequest
}

/// Reads an offer.
@call(method: "GET", path: "/v2/{project_id}/os-volume-transfer/{transfer_id}")
@returns(type: Transfer, at: "transfer")
operation TransfersGet {}

/// Lists the project's open offers.
@call(method: "GET", path: "/v2/{project_id}/os-volume-transfer/detail")
@lists(of: Transfer, at: "transfers", style: "offset", max: 1000, mayBeIgnored: true)
operation TransfersList {}

/// Lists the project's open offers in short form.
@call(method: "GET", path: "/v2/{project_id}/os-volume-transfer")
@lists(of: TransferSummary, at: "transfers", style: "offset", max: 1000, mayBeIgnored: true)
operation TransfersListSummaries {}

/// Withdraws an offer, which makes its volume available again.
@call(method: "DELETE", path: "/v2/{project_id}/os-volume-transfer/{transfer_id}")
operation TransfersDelete {}

/// Takes an offered volume into the caller's project.
@call(method: "POST", path: "/v2/{project_id}/os-volume-transfer/{transfer_id}/accept", envelope: "accept")
@returns(type: TransferSummary, at: "transfer")
operation TransfersAccept {
    input := {
        @argument
        authKey: Secret
    }
}

@mixin
structure TransferProperties {
    id: String
    name: String
    volumeId: String
    links: LinkList
}

/// An offer of a volume.
structure Transfer with [TransferProperties] {
    /// Lets whoever has it take the volume. Only `create` gives it.
    authKey: Secret

    createdAt: Timestamp
}

/// An offer of a volume, in short form.
structure TransferSummary with [TransferProperties] {}

/// A volume to offer.
structure CreateTransferRequest {
    @required
    volumeId: String

    @required
    name: String
}
