package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.Base64;
import java.util.HexFormat;

/** Bytes in a request's or a reply's fields. No refusal quotes them. */
final class Binary {
    private Binary() {}

    static byte[] fromBase64(Obj in, String field) {
        try {
            return Base64.getDecoder().decode(in.str(field));
        } catch (IllegalArgumentException e) {
            throw ApiError.badRequest("'" + field + "' must be Base64");
        }
    }

    static byte[] fromHex(Obj in, String field) {
        try {
            return HexFormat.of().parseHex(in.str(field));
        } catch (IllegalArgumentException e) {
            throw ApiError.badRequest("'" + field + "' must be pairs of hexadecimal digits");
        }
    }

    static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    static String hex(byte[] bytes) {
        return HexFormat.of().withUpperCase().formatHex(bytes);
    }

    static byte[] sized(byte[] bytes, String field, int max) {
        if (bytes.length == 0 || bytes.length > max) {
            throw ApiError.badRequest("'" + field + "' must have 1 to " + max + " bytes");
        }
        return bytes;
    }
}
