package io.hwspring.cloud.core.internal.session;

import io.hwspring.cloud.core.internal.pipeline.Protocol;

/** What a service that is not behind the API gateway keeps for all accounts and views of one client. */
public interface OwnProtocol {

    Protocol protocol();
}
