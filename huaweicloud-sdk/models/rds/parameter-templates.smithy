$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// Sets of engine parameters that instances can be given. The HTTP API calls them configurations.
@accessor(name: "parameterTemplates")
resource ParameterTemplates {}

/// Creates a template.
@call(method: "POST", path: "/v3/{project_id}/configurations")
@returns(type: ParameterTemplateSummary, at: "configuration")
operation ParameterTemplatesCreate {
    input: CreateParameterTemplateRequest
}

/// Reads a template with its parameters.
@call(method: "GET", path: "/v3/{project_id}/configurations/{template_id}")
@returns(type: ParameterTemplate)
operation ParameterTemplatesGet {}

/// Lists the cloud's default templates and your own, without their parameters.
@call(method: "GET", path: "/v3/{project_id}/configurations")
@lists(of: ParameterTemplateSummary, at: "configurations")
operation ParameterTemplatesList {}

/// Changes one of your own templates. Instances keep their values until it is applied again.
@call(method: "PUT", path: "/v3/{project_id}/configurations/{template_id}")
@returns(type: UpdateParameterTemplateResult, at: "configuration|?")
// The template is being applied.
@errorRules([
    { means: "busy", codes: ["DBS.212010"] }
])
operation ParameterTemplatesUpdate {
    input: UpdateParameterTemplateRequest
}

/// Deletes one of your own templates.
@call(method: "DELETE", path: "/v3/{project_id}/configurations/{template_id}")
// The template is being applied.
@errorRules([
    { means: "busy", codes: ["DBS.212010"] }
])
operation ParameterTemplatesDelete {}

/// Gives instances a template's values. It can fail for some without throwing, so read the result. Huawei now files
/// this call as historical, beside a `/v3.1` one.
@call(method: "PUT", path: "/v3/{project_id}/configurations/{template_id}/apply", flags: ["notRepeatable"])
@returns(type: ApplyResult)
operation ParameterTemplatesApply with [InstanceChange] {
    input: InstanceIds
}

/// The input of `apply`.
structure InstanceIds {
    @argument
    @singular("instanceId")
    instanceIds: StringList
}

/// The input of `updateParameters`.
structure ParameterValues {
    @argument
    values: StringMap
}

@mixin
structure ParameterSet {
    @jsonName("datastore_name")
    engine: Engine

    @jsonName("datastore_version_name")
    engineVersion: String

    @jsonName("created")
    createdAt: Timestamp

    @jsonName("updated")
    updatedAt: Timestamp
}

/// A parameter template without its parameters.
structure ParameterTemplateSummary with [ParameterSet] {
    id: String

    name: String

    description: String

    /// False for the cloud's defaults, which cannot be changed. Given in lists only.
    userDefined: Boolean
}

/// A parameter template.
structure ParameterTemplate with [ParameterSet] {
    id: String

    name: String

    description: String

    @jsonName("configuration_parameters")
    parameters: ParameterList
}

/// The engine parameters of an instance.
structure InstanceParameters with [ParameterSet] {
    @jsonName("configuration_parameters")
    parameters: ParameterList
}

/// An engine parameter.
structure Parameter {
    name: String

    value: String

    type: ParameterType

    /// What it can be, such as `1-65535` or `ON|OFF`.
    valueRange: String

    /// Whether a change waits for a restart.
    restartRequired: Boolean

    @jsonName("readonly")
    readOnly: Boolean

    description: String
}

list ParameterList {
    member: Parameter
}

/// The kind of value that a parameter takes.
enum ParameterType {
    STRING = "string"
    INTEGER = "integer"
    FLOAT = "float"
    BOOLEAN = "boolean"
    LIST = "list"
}

/// A template to create.
structure CreateParameterTemplateRequest {
    /// Up to 64 characters.
    @required
    name: String

    @required
    datastore: Datastore

    description: String

    /// The parameters that differ from the engine's defaults.
    values: StringMap
}

/// Changes to a template.
structure UpdateParameterTemplateRequest {
    name: String

    description: String

    /// Parameters to set. The others stay.
    values: StringMap
}

/// The outcome of changing a template. Older documentation shows no reply, so it can be empty.
structure UpdateParameterTemplateResult {
    @mayBeAbsent
    id: String

    name: String

    /// The names that the cloud did not set.
    @jsonName("ignored_params")
    ignoredParameters: StringList
}

/// The outcome of changing an instance's parameters.
structure UpdateParametersResult {
    /// Whether some of the values wait for a restart.
    restartRequired: Boolean

    /// The names of parameters that were left as they were. Not every cloud sends them.
    @jsonName("ignored_params")
    ignoredParameters: StringList

    /// The job that applies the values, where the cloud names one.
    jobId: String
}

/// The outcome of applying a template.
structure ApplyResult {
    @jsonName("configuration_id")
    templateId: String

    @jsonName("configuration_name")
    templateName: String

    /// Whether every instance took it.
    @jsonName("success")
    succeeded: Boolean

    @jsonName("apply_results")
    instances: InstanceApplyResultList

    /// The job that applies the values, where the cloud names one.
    jobId: String
}

/// The outcome of applying a template to one instance.
structure InstanceApplyResult {
    instanceId: String

    instanceName: String

    @jsonName("success")
    succeeded: Boolean

    /// Whether some of the values wait for a restart.
    restartRequired: Boolean
}

list InstanceApplyResultList {
    member: InstanceApplyResult
}
