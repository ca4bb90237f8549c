$version: "2"

namespace io.hwspring.cloud.kms

use io.hwspring.cloud.traits#allEnterpriseProjects
use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#host
use io.hwspring.cloud.traits#probe

/// Key Management Service: keys that never leave the cloud, and what they encrypt and sign.
///
/// ```
/// Key key = kms.keys().create(k -> k.name("orders"));
/// byte[] sealed = kms.keys().encrypt(key.id(), r -> r.plainText("4111 1111 1111 1111"));
/// String card = kms.keys().decrypt(r -> r.cipherText(sealed)).plainText();
/// ```
@client("kms")
@host(sharedWith: ["cpcs", "kps"])
@endpointNames(aliases: ["keymanagement"])
@allEnterpriseProjects("all")
@probe(operation: QuotasList)
@errorRules([
    { means: "absent", codes: ["KMS.0207"] }
    { means: "conflict", codes: ["KMS.0209", "KMS.0210"] }
    { codes: ["KMS.0329"], advice: "The message counts as a digest unless messageType is RAW" }
])
service KmsClient {}
