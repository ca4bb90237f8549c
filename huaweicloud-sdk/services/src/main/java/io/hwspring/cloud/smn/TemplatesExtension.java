package io.hwspring.cloud.smn;

import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.smn.model.CreateTemplateRequest;
import io.hwspring.cloud.smn.model.Template;

/** The hand-written methods of {@link Templates}. */
final class TemplatesExtension {

    private TemplatesExtension() {}

    /**
     * Creates a template and reads it back.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static Template create(Templates templates, CreateTemplateRequest request) {
        return Lookup.readBack("smn templates.create", templates.createTemplate(request), templates::get);
    }
}
