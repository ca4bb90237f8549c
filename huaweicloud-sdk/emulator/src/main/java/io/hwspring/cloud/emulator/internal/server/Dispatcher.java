package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.gateway.Gateway;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Caller;
import io.hwspring.cloud.emulator.internal.kit.Incoming;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Route;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.World;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One request from start to end: route, authenticate, handle, record. */
final class Dispatcher {
    private static final System.Logger LOG = System.getLogger(Dispatcher.class.getName());

    private final Router router = new Router();
    private final World world;
    private final Gateway gateway;

    Dispatcher(World world, Sessions sessions, List<Routes> services) {
        this.world = world;
        this.gateway = new Gateway(world, sessions);
        for (Routes service : services) {
            service.routes().forEach(router::add);
            world.resourceTypes().addAll(service.resourceTypes());
        }
    }

    Answer answer(Incoming request, String requestId) {
        return world.locked(() -> {
            world.jobs().advance();
            try {
                return handle(request, requestId);
            } catch (ApiError e) {
                world.jobs().discardFresh();
                return Answer.refusal(request, e, requestId);
            } catch (RuntimeException e) {
                world.jobs().discardFresh();
                LOG.log(System.Logger.Level.ERROR, "The emulator failed on " + request.rawPath(), e);
                return Answer.refusal(
                        request, new ApiError(500, "EMULATOR.0500", "The emulator failed: " + e), requestId);
            } finally {
                world.jobs().advance();
            }
        });
    }

    private Answer handle(Incoming request, String requestId) {
        Router.Match match = router.find(request);
        Route route = match.route();
        Map<String, String> parameters = match.parameters(request);
        Caller caller = route.isAnonymous() ? new Caller("", "", null) : gateway.admit(request, parameters);
        Call call = new Call(world, request, caller, parameters, requestId);
        Supplier<Answer> work = () -> {
            Reply reply = route.answer(call);
            if (!route.isReadOnly() && reply.status() < 300) {
                ChangeRecorder.record(call, match, reply.status());
            }
            return Answer.of(reply);
        };
        return route.isIdempotent() ? ClientTokens.once(call, work) : work.get();
    }
}
