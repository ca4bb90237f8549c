package io.hwspring.cloud.emulator.internal.ims;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;
import java.util.function.BiConsumer;

/** Sharing. A member may be any project id; one of this account in the same region also sees the image. */
final class ImageMembers {

    private static final String MEMBERS = "/v2/images/{image_id}/members";
    private static final String MEMBER = MEMBERS + "/{member_id}";
    private static final String BATCH = "/v1/cloudimages/members";

    private ImageMembers() {}

    static void register(Routes api) {
        api.list(MEMBERS, "members", ImageMembers::seen)
                .paging(Paging.marker(Integer.MAX_VALUE, Integer.MAX_VALUE)
                        .idKey("member_id")
                        .footer((reply, slice) -> reply.set(
                                "page_info",
                                Obj.of("current_count", slice.rows().size())
                                        .setIfPresent("next_marker", slice.next()))))
                .finish((call, reply) -> reply.set("schema", "/v2/schemas/members"));
        api.post(
                MEMBERS,
                call -> owned(call, call.path("image_id"))
                        .add(member(call, call.path("image_id"), call.body().str("member")))
                        .copy());
        api.get(
                MEMBER,
                call -> seen(call).stream()
                        .filter(member -> member.is("member_id", call.path("member_id")))
                        .findFirst()
                        .orElseThrow(
                                () -> ApiError.notFound("Member " + call.path("member_id") + " could not be found")));
        api.put(
                MEMBER,
                call -> invitation(call, call.path("image_id"), call.path("member_id"))
                        .merge(answer(call))
                        .copy());
        api.command("DELETE", MEMBER, 204, call -> {
            Table members = owned(call, call.path("image_id"));
            members.remove(members.get(call.path("member_id")).str("member_id"));
        });
        api.post(
                BATCH,
                call -> batch(call, "imsAddImageMembersJob", (members, member) -> {
                    if (!members.has(member.str("member_id"))) {
                        members.add(member);
                    }
                }));
        api.delete(
                BATCH,
                call -> batch(
                        call,
                        "imsDeleteImageMembersJob",
                        (members, member) -> members.remove(member.str("member_id"))));
        api.put(BATCH, call -> {
            Obj answer = answer(call);
            List<Obj> invitations = call.body().require("images").strings("images").stream()
                    .map(id -> invitation(call, id, call.body().str("project_id")))
                    .toList();
            Job job = call.startJob("imsUpdateImageMembersJob")
                    .onSuccess(() -> invitations.forEach(member -> member.merge(answer)));
            return Obj.of("job_id", job.id());
        });
    }

    private static Obj batch(Call call, String type, BiConsumer<Table, Obj> change) {
        Obj given = call.body();
        if (!given.strings("domains").isEmpty()
                || !given.strings("organizations").isEmpty()) {
            throw ApiError.notImplemented("sharing with accounts or organizations");
        }
        Job job = call.startJob(type);
        for (String imageId : given.require("images", "projects").strings("images")) {
            Table members = owned(call, imageId);
            for (String projectId : given.strings("projects")) {
                Obj member = member(call, imageId, projectId);
                job.onSuccess(() -> {
                    change.accept(members, member);
                    job.entities()
                            .add("results", Obj.of("image_id", imageId, "project_id", projectId, "status", "success"));
                });
            }
        }
        return Obj.of("job_id", job.id());
    }

    /** The owner sees every member, and a member itself. */
    private static List<Obj> seen(Call call) {
        Obj image = ImsState.of(call).get(call.path("image_id"));
        return ImsState.members(image)
                .where(member -> image.is("owner", call.projectId()) || member.is("member_id", call.projectId()));
    }

    private static Obj invitation(Call call, String imageId, String memberId) {
        Obj member = ImsState.members(ImsState.of(call).get(imageId)).get(memberId);
        if (!memberId.equals(call.projectId())) {
            throw new ApiError(403, null, "Only the member itself can accept or reject an image");
        }
        return member;
    }

    private static Obj answer(Call call) {
        return Obj.of(
                "status",
                call.body().oneOf("status", "accepted", "rejected", "pending"),
                "updated_at",
                call.now(Times.SECONDS_Z));
    }

    private static Table owned(Call call, String imageId) {
        return ImsState.members(ImsState.of(call).own(imageId));
    }

    private static Obj member(Call call, String imageId, String projectId) {
        String now = call.now(Times.SECONDS_Z);
        return Obj.of("image_id", imageId, "member_id", projectId, "status", "pending")
                .set("created_at", now, "updated_at", now, "schema", "/v2/schemas/member");
    }
}
