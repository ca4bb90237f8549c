$version: "2"

namespace io.hwspring.cloud.smn

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Texts with `{name}` places, which a message fills. Templates of one name are its variants for several protocols.
@accessor(name: "templates")
resource Templates {}

/// Creates a template, and gives its id.
@call(method: "POST", path: "/v2/{project_id}/notifications/message_template", defaults: { protocol: "default" })
@returns(type: String, at: "message_template_id")
@behind("create")
operation TemplatesCreateTemplate {
    input: CreateTemplateRequest
}

/// Reads a template, with its content.
@call(method: "GET", path: "/v2/{project_id}/notifications/message_template/{template_id}")
@returns(type: Template)
operation TemplatesGet {}

/// Lists the project's templates, without their content.
@call(method: "GET", path: "/v2/{project_id}/notifications/message_template")
@lists(of: Template, at: "message_templates", style: "offset", max: 100, total: "message_template_count")
operation TemplatesList {
    input: TemplateFilter
}

/// Changes a template's content.
@call(method: "PUT", path: "/v2/{project_id}/notifications/message_template/{template_id}")
operation TemplatesSetContent {
    input := {
        @argument
        content: String
    }
}

/// Deletes a template.
@call(method: "DELETE", path: "/v2/{project_id}/notifications/message_template/{template_id}")
operation TemplatesDelete {}

/// A message's text for one protocol.
structure Template {
    @jsonName("message_template_id")
    id: String

    @jsonName("message_template_name")
    name: String

    protocol: DeliveryProtocol

    /// Only `get` gives it.
    content: String

    /// The names of its places.
    @jsonName("tag_names")
    variables: StringList

    @jsonName("create_time")
    createdAt: Timestamp

    @jsonName("update_time")
    updatedAt: Timestamp
}

/// A template to create.
structure CreateTemplateRequest {
    /// Up to 64 letters, digits, `-` and `_`.
    @required
    @jsonName("message_template_name")
    name: String

    /// `DEFAULT` by default. Every name needs that variant.
    protocol: DeliveryProtocol

    /// Plain text, of up to 256 KB.
    @required
    content: String
}

/// Narrows a list of templates.
structure TemplateFilter {
    @jsonName("message_template_name")
    name: String

    protocol: DeliveryProtocol
}
