package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An IPv4 block. Addresses are unsigned 32-bit numbers. */
public record Cidr(long first, int prefix) {

    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern ADDRESS = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final Pattern ADDRESS_6 = Pattern.compile("[0-9a-fA-F:.]*:[0-9a-fA-F:.]*");

    /** Refuses a malformed block, or one with host bits set, with a 400. */
    public static Cidr parse(String text) {
        if (text.contains("/") && ipVersion(text) == 4) {
            String[] parts = text.split("/", 2);
            Cidr block = new Cidr(address(parts[0]), Integer.parseInt(parts[1]));
            if (block.first % block.size() == 0) {
                return block;
            }
        }
        throw ApiError.badRequest("'" + text + "' is not an IPv4 block such as 192.168.0.0/16");
    }

    public static long address(String text) {
        if (!ADDRESS.matcher(text).matches()) {
            throw ApiError.badRequest("'" + text + "' is not an IPv4 address");
        }
        return Stream.of(text.split("\\.", -1)).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low);
    }

    /** 4 or 6, for an address with or without a prefix length. Anything else is a 400. */
    public static int ipVersion(String text) {
        String[] parts = text.split("/", 2);
        int bits = ADDRESS.matcher(parts[0]).matches() ? 32 : isVersion6(parts[0]) ? 128 : 0;
        if (bits == 0 || (parts.length == 2 && !(parts[1].matches("\\d{1,3}") && Integer.parseInt(parts[1]) <= bits))) {
            throw ApiError.badRequest("'" + text + "' is not an IP address or block");
        }
        return bits == 32 ? 4 : 6;
    }

    static String text(long address) {
        return (address >> 24) + "." + (address >> 16 & 255) + "." + (address >> 8 & 255) + "." + (address & 255);
    }

    public boolean contains(long address) {
        return first <= address && address <= last();
    }

    boolean contains(Cidr other) {
        return contains(other.first) && contains(other.last());
    }

    boolean overlaps(Cidr other) {
        return contains(other) || other.contains(this);
    }

    long last() {
        return first + size() - 1;
    }

    private long size() {
        return 1L << (32 - prefix);
    }

    private static boolean isVersion6(String text) {
        try {
            // In brackets the text can only be a literal, so no name is ever looked up.
            return ADDRESS_6.matcher(text).matches() && InetAddress.getByName("[" + text + "]") != null;
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
