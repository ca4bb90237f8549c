package io.hwspring.cloud.emulator.internal.obs;

import io.hwspring.cloud.emulator.internal.kit.Times;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Uploading an object in parts. */
final class Multipart {
    private static final int MAX_PARTS = 10_000;
    private static final long MIN_PART_BYTES = 100 << 10;
    private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,18})-(\\d{1,18})");

    private Multipart() {}

    static ObsReply start(ObsRequest request, Bucket bucket, Instant now) {
        MultipartUpload upload = new MultipartUpload(
                bucket.nextId(), request.key, Attributes.read(request, bucket), now, new TreeMap<>());
        KeyEncoding encoding = KeyEncoding.of(request);
        bucket.uploads.put(upload.id(), upload);
        Xml result = encoding.result("InitiateMultipartUploadResult")
                .add("Bucket", bucket.name)
                .add("Key", encoding.write(request.key))
                .add("UploadId", upload.id());
        return upload.attributes().describeStorage(ObsReply.of(request, result), request.dialect);
    }

    static ObsReply putPart(ObsRequest request, Bucket bucket, Instant now) {
        MultipartUpload upload = bucket.upload(request);
        request.checkCrc(request.body);
        MultipartUpload.Part part = upload.put(partNumber(request), request.body, now);
        return upload.attributes()
                .describeStorage(ObsReply.of(request, 200), request.dialect)
                .header("ETag", part.etag())
                .own(ObsReply.CRC, request.body.crc());
    }

    /** Call it without the buckets' monitor: other requests go on while the range is read for its checksums. */
    static ObsReply copyPart(ObsRequest request, Buckets buckets, Instant now) throws IOException {
        int number = partNumber(request);
        Content source;
        synchronized (buckets) {
            buckets.get(request).upload(request);
            source = CopySource.of(request, buckets, now).version().content.retain();
        }
        try {
            Content range = range(request, source);
            synchronized (buckets) {
                MultipartUpload.Part part = buckets.get(request).upload(request).put(number, range, now);
                Xml result = new Xml("CopyPartResult")
                        .add("LastModified", Times.MILLIS_Z.format(now))
                        .add("ETag", part.etag());
                return ObsReply.of(request, result).own(ObsReply.CRC, range.crc());
            }
        } finally {
            source.release();
        }
    }

    private static Content range(ObsRequest request, Content source) throws IOException {
        String header = request.own("copy-source-range");
        long first = 0;
        long length = source.size();
        if (header != null) {
            Matcher range = RANGE.matcher(header);
            if (!range.matches()) {
                throw ObsError.invalid("A copy's range must read bytes=first-last");
            }
            first = Long.parseLong(range.group(1));
            length = WireText.number("The range's end", range.group(2), first, source.size() - 1) - first + 1;
        }
        if (length > ObsRequest.MAX_BYTES) {
            throw ObsError.tooLarge(ObsRequest.MAX_BYTES);
        }
        return source.slice(first, length);
    }

    static ObsReply complete(ObsRequest request, Bucket bucket, Instant now) {
        MultipartUpload upload = bucket.upload(request);
        KeyEncoding encoding = KeyEncoding.of(request);
        List<Content> parts = chosenParts(request.xml("CompleteMultipartUpload"), upload);
        Content whole = Content.join(parts);
        request.checkCrc(whole);
        Version version = new Version(request.key, whole, upload.attributes(), now);
        version.etag = upload.attributes().etag(whole, "-" + parts.size());
        version.uploadId = upload.id();
        bucket.put(version);
        bucket.uploads.remove(upload.id());
        upload.release();
        Xml result = encoding.result("CompleteMultipartUploadResult")
                .add(
                        "Location",
                        request.incoming().origin() + request.incoming().rawPath())
                .add("Bucket", bucket.name)
                .add("Key", encoding.write(request.key))
                .add("ETag", version.etag);
        return ObjectWrites.written(ObsReply.of(request, result), request.dialect, bucket, version);
    }

    private static List<Content> chosenParts(Xml list, MultipartUpload upload) {
        list.required("Part");
        List<Content> parts = new ArrayList<>();
        int previous = 0;
        for (Xml chosen : list.all("Part")) {
            int number = (int) WireText.number("PartNumber", chosen.text("PartNumber"), 1, MAX_PARTS);
            if (number <= previous) {
                throw new ObsError(400, "InvalidPartOrder", "The parts must be in ascending order");
            }
            MultipartUpload.Part part = upload.parts().get(number);
            String etag = '"' + chosen.required("ETag").text().replace("\"", "") + '"';
            if (part == null || !part.etag().equals(etag)) {
                throw new ObsError(400, "InvalidPart", "Part " + number + " is missing, or has another ETag");
            }
            parts.add(part.content());
            previous = number;
        }
        if (parts.subList(0, parts.size() - 1).stream().anyMatch(part -> part.size() < MIN_PART_BYTES)) {
            throw new ObsError(400, "EntityTooSmall", "Each part but the last needs 100 KB");
        }
        return parts;
    }

    static ObsReply abort(ObsRequest request, Bucket bucket) {
        MultipartUpload upload = bucket.upload(request);
        bucket.uploads.remove(upload.id());
        upload.release();
        return ObsReply.of(request, 204);
    }

    private static int partNumber(ObsRequest request) {
        return (int) WireText.number("partNumber", request.query("partNumber"), 1, MAX_PARTS);
    }
}
