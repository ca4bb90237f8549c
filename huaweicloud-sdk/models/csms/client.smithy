$version: "2"

namespace io.hwspring.cloud.csms

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#host
use io.hwspring.cloud.traits#jobStatus
use io.hwspring.cloud.traits#jobs
use io.hwspring.cloud.traits#probe

/// Cloud Secret Management Service: passwords and other secrets, with their versions.
///
/// ```
/// csms.secrets().create(s -> s.name("shop-db").text(password));
/// String current = csms.secrets().getValue("shop-db").text();
/// ```
@client("csms")
@host(of: "kms")
@probe(operation: SecretsList, query: { limit: "1" })
@errorRules([
    { means: "absent", codes: ["CSMS.0106", "CSMS.0005"] }
    { means: "conflict", codes: ["CSMS.0103"], advice: "The secret awaits deletion; cancelDeletion restores it" }
    { codes: ["CSMS.0401"], advice: "Check that the secret's KMS key is enabled, and that the caller may use it" }
    { means: "other", codes: ["KMS.0207"], advice: "What is absent is the secret's KMS key" }
])
@jobs(poll: JobsGet, idAt: ["rotation_task_id"], entity: "version_id")
@jobStatus(
    at: "tasks/[]/task_status"
    succeeded: ["SUCCESS"]
    failed: ["FAILED"]
    errorCodeAt: ["tasks/[]/task_error_code"]
    reasonAt: ["tasks/[]/task_error_msg"]
)
service CsmsClient {}
