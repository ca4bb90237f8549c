package io.hwspring.cloud.emulator.internal.obs;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The text that a request's signature covers. */
final class StringToSign {
    private static final Set<String> SUB_RESOURCES = Set.of("""
            acl append attname backtosource bucketstatus cdnnotifyconfiguration cors customdomain delete deletebucket
            directcoldaccess encryption fileinterface getcontentsummary ignore-sign-in-query inventory length lifecycle
            listcontentsummary location logging metadata mirrorbacktosource mirrorrefresh modify
            multilistcontentsummary name notification object-lock obsalias obsbucketalias partnumber policy policystatus
            position publicaccessblock quota readahead rename replication replication_progress requestpayment
            response-cache-control response-content-disposition response-content-encoding response-content-language
            response-content-type response-expires restore retention select select-type storageclass storageinfo
            storagepolicy symlink tagging torrent truncate uploadid uploads versionid versioning versions website
            x-image-process x-image-save-bucket x-image-save-object x-obs-security-token x-oss-process
            """.split("\\s+"));

    private StringToSign() {}

    static boolean isSubResource(String parameter) {
        return SUB_RESOURCES.contains(parameter.toLowerCase(Locale.ROOT));
    }

    /** The time is the date line: a date, an expiry, or nothing. */
    static String of(ObsRequest request, String time, String path) {
        StringBuilder text = new StringBuilder(request.method()).append('\n');
        for (String name : List.of("Content-MD5", "Content-Type")) {
            text.append(WireText.fromHeader(Objects.requireNonNullElse(request.header(name), "")))
                    .append('\n');
        }
        text.append(time).append('\n');
        request.headers().forEach((name, value) -> {
            if (name.startsWith(request.dialect.prefix)) {
                text.append(name).append(':').append(WireText.fromHeader(value)).append('\n');
            }
        });
        text.append(path);
        char separator = '?';
        for (String name : new TreeSet<>(request.incoming().query().keySet())) {
            if (isSubResource(name) || name.toLowerCase(Locale.ROOT).startsWith(request.dialect.prefix)) {
                String value = request.query(name, "");
                text.append(separator).append(name).append(value.isEmpty() ? "" : "=" + value);
                separator = '&';
            }
        }
        return text.toString();
    }
}
