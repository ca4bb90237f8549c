package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.settings.Property;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The INI file of Huawei's SDKs, or the console's CSV, as editors and spreadsheets leave them. Errors give line
 * numbers, never content.
 *
 * @param regional from {@code [basic]}, or the only key there is; null if the file has only OIDC logins
 * @param global from {@code [global]}, or the only key there is
 * @param regionalOidc likewise, and null if the file has a key anywhere
 */
public record CredentialsFile(
        @Nullable HuaweiCloudCredentials regional,
        @Nullable HuaweiCloudCredentials global,
        @Nullable Oidc regionalOidc,
        @Nullable Oidc globalOidc,
        @Nullable String projectId,
        @Nullable String domainId,
        @Nullable String iamEndpoint) {

    private static final int LARGEST = 1024 * 1024;
    private static final String CURE =
            "Use the console's credentials.csv, or an INI file with ak and sk, or idp_id and id_token_file, under [basic].";

    /** {@code idp_id} and {@code id_token_file}, as they are written. */
    public record Oidc(String idpId, String tokenFile) {}

    public static CredentialsFile read(Path file, Property source) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST + 1);
        } catch (NoSuchFileException e) {
            throw source.refuse("names " + file.toAbsolutePath() + ", which does not exist", "Correct the path.");
        } catch (IOException e) {
            throw source.refuse(
                    "names " + file + ", which cannot be read: " + e, "Check the path and its permissions.");
        }
        try {
            return parse(bytes);
        } catch (IllegalArgumentException e) {
            throw source.refuse("names " + file + ", in which " + e.getMessage(), CURE);
        }
    }

    /** @throws IllegalArgumentException with a clause that tells what is wrong */
    static CredentialsFile parse(byte[] bytes) {
        if (bytes.length > LARGEST) {
            throw new IllegalArgumentException("there is more than 1 MB, too much for a credentials file");
        }
        if (bytes.length > 3
                && ((bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3)
                        || (bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF && bytes[2] == 0x11))) {
            throw new IllegalArgumentException("there is a spreadsheet or an archive, not text");
        }
        List<String> lines = TextFiles.decode(bytes).lines().map(Property::trim).toList();
        Map<String, String> row = CredentialsCsv.read(lines);
        Map<String, Map<String, String>> sections = row != null ? Map.of("basic", row) : CredentialsIni.read(lines);
        Map<String, String> basic = sections.getOrDefault("basic", Map.of());
        Map<String, String> global = sections.getOrDefault("global", Map.of());
        HuaweiCloudCredentials basicKey = key(basic);
        HuaweiCloudCredentials globalKey = key(global);
        HuaweiCloudCredentials regionalKey = basicKey != null ? basicKey : globalKey;
        Oidc basicOidc = regionalKey == null ? oidc(basic) : null;
        Oidc globalOidc = regionalKey == null ? oidc(global) : null;
        if (regionalKey == null && basicOidc == null && globalOidc == null) {
            throw new IllegalArgumentException(
                    "there is no access key: neither ak under [basic] or [global], nor an Access Key Id column");
        }
        return new CredentialsFile(
                regionalKey,
                globalKey != null ? globalKey : regionalKey,
                basicOidc != null ? basicOidc : globalOidc,
                globalOidc != null ? globalOidc : basicOidc,
                id("project_id", basic.get("projectid")),
                id("domain_id", global.getOrDefault("domainid", basic.get("domainid"))),
                basic.getOrDefault("iamendpoint", global.get("iamendpoint")));
    }

    /** One name for what INI keys and CSV columns call a field. */
    static String field(String name) {
        String folded = Property.fold(name);
        return switch (folded) {
            case "accesskey", "accesskeyid", "accesskeyidak", "访问密钥id", "访问密钥" -> "ak";
            case "secretkey", "secretaccesskey", "secretaccesskeysk", "秘密访问密钥", "私有访问密钥" -> "sk";
            default -> folded;
        };
    }

    private static @Nullable HuaweiCloudCredentials key(Map<String, String> fields) {
        String access = fields.get("ak");
        String secret = fields.get("sk");
        if (access == null && secret == null) {
            return null;
        }
        if (access == null || secret == null) {
            throw new IllegalArgumentException(
                    access == null ? "the secret key has no access key" : "the access key has no secret key");
        }
        // Keys have letters and digits. A separator or a quote in one means that the line was misread.
        if (!Property.isMadeOf(access + secret, "-_.+/=")) {
            throw new IllegalArgumentException("a key holds a space, a quote, a placeholder or another odd character");
        }
        String token = fields.get("securitytoken");
        return token == null
                ? HuaweiCloudCredentials.ofAccessKey(access, secret)
                : HuaweiCloudCredentials.ofTemporaryKey(access, secret, token, null);
    }

    private static @Nullable Oidc oidc(Map<String, String> fields) {
        String idpId = fields.get("idpid");
        String tokenFile = fields.get(CredentialsIni.TOKEN_FILE);
        if (idpId == null && tokenFile == null) {
            return null;
        }
        if (idpId == null || tokenFile == null) {
            throw new IllegalArgumentException("the OIDC login has no " + (idpId == null ? "idp_id" : "id_token_file"));
        }
        if (fields.containsKey(CredentialsIni.SECOND_TOKEN_FILE)) {
            throw new IllegalArgumentException(fields.get(CredentialsIni.SECOND_TOKEN_FILE));
        }
        return new Oidc(idpId, tokenFile);
    }

    private static @Nullable String id(String name, @Nullable String value) {
        if (value != null && !Property.isMadeOf(value, "-_")) {
            throw new IllegalArgumentException(name + " is not an id");
        }
        return value;
    }
}
