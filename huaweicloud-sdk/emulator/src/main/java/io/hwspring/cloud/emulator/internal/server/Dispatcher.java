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
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** One request from start to end: route, authenticate, handle, record. */
final class Dispatcher {
    private static final System.Logger LOG = System.getLogger(Dispatcher.class.getName());

    private final Map<String, Router> routers = new HashMap<>();
    private final Function<String, Routes> registration;
    private final World world;
    private final Gateway gateway;

    /** A service is registered on first use: linking the lambdas of all routes at once would slow the start. */
    Dispatcher(World world, Sessions sessions, Function<String, Routes> registration) {
        this.world = world;
        this.gateway = new Gateway(world, sessions);
        this.registration = registration;
        world.resourceTypes(() -> Services.NAMES.stream()
                .flatMap(name -> router(name).resourceTypes().stream())
                .toList());
    }

    Answer answer(Incoming request, String requestId) {
        return world.locked(() -> {
            world.jobs().advance();
            try {
                return handle(request, requestId);
            } catch (ApiError e) {
                world.jobs().discardFresh();
                return refusal(request, e, requestId);
            } catch (RuntimeException e) {
                world.jobs().discardFresh();
                LOG.log(System.Logger.Level.ERROR, "The emulator failed on " + request.rawPath(), e);
                return refusal(request, new ApiError(500, "EMULATOR.0500", "The emulator failed: " + e), requestId);
            } finally {
                world.jobs().advance();
            }
        });
    }

    /** Unless it asked for a realistic emulator, no test should sit through the pauses that suit the cloud. */
    Answer refusal(Incoming request, ApiError error, String requestId) {
        return Answer.refusal(request, error, requestId, world.isRealistic() ? null : Duration.ZERO);
    }

    /** DNS is not emulated, but VPC lists the name servers for its subnets. */
    private static String serviceOf(Incoming request) {
        return request.service().equals("dns") && request.rawPath().endsWith("/v2/nameservers")
                ? "vpc"
                : request.service();
    }

    private Router router(String service) {
        if (!Services.NAMES.contains(service)) {
            throw ApiError.notImplemented("the service '" + service + "'. A path begins with one of " + Services.NAMES);
        }
        return routers.computeIfAbsent(service, name -> new Router(registration.apply(name)));
    }

    private Answer handle(Incoming request, String requestId) {
        Router.Match match = router(serviceOf(request)).find(request);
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
